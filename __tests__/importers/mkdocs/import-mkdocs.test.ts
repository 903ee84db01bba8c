import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compileDocs, HOME, page } from '../../support/compile.js'
import { compileMkdocs, wordsOf } from './site.js'

const FILES = { '01-a/README.md': '', '01-a/02-b.md': '', '_c.md': '' }

test.each([
  ['', ['/', '/01-a/', '/01-a/02-b/', '/_c/']],
  ['use_directory_urls: false', ['/', '/01-a/', '/01-a/02-b.html', '/_c.html']],
  ['exclude_docs: |\n  01-a/  # old\n  _*', ['/']],
  ['draft_docs: _c.md', ['/', '/01-a/', '/01-a/02-b/']],
  ['plugins:\n  - exclude:\n      glob: ["0*b.md"]\n      regex: [_]', ['/', '/01-a/']],
])('URLs with %j', async (yaml, urls) => {
  expect((await compileMkdocs(yaml, FILES)).urls.sort()).toEqual(urls)
})

test('other files are published, unless they are excluded', async () => {
  const built = await compileMkdocs('exclude_docs: "*.tmp"', { 'a.json': '{}', 'b.tmp': 'x', 'templates/c.txt': 'x' })
  expect(['a.json', 'b.tmp', 'templates/c.txt'].map(built.read)).toEqual(['{}', undefined, undefined])
})

test('redirects follow the URL rule, and keep an anchor', async () => {
  const yaml = 'use_directory_urls: false\nplugins:\n  - redirects:\n      redirect_maps:\n        old.md: a.md#b'
  expect((await compileMkdocs(yaml, { 'a.md': '## B' })).read('/old.html')).toContain('url=/a.html#b')
})

test.each([
  ['repo_url: https://h.test/o/r\nedit_uri: blob/next/docs', 'https://h.test/o/r/blob/next/docs/index.md'],
  ['edit_uri_template: https://w.test/{path_noext}/_edit', 'https://w.test/index/_edit'],
  ['repo_url: https://github.com/o/r\nedit_uri: ""', ''],
])('the edit link of %j', async (yaml, url) => {
  expect((await compileMkdocs(yaml, { '_layout.html': '{{ .EditURL }}' })).read('/')).toBe(url)
})

test('the built-in theme shows the settings', async () => {
  const yaml = `site_name: Kettle
site_description: Boils water
copyright: Steam &amp; Co
theme: { name: material, language: de, logo: white.svg, custom_dir: parts, palette: [{ primary: teal }] }
extra: { social: [{ icon: fontawesome/brands/mastodon, link: 'https://m.test/@k' }] }`
  const overrides = {
    '../parts/white.svg': '<svg id="mark"/>',
    '../parts/main.html': '{% block announce %}News{% endblock %}',
  }
  const built = await compileMkdocs(yaml, { ...overrides, '_layout.html': null })
  const home = built.read('/')
  for (const part of [
    'lang="de"',
    'content="Boils water"',
    'Steam &amp; Co',
    'id="mark"',
    'News',
    'href="https://m.test/@k"><svg',
  ]) {
    expect(home).toContain(part)
  }
  expect(built.read(/[^"]*colours[^"]*css/.exec(home)[0])).toContain('background: #009485')
  expect(built.problems).toEqual([])
})

test('each setting that does not carry over has one note', async () => {
  const yaml =
    'hooks: [a.py]\nplugins:\n  - search\n  - mike\n  - own: { enabled: false }\nmarkdown_extensions: [toc, own]'
  const built = await compileMkdocs(
    yaml,
    { 'a.md': page('template: x.html'), 'b.md': page('template: x.html') },
    { strict: true },
  )
  expect(built.notes).toEqual([
    expect.stringMatching(/^docs\/a.md:2: note: the template "x.html" .* and on 1 more page/),
    expect.stringMatching(/^mkdocs.yml:1: note: "hooks"/),
    expect.stringMatching(/^mkdocs.yml:4: note: the plugin "mike" .*version_tags/),
    expect.stringMatching(/^mkdocs.yml:6: note: the Markdown extension "own"/),
  ])
})

test('fields without dashes, a foreign layout and double brackets do no harm', async () => {
  const built = await compileMkdocs('', {
    'a.md': 'Title: Bare\nAuthors: Kim\n\n[[Text]]',
    'b.md': page('layout: theirs'),
  })
  expect([built.titleOf('/a/'), wordsOf(built.read('/a/')), built.problems]).toEqual(['Bare', '[[Text]]', []])
})

test('headings and tabs have the ids that the extensions are set to give', async () => {
  const slugify = 'slugify: !!python/object/apply:pymdownx.slugs.slugify { kwds: { case: lower } }'
  const yaml = `markdown_extensions:\n  - toc: { separator: _ }\n  - pymdownx.tabbed:\n      combine_header_slug: true\n      ${slugify}`
  const html = (await compileMkdocs(yaml, { 'index.md': '## Déjà a-b\n=== "Ü 1"\n    x' })).read('/')
  expect(html).toMatch(/<h2 id="deja_a-b".*<section class="tab" id="deja_a-b-ü-1"/s)
})

test('properdocs.yml is read like mkdocs.yml', async () => {
  const built = await compileDocs({ ...HOME, 'docs/a.md': '# A', 'properdocs.yml': 'use_directory_urls: false' })
  expect(built.urls).toContain('/a.html')
})

test('zensical.toml has the same keys, and extensions by default', async () => {
  const toml = '[project]\nsite_name = "Zen"\nnav = [{ "Start" = "index.md" }, { "Label" = "a.md" }]'
  const built = await compileDocs({ ...HOME, 'docs/a.md': 'H~2~O', 'zensical.toml': toml })
  expect([built.site.name, built.titleOf('/a/'), built.problems]).toEqual(['Zen', 'Label', []])
  expect(built.read('/a/')).toContain('<sub>2</sub>')
})

test.each([
  ['folder', { 'index.md': null, 'en/index.md': '', 'en/a.md': '# A', 'fr/a.md': '# Une' }],
  ['suffix', { 'a.en.md': '# A', 'a.fr.md': '# Une' }],
])('translations by %s keep their URLs', async (structure, files) => {
  const yaml = `nav: [a.md]\nplugins:\n  - i18n:\n      docs_structure: ${structure}\n      languages: [{ locale: en, default: true }, { locale: fr }]`
  const built = await compileMkdocs(yaml, files)
  expect([built.titleOf('/a/'), wordsOf(built.read('/fr/a/')), built.problems]).toEqual(['A', 'Une', []])
})

test('a value of the wrong shape never costs the import', async () => {
  const keys =
    'nav theme plugins markdown_extensions extra extra_css exclude_docs edit_uri repo_url name palette social'
  const words = `${keys} blog tags macros redirects redirect_maps i18n languages exclude glob toc separator index.md ... * ( /`
  const word = fc.constantFrom(...words.split(' '))
  const value = fc.anything({ key: word, values: [word, fc.boolean(), fc.constant(null), fc.nat(3)], maxDepth: 3 })
  const property = fc.asyncProperty(fc.dictionary(fc.constantFrom(...keys.split(' ')), value), async (config) => {
    expect((await compileMkdocs(JSON.stringify(config))).site?.imported).toBeDefined()
  })
  await fc.assert(property, { seed: 1, numRuns: 25 })
})

test('a config in UTF-16 with CRLF reads the same', async () => {
  const built = await compileMkdocs(Buffer.from('\ufeffsite_name: Ké\r\nnav:\r\n  - index.md\r\n', 'utf16le'))
  expect([built.site.name, built.problems]).toEqual(['Ké', []])
})

test('an announcement that waits for a script is left out', async () => {
  const built = await compileMkdocs('site_name: A\ntheme: { name: material, custom_dir: parts }', {
    '../parts/main.html': '{% block announce %}<a style="display: none">Later news</a>{% endblock %}',
    '_layout.html': null,
  })
  expect(built.read('/')).not.toContain('Later news')
})
