import { expect, test } from 'vitest'
import { compileDocs, page } from '../support/compile.js'

test.each([
  ['# T\n\n[![badge](https://example.com/b.svg)](https://example.com)\n\nThe *intro*.', 'The intro.'],
  ['> [!NOTE]\n> Beware.\n\nThe intro.', 'The intro.'],
  ['- [One](#a)\n\n- Two\n\nThe intro.\n\n## A', 'The intro.'],
  ['> A tagline.\n\nMore.', 'A tagline.'],
  [':::tip\nAll there is.\n:::', 'All there is.'],
  [
    '{{< callout >}}\nAside.\n{{< /callout >}}\n\nVersion {{< badge text="2" />}} is {{< badge >}}out{{< /badge >}}.',
    'Version 2 is out.',
  ],
  [page('hero:\n  tagline: Small and quick'), 'Small and quick'],
])('the excerpt of %j is %j', async (text, excerpt) => {
  const built = await compileDocs({ 'docs/index.md': text, 'docs/_layout.html': '{{ .Excerpt }}' })
  expect(built.read('/')).toBe(excerpt)
})
