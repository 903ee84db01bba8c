import { describe, expect, test } from 'vitest'
import { compileDocs, compileRepo, HOME, page } from '../support/compile.js'
import { makeRepo } from '../support/repo.js'

const JA = '[languages.ja]\n'
const translated = (files, config = JA) =>
  compileDocs({ ...HOME, 'docs/config.toml': config, ...files }, { basePath: '/w' })
const layout = (source) => ({ 'docs/_layout.html': source })
const LINKS = layout('{{/* .Untranslated */}}<link rel=canonical>{{ .Content }}')
const SWITCHER = layout('{{ .Lang }} {{ .Dir }}:{{ range .Languages }} {{ .Title }}={{ .URL }}{{ end }}')

describe('links', () => {
  const FILES = {
    ...LINKS,
    'docs/config.toml': `site_url = "https://example.com"\n${JA}[languages.fr]\n`,
    'docs/index.md': null,
    'docs/README.md': '# Home',
    'docs/01-setup.md': '# Setup\n\n## Install\n\n## Run',
    'docs/faq.md': '# FAQ\n\n## Why',
    'docs/guide/index.md': '# Guide',
    'docs/img/a.png': 'a',
    'docs/img/b.png': 'b',
    'docs/ja/README.md': '# ホーム',
    'docs/ja/01-setup.md': '# 設定\n\n## 導入\n\n## 実行',
    'docs/ja/img/b.png': 'b-ja',
    'docs/fr/README.md': '# Accueil',
  }

  /** Puts all of some links in one file, and compares where they lead from one page. */
  async function expectLinks(file, url, expected) {
    const links = Object.keys(expected).map((written) => `[x](${written})`)
    const { addresses, problems } = await translated({ ...FILES, [`docs/${file}`]: links.join('\n') })
    expect(problems).toEqual([])
    expect(Object.fromEntries(Object.keys(expected).map((written, at) => [written, addresses(url)[at]]))).toEqual(
      expected,
    )
  }

  test('in a translation stay in its language, however they are written', () =>
    expectLinks('ja/more.md', '/ja/more/', {
      '01-setup.md': '/w/ja/setup/',
      'faq.md#why': '/w/ja/faq/#why',
      faq: '/w/ja/faq/',
      '../faq.md': '/w/ja/faq/',
      '../01-setup.md#run': '/w/ja/setup/#%E5%AE%9F%E8%A1%8C',
      'guide/': '/w/ja/guide/',
      '/guide/': '/w/ja/guide/',
      '/ja/guide/': '/w/ja/guide/',
      '/w/ja/guide/': '/w/ja/guide/',
      '/ja/faq.md': '/w/ja/faq/',
      '/docs/ja/01-setup.md': '/w/ja/setup/',
      '../img/a.png': '/w/img/a.png',
      'img/a.png': '/w/img/a.png',
      'img/b.png': '/w/ja/img/b.png',
      '../fr/README.md': '/w/fr/',
      '/fr/faq': '/w/fr/faq/',
      '/llms.txt': '/w/ja/llms.txt',
      '/sitemap.xml': '/w/sitemap.xml',
    }))

  test('in the original reach a translation', () =>
    expectLinks('more.md', '/more/', {
      'ja/README.md': '/w/ja/',
      'ja/': '/w/ja/',
      './ja/01-setup.md': '/w/ja/setup/',
      'ja/faq.md': '/w/ja/faq/',
      '/ja/': '/w/ja/',
      '/ja/guide/': '/w/ja/guide/',
      '/w/ja/setup/': '/w/ja/setup/',
      '/docs/ja/01-setup.md': '/w/ja/setup/',
      '/ja/llms.txt': '/w/ja/llms.txt',
      'ja/img/b.png': '/w/ja/img/b.png',
    }))

  test('in an untranslated page lead to translated pages, headings and images', () =>
    expectLinks('more.md', '/ja/more/', {
      '01-setup.md#install': '/w/ja/setup/#%E5%B0%8E%E5%85%A5',
      'img/b.png': '/w/ja/img/b.png',
      'ja/README.md': '/w/ja/',
      'fr/README.md': '/w/fr/',
    }))

  test('from a translation to its own original switch the language', () =>
    expectLinks('ja/README.md', '/ja/', { '../README.md': '/w/', 'README.md': '/w/ja/', '/': '/w/', '/ja/': '/w/ja/' }))

  test('to a heading of a page whose outline has changed warn only the translator', async () => {
    const link = '[x](01-setup.md#run)'
    const files = { 'docs/ja/01-setup.md': '# 設定', 'docs/a.md': `${link} [[Setup]]`, 'docs/ja/b.md': link }
    const { addresses, problems } = await translated({ ...FILES, ...files })
    expect(addresses('/ja/a/')).toEqual(['/w/ja/setup/#', '/w/ja/setup/'])
    expect(problems).toEqual([expect.stringMatching(/^docs\/ja\/b.md:1: .* has no such anchor/)])
  })

  test('that are dead are reported once', async () => {
    const { problems } = await translated({ ...FILES, 'docs/a.md': '[x](gone.md)\n[x](/ja/gone/)\n[x](faq.md#gone)' })
    expect(problems.map((problem) => problem.slice(0, 11))).toEqual(['docs/a.md:1', 'docs/a.md:2', 'docs/a.md:3'])
  })
})

test('an untranslated page has a notice and names its original, in the theme and in any layout', async () => {
  const files = { 'docs/a.md': 'english', 'docs/ja/index.md': '# ホーム' }
  const config = `site_url = "https://example.com"\n${JA}strings.untranslated = "まだ"\n`
  for (const own of [null, '<head></head><body><main>{{ .Content }}</main></body>']) {
    const { read } = await translated({ ...files, ...layout(own) }, config)
    expect(read('/ja/a/').match(/まだ|english(?=<\/p>)|<link rel="canonical"[^>]*>/g)).toEqual([
      '<link rel="canonical" href="https://example.com/w/a/">',
      'まだ',
      'english',
    ])
    expect(read('/ja/') + read('/a/')).not.toContain('まだ')
  }
})

test('only real translations are offered to search engines', async () => {
  const files = { ...layout(null), 'docs/a.md': '', 'docs/ja/index.md': '' }
  const { read, site } = await translated(files, `site_url = "https://example.com"\n${JA}[languages.fr]\n`)
  const alternates = (url) =>
    Array.from(read(url).matchAll(/hreflang="(.*?)" href="(.*?)"/g), (found) => found.slice(1))
  for (const url of ['/', '/ja/'])
    expect(alternates(url)).toEqual([
      ['en', 'https://example.com/w/'],
      ['ja', 'https://example.com/w/ja/'],
    ])
  expect(['/a/', '/ja/a/', '/fr/', '/404.html'].flatMap(alternates)).toEqual([])
  expect(
    read('sitemap.xml')
      .match(/(?<=example.com)[^<]*/g)
      .sort(),
  ).toEqual(['/w/', '/w/a/', '/w/ja/'])
  expect(site.pageCount).toBe(3)
})

test('the switcher keeps the page, even under another name or address, and else goes home', async () => {
  const { read, urls, problems } = await translated({
    ...SWITCHER,
    'docs/01-a.md': '',
    'docs/b.md': '',
    'docs/ja/README.md': '',
    'docs/ja/a.mdx': '',
    'docs/ja/b.md': page('slug: bii'),
    'docs/ja/only.md': '',
  })
  expect([problems, urls.filter((url) => url.startsWith('/ja/'))]).toEqual([
    [],
    ['/ja/a/', '/ja/bii/', '/ja/', '/ja/only/'],
  ])
  expect(read('/ja/')).toBe('ja ltr: English=/w/ 日本語=/w/ja/')
  expect(read('/ja/a/')).toBe('ja ltr: English=/w/a/ 日本語=/w/ja/a/')
  expect(read('/b/')).toBe('en ltr: English=/w/b/ 日本語=/w/ja/bii/')
  expect(read('/ja/only/')).toBe('ja ltr: English=/w/ 日本語=/w/ja/only/')
})

test('a README beside an index is a page of its own in every language', async () => {
  const { read } = await translated({ ...LINKS, 'docs/README.md': 'readme', 'docs/ja/index.md': 'home-ja' })
  expect([read('/ja/'), read('/ja/README/')]).toEqual([
    expect.stringContaining('home-ja'),
    expect.stringContaining('readme'),
  ])
})

test('a translation that is a draft leaves the original in its place', async () => {
  const draft = page('draft: true', 'half')
  const files = { 'docs/a.md': 'whole', 'docs/ja/a.md': draft, 'docs/ja/README.md': draft }
  const { read } = await translated(files)
  expect([read('/ja/a/'), read('/ja/')]).toEqual([expect.stringContaining('whole'), expect.stringContaining('Home')])
})

test.each([
  ['[languages.zh_CN]', 'zh_CN', /^zh-CN ltr: English=\/w\/ 中文（中国）=\/w\/zh_CN\/$/],
  ['[languages.pt-BR]', 'pt-br', /^pt-BR ltr: English=\/w\/ Português \(Brasil\)=\/w\/pt-br\/$/],
  [
    '[languages.farsi]\nlang = "fa"\nlabel = "F"\n[languages.en]\nlabel = "E"',
    'farsi',
    /^fa rtl: E=\/w\/ F=\/w\/farsi\/$/,
  ],
])('%j serves the folder %s', async (config, folder, expected) => {
  const { read, urls } = await translated({ ...SWITCHER, [`docs/${folder}/index.md`]: '' }, config)
  expect([urls, read(`/${folder}/`)]).toEqual([['/', `/${folder}/`], expect.stringMatching(expected)])
})

test("the root's language may have a folder and a table too, and a language needs no folder", async () => {
  const { read, urls, problems } = await translated(
    {
      ...layout('{{ .SiteName }} {{ .Untranslated }}<link rel=canonical>{{ .Content }}'),
      'docs/index.md': null,
      'docs/en/index.md': '[a](a.md) [b](/en/a/) [ja](../ja/index.md) ![](../a.png)',
      'docs/en/a.md': '',
      'docs/a.png': 'a',
    },
    `site_name = "All"\n[languages.en]\nsite_name = "English"\n${JA}`,
  )
  expect([problems, urls]).toEqual([[], ['/a/', '/', '/ja/a/', '/ja/']])
  expect(read('/')).toMatch(/^English false.*"\/w\/a\/".*"\/w\/a\/".*"\/w\/ja\/".*"\/w\/a.png"/)
  expect(read('/ja/')).toMatch(/^All true.*"\/w\/ja\/a\/".*"\/w\/ja\/a\/"/)
})

test.each([
  ['[languages.japanese]', /:1: error: "japanese" is not a language code/],
  ['[languages."../x"]\nlang = "ja"', /"..\/x" is not a language code/],
  ['[languages.pt-br]\n[languages.pt_BR]', /:2: error: "pt-br" and "pt_BR" are the same language/],
  [`${JA}base_path = "/x"`, /:2: warning: "base_path" has no effect/],
  [`${JA}search = 1`, /:2: error: "search" must be a table/],
])('%j is reported', async (config, message) => {
  expect((await translated({}, config)).problems).toEqual([expect.stringMatching(message)])
})

test('includes find the translated file, else the original', async () => {
  const { read, problems } = await translated({
    'code/x.txt': 'from-code',
    'docs/_a.md': 'a-en',
    'docs/_b.md': 'b-en',
    'docs/ja/_a.md': 'a-ja',
    'docs/index.md': '{{#include _a.md}}',
    'docs/ja/own.md': '{{#include _a.md}}\n\n{{#include _b.md}}\n\n{{#include ../../code/x.txt}}',
    'docs/ja/copy.md': '{{#include ../code/x.txt}}',
  })
  expect(problems).toEqual([])
  const words = (url) => read(url).match(/\w-(en|ja)|from-code/g)
  expect(['/', '/ja/', '/ja/own/', '/ja/copy/'].map(words)).toEqual([
    ['a-en'],
    ['a-ja'],
    ['a-ja', 'b-en', 'from-code'],
    ['from-code'],
  ])
})

test('the navigation follows a translated summary, else the original one with the titles of the translations', async () => {
  const files = {
    ...layout('{{ .Sidebar }}'),
    'docs/SUMMARY.md': '- [Second](b.md)\n- [First](a.md)\n- [Start](index.md)',
    'docs/a.md': '# A',
    'docs/b.md': '# B',
    'docs/ja/a.md': '# あ',
    'docs/ja/README.md': '# ホーム',
  }
  const entries = ({ read }) => read('/ja/').match(/(?<=>)[^<>\s]+(?=<\/a)/g)
  expect(entries(await translated(files))).toEqual(['Second', 'あ', 'ホーム'])
  const own = await translated({
    ...files,
    'docs/ja/SUMMARY.md': '- [始](README.md)\n- [一](a.md)\n- [二](../b.md)\n- [x](x.md)',
  })
  expect(entries(own)).toEqual(['始', '一', '二'])
  expect(own.problems).toEqual([expect.stringMatching(/^docs\/ja\/SUMMARY.md:4: /)])
})

test('each language has its own search, feed, list for agents, redirects and 404 page', async () => {
  const { read, problems } = await translated(
    {
      'docs/a.md': page('date: 2026-01-01', '# Apple'),
      'docs/ja/a.md': page('date: 2026-01-01\naliases: [/ja/mae/]', '# りんご'),
      'docs/ja/404.md': 'ない',
    },
    `[feed]\nenabled = true\nlink = "https://example.com/w/"\n[redirects]\n"/old" = "/a/"\n"/ja/furui" = "/ja/a/"\n"/fr/vieux" = "/fr/a/"\n${JA}[languages.fr]\n`,
  )
  expect(problems).toEqual([])
  for (const file of ['_search.json', 'feed.xml', 'llms.txt']) {
    expect([read(file), read(`ja/${file}`)], file).toEqual([
      expect.not.stringContaining('りんご'),
      expect.stringContaining('りんご'),
    ])
    expect(read(`ja/${file}`)).toContain('/w/ja/a')
  }
  const target = (url) => /<a href="(.*?)"/.exec(read(url) ?? '')?.[1]
  expect(
    ['/old/', '/ja/old/', '/ja/furui/', '/ja/mae/', '/fr/vieux/', '/ja/ja/furui/', '/ja/fr/vieux/'].map(target),
  ).toEqual([...['/w/a/', '/w/ja/a/', '/w/ja/a/', '/w/ja/a/', '/w/fr/a/'], ...[undefined, undefined]])
  expect(read('/ja/404.html')).toContain('ない')
})

test('check lists the translations that are older than their originals, and build does not', () => {
  const repo = makeRepo({ ...HOME, 'docs/config.toml': JA, 'docs/a.md': 'a', 'docs/b.md': 'b' })
  repo.write({ 'docs/ja/README.md': 'h', 'docs/ja/a.md': 'あ', 'docs/ja/b.md': 'い' }).commit('2026-01-01T12:00:00Z')
  repo.write({ 'docs/index.md': '# New', 'docs/a.md': 'a2' }).commit('2026-02-01T12:00:00Z')
  repo.write({ 'docs/ja/a.md': 'あ2' }).commit('2026-02-01T13:00:00Z')
  expect(repo.run(['check'])).toMatchObject({
    status: 0,
    stderr:
      'docs/ja/README.md:1: warning: this translation (2026-01-01) is older than "docs/index.md" (2026-02-01). Update it.\n',
  })
  return expect(compileRepo(repo)).resolves.toMatchObject({ problems: [] })
})
