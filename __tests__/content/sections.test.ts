import { expect, test } from 'vitest'
import { compileDocs, HOME, page } from '../support/compile.js'

const section = (...lines) => `[[sections]]\n${lines.join('\n')}\n`

test('a docs section has a navigation of its own, and may lie outside the docs', async () => {
  const built = await compileDocs({
    'docs/index.md': '[api](../reference/a.md)',
    'docs/b.md': '',
    'reference/a.md': '[back](../docs/b.md)',
    'docs/config.toml': section('source = "../reference"', 'base_url = "api"', 'title = "API"'),
    'docs/_layout.html':
      '{{ range .NavTree }}{{ .URL }}{{ end }}|{{ range .Sections }}{{ .Title }} {{ .Current }}{{ end }}|{{ .Content }}',
  })
  expect(built.problems).toEqual([])
  expect(built.read('/')).toMatch(/^\/b\/\|API false\|.*href="\/api\/a\/"/)
  expect(built.read('/api/a/')).toMatch(/^\/api\/a\/\|API true\|.*href="\/b\/"/)
})

test('one Markdown or YAML file can be mounted', async () => {
  const built = await compileDocs({
    'CHANGELOG.md': '# Changes',
    'docs/_data/home.yaml': 'title: Front\nmotto: hello',
    'docs/config.toml':
      section('source = "../CHANGELOG.md"', 'base_url = "/changes"') +
      section('source = "_data/home.yaml"', 'base_url = "/"', 'type = "custom"'),
    'docs/_layout.html': '{{ .Title }} {{ .Extra.motto }}{{ .Extra.title }} {{ range .NavTree }}{{ .URL }}{{ end }}',
  })
  expect([built.read('/'), built.read('/changes/')]).toEqual(['Front helloFront /changes/', 'Changes  /changes/'])
})

test('a blog is paginated, newest first, with a page for each tag', async () => {
  const posts = Array.from({ length: 12 }, (_, n) => [
    `docs/news/2026-01-${10 + n}-p.md`,
    page(`title: P${n}\ntags: [${['C', 'C++', 'c'][n % 3]}]`),
  ])
  const built = await compileDocs({
    ...HOME,
    ...Object.fromEntries(posts),
    'docs/config.toml': section('source = "news"', 'type = "blog"'),
    'docs/_layout.blog.html':
      '{{ range .Posts }}{{ .Title }} {{ end }}{{ .Paginator.PrevURL }}|{{ .Paginator.NextURL }}',
    'docs/_layout.post.html': '{{ .Date }} {{ range .TagLinks }}{{ .URL }}{{ end }}',
  })
  expect(built.read('/news/')).toBe('P11 P10 P9 P8 P7 P6 P5 P4 P3 P2 |/news/page/2/')
  expect(built.read('/news/page/2/')).toBe('P1 P0 /news/|')
  expect(built.read('/news/tags/c/')).toBe('P11 P9 P8 P6 P5 P3 P2 P0 |')
  expect(built.read('/news/2026-01-11-p/')).toBe('2026-01-11 /news/tags/c-plus-plus/')
})

test.each([
  [section('source = "gide"'), '2: error: the section\'s source "gide" does not exist. Did you mean "guide"?'],
  [section('source = "guide"', 'base_url = "../x"'), '3: error: base_url "../x" is not a plain path'],
  [section('source = "guide"', 'layout = "nope"'), '3: error: unknown layout "nope"'],
  [section('source = "../.."'), '2: error: the section\'s source "../.." does not exist'],
])('%j is an error', async (config, problem) => {
  const { problems } = await compileDocs({ ...HOME, 'docs/guide/a.md': '', 'docs/config.toml': config })
  expect(problems).toEqual([expect.stringContaining(`docs/config.toml:${problem}`)])
})

test('the main tree is no section, even where a mounted file is its home page', async () => {
  const built = await compileDocs({
    'README.md': '# Front',
    'docs/a.md': '',
    'docs/config.toml':
      section('source = "../README.md"', 'base_url = "/"') + section('source = "."', 'base_url = "/docs"'),
    'docs/_layout.html': '{{ range .Sections }}{{ .URL }} {{ end }}',
  })
  expect(built.read('/')).toBe('/docs/ ')
})
