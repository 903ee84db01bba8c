import { describe, expect, test } from 'vitest'
import { compileDocs, compileRepo, HOME, page } from '../support/compile.js'
import { makeRepo } from '../support/repo.js'

const SITES = '[sites.nyc]\nhostname = "nyc.example"\n[sites.atl]\nhostname = "atl.example"\n'
const withSites = (files, more = '', options = {}) =>
  compileDocs({ ...HOME, 'docs/config.toml': SITES + more, ...files }, options)
const textOf = (site, folder) =>
  [...site.files].flatMap(([path, bytes]) => (path.startsWith(folder) ? `${path}\n${Buffer.from(bytes)}` : [])).join('')

test("a site's table overrides the config: tables merge, and lists are replaced", async () => {
  const { read, problems } = await compileDocs({
    ...HOME,
    'docs/config.toml': `site_name = "Acme"\nlinks = [{ title = "shared", url = "/" }]\n[extra]\nphone = "0100"\nmotto = "m"\n${SITES}site_name = "Atlanta"\nlinks = [{ title = "own", url = "/" }]\nextra.phone = "0102"\n`,
    'docs/_layout.html':
      '{{ .SiteKey }} {{ .SiteName }} {{ .Site.phone }} {{ .Site.motto }} {{ range .Links }}{{ .Title }}{{ end }}|{{ range .Sites }}{{ .Key }},{{ .Title }},{{ .URL }},{{ .Current }};{{ end }}',
  })
  expect(problems).toEqual([])
  expect(read('/nyc/')).toMatch(/^nyc Acme 0100 m shared\|/)
  expect(read('/atl/')).toBe(
    'atl Atlanta 0102 m own|nyc,Acme,https://nyc.example/,false;atl,Atlanta,https://atl.example/,true;',
  )
})

test("a site's folder lies over pages, layouts, partials, data and static files", async () => {
  const { read, problems } = await withSites({
    'docs/_layout.html': 'shared {{ template "tel" . }} {{ .Data.a }} {{ .Data.b }} {{ .Content }}',
    'docs/_partials/tel.html': 'tel-0',
    'docs/_data/a.json': '"a-0"',
    'docs/_data/b.json': '"b-0"',
    'docs/_static/x.css': 'x-0',
    'docs/public/y.txt': 'y-0',
    'docs/index.md': '![](logo.png)',
    'docs/logo.png': 'logo-0',
    'docs/_sites/atl/_layout.html': 'own {{ template "tel" . }} {{ .Data.a }} {{ .Data.b }} {{ .Content }}',
    'docs/_sites/atl/_partials/tel.html': 'tel-1',
    'docs/_sites/atl/_data/a.json': '"a-1"',
    'docs/_sites/atl/_static/x.css': 'x-1',
    'docs/_sites/atl/public/z.txt': 'z-1',
    'docs/_sites/atl/logo.png': 'logo-1',
    'docs/_sites/atl/deep/own.md': '[a](../index.md) [b](../../../index.md) ![](../logo.png)',
  })
  expect(problems).toEqual([])
  expect([read('/nyc/'), read('/atl/')]).toEqual([
    expect.stringMatching(/^shared tel-0 a-0 b-0/),
    expect.stringMatching(/^own tel-1 a-1 b-0/),
  ])
  const files = ['_static/x.css', 'y.txt', 'z.txt', 'logo.png']
  expect(files.map((file) => read(`nyc/${file}`))).toEqual(['x-0', 'y-0', undefined, 'logo-0'])
  expect(files.map((file) => read(`atl/${file}`))).toEqual(['x-1', 'y-0', 'z-1', 'logo-1'])
  expect(read('/atl/deep/own/')).toMatch(/href="\/".*href="\/".*src="\/logo.png"/)
})

test('nothing of one site shows in another', async () => {
  const repo = makeRepo({
    ...HOME,
    'docs/config.toml': `site_url = "https://shared.example/base"\n[feed]\nenabled = true\nlink = "https://shared.example"\n[agents]\nfull = true\n${SITES}site_name = "Zebra"\nextra.motto = "zebra"\n[sites.atl.redirects]\n"/zebra-old" = "/zebra/"\n`,
    'docs/news.md': page('date: 2026-01-01', '# News'),
    'docs/_sites/atl/zebra.md': page('date: 2026-01-02', '# Zebra\n\nzebra ![](zebra.png)'),
    'docs/_sites/atl/zebra.png': 'zebra',
    'docs/_sites/atl/_static/zebra.css': 'zebra',
    'docs/_sites/template/index.md': 'zebra',
    'docs/_sites/untabled/index.md': 'zebra',
  })
  const { site, read, problems } = await compileRepo(repo)
  expect(problems).toEqual([])
  expect(textOf(site, 'nyc/')).not.toMatch(/zebra|atl\.example|shared\.example/i)
  expect(textOf(site, 'atl/')).not.toMatch(/nyc|shared\.example/)
  for (const file of ['sitemap.xml', 'feed.xml', 'llms.txt', 'zebra/'])
    expect(read(`atl/${file}`), file).toContain('https://atl.example/zebra')
  expect(read('atl/_search.json')).toContain('"/zebra/"')
  expect(new Set([...site.files.paths()].map((path) => path.split('/')[0]))).toEqual(
    new Set(['nyc', 'atl', '_redirects', '404.html']),
  )
})

test("a shared page cannot reach another site's files, and the warning names the site", async () => {
  const { read, problems } = await withSites({
    'docs/index.md': '[a](camps.md)\n\n![b](_sites/atl/map.png)\n\n[c](gone.md)',
    'docs/_sites/atl/camps.md': '',
    'docs/_sites/atl/map.png': 'map',
  })
  expect(problems).toEqual([
    'docs/index.md:1: warning: link to "camps.md" has no target (site nyc)',
    expect.stringMatching(/^docs\/index.md:3: .* leaves out \(site nyc\)/),
    'docs/index.md:5: warning: link to "gone.md" has no target',
  ])
  expect(read('atl/map.png')).toBe('map')
})

test("a fault in a site's layout, data or table is reported where it is written", async () => {
  const broken = await withSites({
    'docs/_sites/atl/_layout.html': '\n{{ .Titel }}',
    'docs/_sites/nyc/_data/a.yml': '[',
  })
  expect(broken.problems).toEqual([
    expect.stringMatching(/^docs\/_sites\/atl\/_layout.html:2: error: .*Titel/),
    expect.stringMatching(/^docs\/_sites\/nyc\/_data\/a.yml:\d: error/),
  ])
  const { problems } = await withSites({}, 'site_nam = "x"\nlogo = 1\n')
  expect(problems).toEqual([
    expect.stringMatching(/toml:5: warning.*site_name/),
    expect.stringMatching(/toml:6: error/),
  ])
})

describe('exclude', () => {
  test('drops pages with their translations, sections and places in the summary', async () => {
    const { urls, site, problems } = await withSites(
      {
        'docs/SUMMARY.md': '- [Prices](prices.md)\n- [Camp](camps/one.md)\n- [About](about.md)',
        'docs/about.md': '',
        'docs/prices.md': 'zebra',
        'docs/ja/prices.md': 'zebra',
        'docs/camps/one.md': 'zebra',
        'docs/blog/post.md': 'zebra',
        'docs/_sites/atl/prices.md': 'own',
      },
      'exclude = ["./prices.md", "camps/", "/blog"]\n[languages.ja]\n[[sections]]\nsource = "blog"\ntype = "blog"\n',
    )
    expect(problems).toEqual([])
    expect(urls.filter((url) => url.startsWith('/atl/')).sort()).toEqual(
      ['/', '/about/', '/ja/', '/ja/about/', '/ja/prices/', '/prices/'].map((url) => `/atl${url}`),
    )
    expect(textOf(site, 'atl/')).not.toContain('zebra')
    expect(urls).toEqual(expect.arrayContaining(['/nyc/camps/one/', '/nyc/ja/prices/', '/nyc/blog/post/']))
  })

  test('drops a language with its folder', async () => {
    const { urls } = await withSites({ 'docs/ja/index.md': '' }, 'exclude = ["ja/"]\n[languages.ja]\n')
    expect(urls).toEqual(['/nyc/', '/nyc/ja/', '/atl/'])
  })

  test('tells of a link to what it drops, and of a pattern that drops nothing', async () => {
    const files = { 'docs/index.md': '[a](prices.md)', 'docs/prices.md': '' }
    const { problems } = await withSites(files, 'exclude = ["prices.md", "price"]\n')
    expect(problems).toEqual([
      expect.stringContaining('config.toml:5: warning: exclude "price" matches no shared file'),
      expect.stringContaining(
        'index.md:1: warning: link to "prices.md" leads to a file that this site leaves out (site atl)',
      ),
    ])
  })
})

test("a site's own page wins over a translation of the shared one, and its own settings too", async () => {
  const { read } = await withSites(
    {
      'docs/_layout.html': '{{ .SiteName }} {{ .Site.a }} {{ .Site.b }} {{ .Untranslated }} {{ .Content }}',
      'docs/ja/index.md': 'shared-ja',
      'docs/_sites/atl/index.md': 'atl-en',
      'docs/_sites/atl/ja/more.md': 'atl-ja',
    },
    'site_name = "Atlanta"\n[sites.atl.languages.ja.extra]\nb = "atl-b"\n[languages.ja]\nsite_name = "アクメ"\nextra = { a = "ja-a", b = "ja-b" }\n',
  )
  expect(read('/nyc/ja/')).toMatch(/^アクメ ja-a ja-b false <p>shared-ja/)
  expect(read('/atl/ja/')).toMatch(/>Atlanta ja-a atl-b true <p>atl-en/)
  expect(read('/atl/ja/more/')).toMatch(/false <p>atl-ja/)
  expect(read('/atl/more/')).toBeUndefined()
})

test('a site may have a translation at its root', async () => {
  const { read, problems } = await withSites(
    {
      'docs/_layout.html': '{{ .Lang }} {{ .Untranslated }} {{ .Content }}',
      'docs/index.md': 'en',
      'docs/ja/index.md': 'ja',
    },
    'lang = "ja"\n[languages.en]\n[languages.ja]\n',
  )
  expect(problems).toEqual([])
  expect([read('/atl/'), read('/atl/en/'), read('/nyc/')].map((html) => html.trim())).toEqual([
    'ja false <p>ja</p>',
    'en false <p>en</p>',
    'en false <p>en</p>',
  ])
})

test.each([
  ['[sites.a]\nhostname = "https://a.example"', /:2: error: the hostname "https:\/\/a.example" must be a plain/],
  ['[sites.a]\nhostname = "a.example /x 301"', /must be a plain domain name/],
  ['[sites.a]\nhostname = "A.example"\n[sites.b]\nhostname = "www.a.example"', /:4: error: .*belongs to the site "a"/],
  ['[sites.a]\nsite_name = "A"', /"sites.a.hostname" is missing/],
  ['[sites."../a"]\nhostname = "a.example"', /the site key "..\/a" must be/],
  ['[sites.template]\nhostname = "a.example"', /cannot be a site's key/],
  ['[sites.a]\nhostname = "a.example"\n[sites.a]\nhostname = "b.example"', /:3: error/],
  ['default_site = "b"\n[sites.a]\nhostname = "a.example"', /default_site "b" has no \[sites\] table. The sites are a/],
])('%j is an error', async (config, message) => {
  const { site, problems } = await compileDocs({ ...HOME, 'docs/config.toml': config })
  expect([site, problems]).toEqual([undefined, [expect.stringMatching(message)]])
})

test('one site is built at the root with its CNAME, or wherever the options say', async () => {
  const files = { 'docs/index.md': '[a](a.md)', 'docs/_sites/atl/a.md': '' }
  const atRoot = await withSites(files, '', { site: 'atl' })
  expect([atRoot.urls, atRoot.read('CNAME'), atRoot.read('_redirects')]).toEqual([
    ['/a/', '/'],
    'atl.example\n',
    undefined,
  ])
  const preview = await withSites(files, '', { site: 'atl', previewPath: '/pr-preview/pr-7' })
  expect([preview.addresses('/'), preview.read('CNAME')]).toEqual([['/pr-preview/pr-7/a/'], undefined])
  expect((await withSites(files, '', { site: 'sf' })).problems).toEqual([
    'docs-action: error: there is no site "sf". The sites are nyc, atl.',
  ])
  expect((await withSites({}, '', { basePath: '/x' })).problems).toEqual([expect.stringContaining('are ignored')])
})

test('a key such as "constructor" is a site like any other', async () => {
  const { urls } = await compileDocs({ ...HOME, 'docs/config.toml': '[sites.constructor]\nhostname = "a.example"' })
  expect(urls).toEqual(['/constructor/'])
})

test('a form tells its handler which site it is on', async () => {
  const { read } = await withSites({ 'docs/index.md': '{{< form />}}' }, '[form]\naction = "https://forms.example/a"\n')
  expect(read('/atl/')).toMatch(/action="https:\/\/forms.example\/a"[^]*name="site-key" value="atl"/)
})
