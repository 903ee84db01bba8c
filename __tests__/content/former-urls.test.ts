import { expect, test } from 'vitest'
import { compileDocs } from '../support/compile.js'

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="6"/>'
const THEME_FILE = /^_(theme|search|static|syntax|nav)/

const SITES = {
  'a static folder': {
    'docusaurus.config.js': "export default { presets: [['classic', {}]] }",
    'docs/index.md': '![a](/img/a.svg) ![b](../static/img/b.svg) ![c](@site/static/c.svg)',
    ...Object.fromEntries(['img/a', 'img/b', 'c', 'unlinked'].map((name) => [`static/${name}.svg`, SVG])),
  },
  'a folder for each language': {
    'docs/.vitepress/config.js':
      "export default { rewrites: { 'en/:rest*': ':rest*' }, locales: { root: { lang: 'en' }, es: { lang: 'es' } } }",
    'docs/en/index.md': '# Home',
    'docs/en/guide/a.md': '![a](a.svg) [page](../frame.html)',
    'docs/en/guide/b.md': '# B',
    'docs/en/guide/a.svg': SVG,
    'docs/en/frame.html': '<img src="inner.svg">',
    'docs/en/inner.svg': SVG,
    'docs/es/index.md': '![b](b.svg) ![c](../../c.svg)',
    'docs/es/404.md': '# No',
    'docs/es/guide/a.md': '# A',
    'docs/es/b.svg': SVG,
    'c.svg': SVG,
  },
  'translations named by a suffix': {
    'mkdocs.yml':
      'site_name: A\nplugins:\n  - i18n:\n      languages: [{ locale: en, default: true }, { locale: fr }]\n',
    'docs/index.md': '# Home',
    'docs/a.md': '# A',
    'docs/a.fr.md': '# Un',
    'docs/b.md': '# B',
  },
  'names that collide': {
    'book.toml': '[book]\nsrc = "docs"',
    'docs/index.md': '# Home',
    'docs/FAQ.md': '# FAQ',
    'docs/faq/a.md': '# A',
    'docs/faq/b.md': '# B',
    'docs/setup.md': '# Setup',
    'docs/setup/index.md': '# Setting up',
  },
}

test.each(Object.entries(SITES))(
  'with %s, each file that is published without the import still is',
  async (_, files) => {
    const plain = await compileDocs({ ...files, 'docs/config.toml': 'import = false' })
    const { site } = await compileDocs(files)
    const before = [...plain.site.files.paths()].filter((path) => !THEME_FILE.test(path))
    expect(before.length).toBeGreaterThan(5)
    expect(before.filter((path) => !site.files.has(path))).toEqual([])
  },
)

test('a page shows a static file at its new path, and only one that the docs link to has a copy', async () => {
  const { read } = await compileDocs(
    { ...SITES['a static folder'], 'blog/a.md': '![a](/unlinked.svg)' },
    { basePath: '' },
  )
  expect(read('/docs/')).toMatch(/src="\/img\/a.svg"[^>]* width="8"/)
  expect([read('_repo/static/img/a.svg'), read('_repo/static/unlinked.svg')]).toEqual([SVG, undefined])
})

test("a translation's URL without the import leads to it, and an untranslated page keeps its own", async () => {
  const { read } = await compileDocs(SITES['translations named by a suffix'], { basePath: '' })
  expect(read('/a.fr/')).toContain('This page is now at <a href="/fr/a/">')
  expect(read('a.fr.md')).toBe('# Un\n')
  expect(read('/b/')).toContain('>B</h1>')
})
