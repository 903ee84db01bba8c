import Parser from 'rss-parser'
import { describe, expect, test } from 'vitest'
import { SiteFiles } from '../../src/files/site-files.js'
import { offerSitemap } from '../../src/outputs/sitemap.js'
import { compileDocs, HOME, page } from '../support/compile.js'

const siteUrl = 'https://example.com/w'
const locations = (xml) => [...xml.matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) => url)

describe('the sitemap', () => {
  test('lists what may be indexed', async () => {
    const built = await compileDocs(
      { ...HOME, 'docs/a b.md': '', 'docs/c.md': page('noindex: true'), 'docs/d.md': page('draft: true') },
      { siteUrl, drafts: true },
    )
    expect(locations(built.read('sitemap.xml'))).toEqual([`${siteUrl}/a%20b/`, `${siteUrl}/`])
    expect(built.read('/c/')).toContain('<meta name="robots" content="noindex">')
    expect(built.read('robots.txt')).toBeUndefined()
  })

  test("comes with robots.txt at a domain's root, and a site's own file wins", async () => {
    const built = await compileDocs({ ...HOME, 'docs/public/llms.txt': 'mine' }, { siteUrl: 'https://example.com' })
    expect([built.read('robots.txt'), built.read('llms.txt')]).toEqual([
      expect.stringContaining('Sitemap: https://example.com/sitemap.xml'),
      'mine',
    ])
  })

  test('is missing from a preview, whose pages are all noindex', async () => {
    const built = await compileDocs(HOME, { siteUrl, previewPath: '/pr-preview/pr-1' })
    expect([built.read('sitemap.xml'), built.site.basePath]).toEqual([undefined, '/w/pr-preview/pr-1'])
    expect(built.read('/')).toContain('noindex')
  })

  test("is split at the protocol's limit", () => {
    const files = new SiteFiles()
    offerSitemap(
      files,
      Array.from({ length: 50_001 }, (_, n) => ({ url: `${siteUrl}/${n}/` })),
      siteUrl,
    )
    const counts = ['sitemap.xml', 'sitemap-1.xml', 'sitemap-2.xml'].map(
      (name) => locations(files.read(name).toString()).length,
    )
    expect(counts).toEqual([2, 50_000, 1])
  })
})

test('the feed is RSS that a reader parses', async () => {
  const built = await compileDocs(
    {
      ...HOME,
      'docs/config.toml': 'site_name = "A & B"\n[feed]\nenabled = true',
      'docs/old.md': page('title: "Q&A <live> ]]>\\x0b"\ndate: 2026-01-05', `Use \`<script>\`. ${'word '.repeat(100)}`),
      'docs/ü.md': page('title: New\ndate: 2026-02-01T10:00+02:00\ndescription: About'),
    },
    { siteUrl },
  )
  const feed = await new Parser().parseString(built.read('feed.xml'))
  expect(feed).toMatchObject({ title: 'A & B', link: siteUrl, lastBuildDate: 'Sun, 01 Feb 2026 08:00:00 +0000' })
  expect(feed.items).toMatchObject([
    { title: 'New', link: `${siteUrl}/%C3%BC/`, content: 'About' },
    {
      title: 'Q&A <live> ]]>',
      guid: `${siteUrl}/old/`,
      contentSnippet: expect.stringMatching(/^Use <script>\. (word )+word…$/),
    },
  ])
})

describe('Markdown copies', () => {
  const files = {
    ...HOME,
    'docs/config.toml': '',
    'docs/_shortcodes/b.html': '<b>{{ .Get "t" }}</b>',
    'docs/01-g/a.md': page(
      'title: "A [1]"\ndescription: About',
      '[home](../index.md) [[Home]] {{< b t="x" />}} `[no](a.md)`\n',
    ),
    'docs/d.md': page('draft: true'),
  }

  test('have a title and links that work anywhere', async () => {
    const built = await compileDocs(files, { siteUrl, drafts: true })
    expect(built.read('g/a.md')).toBe(
      `# A \\[1\\]\n\n[home](${siteUrl}/) [Home](${siteUrl}/) <b>x</b> \`[no](a.md)\`\n`,
    )
    expect(built.read('llms.txt')).toBe(
      `# Home\n\n## Docs\n\n- [A \\[1\\]](<${siteUrl}/g/a.md>): About\n- [Home](<${siteUrl}/index.md>)\n`,
    )
    expect(built.read('sitemap.md')).toContain('- G\n  - [A')
    expect(['d.md', 'g/a/index.md', 'llms-full.txt'].map(built.read)).toEqual([undefined, undefined, undefined])
  })

  test("follow moat's [agents] table", async () => {
    const full = await compileDocs({ ...files, 'docs/config.toml': '[agents]\nfull = true' })
    expect(full.read('g/a/index.md')).toBe(full.read('g/a.md'))
    expect(full.read('llms-full.txt')).toContain('Source: /g/a.md')
    const off = await compileDocs({ ...files, 'docs/config.toml': '[agents]\nenabled = false' })
    expect(
      [...off.site.files.paths()].filter((path) => /\.(md|txt)$/.test(path) && !path.startsWith('_search')),
    ).toEqual([])
  })
})

describe('_search.json', () => {
  test('cuts between characters and leaves out scripts and unsearchable pages', async () => {
    const built = await compileDocs({
      'docs/a.md': `<script>secret()</script>\n\nx${'😀'.repeat(2000)}`,
      'docs/b.md': page('search: false'),
    })
    expect(JSON.parse(built.read('_search.json')).entries).toEqual([
      { url: '/a/', title: 'A', description: '', text: `x${'😀'.repeat(999)}` },
    ])
  })

  test("holds a home page's hero and features", async () => {
    const fields = 'layout: home\nhero: { name: W, tagline: a <b> }\nfeatures: [{ title: Fast, details: Very }]'
    const built = await compileDocs({ 'docs/index.md': page(fields, 'body') })
    expect(JSON.parse(built.read('_search.json')).entries[0].text).toBe('a <b> Fast Very body')
  })

  test('goes, with the index, when search is off', async () => {
    const built = await compileDocs({ ...HOME, 'docs/config.toml': '[search]\nenabled = false' })
    expect([...built.site.files.paths()].filter((path) => path.startsWith('_search'))).toEqual([])
  })
})

test('JSON-LD describes the site and the page, and no text can close it', async () => {
  const built = await compileDocs(
    {
      'docs/_layout.html': '{{ template "seo" . }}',
      'docs/config.toml': 'site_name = "Widget"',
      'docs/g/a.md': page(
        'title: "</script><!--"\nschema: [FAQPage, { "@type": Product }]',
        'First.\n\n## Group\n\n### Free?\n\nYes.',
      ),
    },
    { siteUrl },
  )
  const graph = JSON.parse(/ld\+json">(.*?)<\/script>/s.exec(built.read('/g/a/'))[1])['@graph']
  expect(graph).toMatchObject([
    { '@type': 'WebSite', url: `${siteUrl}/` },
    { '@type': 'Organization', name: 'Widget' },
    {
      '@type': 'BreadcrumbList',
      itemListElement: [{ position: 1 }, { item: `${siteUrl}/g/` }, { item: `${siteUrl}/g/a/` }],
    },
    { '@type': 'TechArticle', headline: '</script><!--', description: 'First.' },
    { '@type': 'FAQPage', mainEntity: [{ name: 'Free?', acceptedAnswer: { text: 'Yes.' } }] },
    { '@type': 'Product' },
  ])
})
