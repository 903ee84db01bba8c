import { expect, test } from 'vitest'
import { compileRepo, HOME } from '../support/compile.js'
import { makeRepo } from '../support/repo.js'

const TAGS = 'version_tags = "v*"\n'
const LAYOUT = {
  'docs/_layout.html':
    '{{ range .Versions }}{{ .Title }}={{ .URL }}{{ if .Current }}*{{ end }} {{ end }}|{{ with .NewestVersion }}{{ .URL }}{{ end }}|{{ .Content }}',
}

/** Commits and tags each release's changes in turn, and then today's. */
function released(releases, today) {
  const repo = makeRepo()
  for (const [tags, files] of Object.entries(releases)) {
    repo.write(files).commit()
    for (const tag of tags.split(' ')) repo.git('tag', '-a', '-m', 'release', tag)
  }
  repo.write(today).commit()
  return repo
}
const pickerOf = (html) =>
  html
    .replace(/<meta[^>]*>/, '')
    .split('|')[0]
    .trim()

test('the newest release of each series is built, and the picker keeps the page', async () => {
  const repo = released(
    {
      'v1.8.0 v1.9.0': { ...LAYOUT, 'docs/index.md': 'first', 'docs/gone.md': '[x](dead.md) [home](/)' },
      'v1.9.1': { 'docs/index.md': 'patched' },
      'v1.10.0': { 'docs/index.md': 'tenth', 'docs/gone.md': null, 'docs/new.md': '' },
      'v2.0.0-rc.1': { 'docs/index.md': 'candidate' },
    },
    { 'docs/index.md': '[old](/v1.9/gone/)', 'docs/config.toml': `${TAGS}version_limit = 2` },
  )
  const { read, problems, site } = await compileRepo(repo, { siteUrl: 'https://example.com/w', strict: true })
  expect(problems).toEqual([])
  expect(pickerOf(read('/new/'))).toBe('latest=/w/new/* v1.10=/w/v1.10/new/ v1.9=/w/v1.9/')
  expect(read('/v1.10/new/')).toMatch(/noindex.*v1.10=\/w\/v1.10\/new\/\* .*\|\/w\/new\/\|/)
  expect(read('/v1.9/gone/')).toMatch(/\|\/w\/\|.*href="\/w\/v1.9\/"/)
  expect([read('/v1.9/'), read('/v1.8/'), read('/v2.0/')]).toEqual([
    expect.stringContaining('patched'),
    undefined,
    undefined,
  ])
  expect(read('/')).toContain('href="/w/v1.9/gone/"')
  expect(read('/') + read('sitemap.xml') + read('_search.json')).not.toMatch(/noindex|example.com\/w\/v1|tenth/)
  expect([read('v1.10/_search.json'), site.pageCount]).toEqual([expect.stringContaining('tenth'), 2])

  const preview = await compileRepo(repo, { basePath: '/w', previewPath: '/pr-preview/pr-7', strict: true })
  expect([preview.problems, preview.read('/v1.9/'), preview.addresses('/')]).toEqual([[], undefined, ['/w/v1.9/gone/']])
})

test('the config may list refs and addresses, and name the current version', async () => {
  const config = `${TAGS}current_version = "2.0"\n[[versions]]\ntitle = "1.x LTS"\nref = "lts"\n[[versions]]\ntitle = "v1.1"\nurl = "https://old.example/"\n`
  const repo = released(
    { 'v1.0.0 v1.1.0 v2.0.0': { ...LAYOUT, 'docs/index.md': 'then' } },
    { 'docs/config.toml': config },
  )
  repo.git('update-ref', 'refs/remotes/origin/lts', 'HEAD~')
  const { read, problems } = await compileRepo(repo)
  expect([problems, pickerOf(read('/'))]).toEqual([
    [],
    '2.0=/* 1.x LTS=/1.x-lts/ v1.1=https://old.example/ v1.0=/v1.0/',
  ])
})

test('a release that does not build is a warning, even under strict, and no picker lists it', async () => {
  const repo = released(
    {
      'v1.0.0': { 'README.md': 'no docs yet' },
      'v1.1.0': { ...HOME, 'docs/config.toml': 'site_name = ' },
      'v1.2.0': { 'docs/config.toml': null, 'docs/_layout.html': '{{ .Titel }}' },
      'v1.3.0 v1.4.0': LAYOUT,
    },
    { 'docs/config.toml': `${TAGS}[[versions]]\ntitle = "Typo"\nref = "mian"`, 'docs/v1.4/notes.md': 'mine' },
  )
  const { read, problems, site } = await compileRepo(repo, { strict: true })
  expect(problems.sort()).toEqual([
    'docs/config.toml:1: warning: version v1.0 (v1.0.0) is left out: it has no pages in "docs"',
    expect.stringContaining('version v1.1 (v1.1.0) is left out: docs/config.toml:1: '),
    expect.stringContaining('version v1.2 (v1.2.0) is left out: docs/_layout.html:1: '),
    expect.stringContaining('version v1.4 (v1.4.0) is left out: the site has something else at /v1.4/'),
    expect.stringMatching(/toml:4: warning: version Typo \(mian\) is left out: git has no branch, tag or commit/),
  ])
  expect([pickerOf(read('/')), pickerOf(read('/v1.3/'))]).toEqual(['latest=/* v1.3=/v1.3/', 'latest=/ v1.3=/v1.3/*'])
  expect([...site.files.paths()].filter((path) => /^v1\.[012]/.test(path))).toEqual([])
  expect(read('/v1.4/notes/')).toContain('mine')
})

test("docs that lay elsewhere, under another tool's config, are built under today's name", async () => {
  const [guide, config] = [
    '# Guide\n\n[code](../../src/a.js)',
    `site_name = "Widget"\nrepo_url = "https://git.example/w"\n${TAGS}`,
  ]
  const repo = released(
    {
      'v1.0.0': {
        'src/a.js': '',
        'site/content/guide.md': guide,
        'site/content/config.toml': 'baseURL = "/"\ntheme = "book"',
      },
    },
    { site: null, 'docs/guide.md': guide.replace('../', ''), 'docs/config.toml': config },
  )
  const { read, problems } = await compileRepo(repo)
  expect(problems).toEqual([])
  expect(read('/v1.0/guide/')).toMatch(
    /Guide — Widget[^]*ui-notice[^\n]*href="\/guide\/"[^]*git.example\/w\/blob\/v1.0.0\/src\/a.js/,
  )
  expect([read('/guide/'), read('/v1.0/guide/')].map((html) => html.includes('/edit/'))).toEqual([true, false])
})

test('a release whose layout knows nothing of versions still leads to the newest', async () => {
  const repo = released(
    { 'v1.0.0': { ...HOME, 'docs/_layout.html': '<body class="a">{{ .Content }}' } },
    { 'docs/config.toml': TAGS },
  )
  const { read } = await compileRepo(repo)
  expect(read('/v1.0/')).toMatch(/<body class="a"><p class="ui-notice"[^>]*>[^<]+<a href="\/">latest<\/a><\/p><h1/)
  expect(read('/')).not.toContain('ui-notice')
})

test('without tags to read, the build says why', async () => {
  const { problems, site } = await compileRepo(makeRepo({ ...HOME, 'docs/config.toml': TAGS }), { strict: true })
  expect([site.pageCount, problems]).toEqual([1, [expect.stringContaining('since this is not a git repository')]])
})

test('domains, languages and versions combine', async () => {
  const sites = '[sites.nyc]\nhostname = "nyc.example"\n[sites.atl]\nhostname = "atl.example"\nsite_name = "Atlanta"\n'
  const repo = released(
    {
      'v1.0.0': { 'docs/index.md': 'one', 'docs/prices.md': 'zebra' },
      'v1.1.0': {
        'docs/config.toml': `${sites}[languages.ja]\n`,
        'docs/contact.md': '[home](/) [ja](/ja/contact/)',
        'docs/_sites/atl/ja/contact.md': 'atl-ja-then [home](../../../index.md)',
      },
    },
    {
      'docs/config.toml': `${TAGS}${sites}exclude = ["prices.md"]\n[languages.ja]\n`,
      'docs/_sites/atl/ja/contact.md': 'atl-ja-now',
    },
  )
  const { site, read, problems, addresses } = await compileRepo(repo, { strict: true })
  expect(problems).toEqual([])
  expect(read('/atl/ja/contact/')).toMatch(/<html lang="ja"[^]*Atlanta[^]*atl-ja-now/)
  expect(read('/atl/v1.1/ja/contact/')).toMatch(/<html lang="ja"[^]*noindex[^]*atl-ja-then <a href="\/v1.1\/ja\/"/)
  expect(addresses('/atl/v1.1/ja/contact/')).toEqual(
    expect.arrayContaining(['/ja/contact/', '/v1.0/', '/v1.1/contact/']),
  )
  expect(read('/nyc/v1.1/contact/')).toContain('<a href="/v1.1/">home</a> <a href="/v1.1/ja/contact/">ja</a>')
  expect(read('/nyc/v1.1/ja/contact/')).toContain('rel="canonical" href="https://nyc.example/v1.1/contact/"')
  expect([read('/atl/v1.0/'), read('/nyc/v1.0/prices/')]).toEqual([
    expect.stringContaining('Atlanta'),
    expect.stringContaining('zebra'),
  ])

  for (const [path, bytes] of site.files) {
    const [key, text] = [path.split('/')[0], Buffer.from(bytes).toString()]
    if (key === 'atl') expect(text, path).not.toMatch(/zebra|nyc\.example/)
    if (key === 'nyc') expect(text, path).not.toMatch(/atl-ja|Atlanta/)
    if (!path.endsWith('.html') || path === '404.html') continue
    for (const address of addresses(path).filter((one) => one.startsWith('/')))
      expect(read(key + address), `${address} in ${path}`).toBeDefined()
  }
})
