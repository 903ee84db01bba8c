import { expect, test } from 'vitest'
import { compileDocs, HOME, page } from '../support/compile.js'

test('an anchor that a layout resolves is checked', async () => {
  const built = await compileDocs({
    'docs/_layout.html': '{{ with .Extra.more }}<a href="{{ $.Link . }}"></a>{{ end }}',
    'docs/index.md': page('more: a.md#gone'),
    'docs/b.md': page('more: a.md#here'),
    'docs/a.md': '## Here',
  })
  expect(built.problems).toEqual(['docs/index.md:2: warning: link to "a.md#gone" has no such anchor on that page'])
})

test('a written page wins a path over a static file, which wins it over our own files', async () => {
  const built = await compileDocs({ ...HOME, 'docs/public/index.html': 'static', 'docs/public/404.html': 'static' })
  expect(built.read('/')).toContain('Home')
  expect(built.read('/404.html')).toBe('static')
})
