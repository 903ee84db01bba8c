import { expect, test } from 'vitest'

import { compileDocs, compileRepo, HOME, page } from '../support/compile.js'
import { BARE_LAYOUT, makeRepo } from '../support/repo.js'
import { startServer } from '../support/server.js'
import { newPage } from '../support/shared-browser.js'

const targetOf = (built, url) => /url=([^"]*)"/.exec(built.read(url) ?? '')?.[1]
const withRedirects = (table, files = {}) =>
  compileDocs(
    { ...HOME, 'docs/a.md': '## Part', 'docs/config.toml': `[redirects]\n${table}`, ...files },
    { basePath: '/w' },
  )

test('chains collapse, and a real page wins', async () => {
  const built = await withRedirects(
    '"/x/" = "/y"\n"y" = "z.html"\n"z.html" = "a.md#part"\n"/a/" = "/x/"\n"/out" = "https://example.com/?a=1"',
  )
  expect(built.problems).toEqual([])
  expect(['/x/', '/y/', '/z.html', '/a/', '/out/'].map((url) => targetOf(built, url))).toEqual([
    '/w/a/#part',
    '/w/a/#part',
    '/w/a/#part',
    undefined,
    'https://example.com/?a=1',
  ])
})

test.each([
  ['"/x/" = "/x"', 'error: these redirects form a loop: /x/ → /x/'],
  ['"/x/" = "javascript:alert(1)"', 'error: a redirect cannot lead to'],
  ['"/x/" = "/gone/"', 'warning: link to "/gone/" has no target'],
  ['"/x/*" = "/a/"', 'warning: a static site cannot redirect from "/x/*"'],
])('%s is reported', async (table, problem) => {
  expect((await withRedirects(table)).problems).toEqual([expect.stringContaining(`docs/config.toml:2: ${problem}`)])
})

test('aliases redirect, and none leaves the site', async () => {
  const built = await compileDocs({
    'docs/g/a.md': page('aliases: [/one, ./two/, ../../../three]\nredirect_from: four.html'),
  })
  expect(['/one/', '/g/two/', '/three/', '/four.html'].map((url) => targetOf(built, url))).toEqual(
    Array(4).fill('/g/a/'),
  )
})

test("a site with a config answers at moat's addresses", async () => {
  const files = { 'docs/g/README.md': '', 'docs/01_a.md': '', 'docs/2026-01-02-post.md': '', 'docs/404.md': '' }
  const built = await compileDocs({ ...files, 'docs/config.toml': '' })
  expect(['/g/README/', '/01_a/', '/01-02-post/', '/404/'].map((url) => targetOf(built, url))).toEqual([
    '/g/',
    '/a/',
    '/2026-01-02-post/',
    '/404.html',
  ])
  expect((await compileDocs(files)).read('/01_a/')).toBeUndefined()
})

test('renames in git redirect by themselves, unless the page is gone or the name is in use again', async () => {
  const text = (word) => `${word} is a paragraph that is long enough to be followed.\n`.repeat(5)
  const repo = makeRepo({
    ...BARE_LAYOUT,
    ...HOME,
    'docs/a.md': text('a'),
    'docs/x.md': text('xxxx xxx'),
    'docs/p.md': text('ppp pp p'),
  })
  repo.commit()
  repo
    .write({
      'docs/a.md': null,
      'docs/01-g/b.md': text('a'),
      'docs/x.md': null,
      'docs/y.md': text('xxxx xxx'),
      'docs/p.md': null,
      'docs/q.md': text('ppp pp p'),
    })
    .commit()
  repo.write({ 'docs/01-g/b.md': null, 'docs/ü c.md': text('a'), 'docs/y.md': null, 'docs/p.md': 'new' }).commit()
  repo.write({ 'docs/y.md': 'unrelated' }).commit()
  const built = await compileRepo(repo)
  expect(['/a/', '/g/b/', '/x/', '/p/'].map((url) => targetOf(built, url))).toEqual([
    '/%C3%BC%20c/',
    '/%C3%BC%20c/',
    undefined,
    undefined,
  ])
})

test('in a browser, a redirect keeps the anchor, and works without JavaScript', async () => {
  const repo = makeRepo({ ...BARE_LAYOUT, 'docs/a.md': page('aliases: [/old]', '## Part') })
  repo.build('--base-path', '/w')
  const server = await startServer(repo, ['serve'])
  const { origin } = new URL(server.url)
  for (const [javaScriptEnabled, ending] of [
    [true, '?q=1#part'],
    [false, ''],
  ]) {
    const tab = await newPage({ javaScriptEnabled })
    await tab.goto(`${origin}/w/old/?q=1#part`, { waitUntil: 'commit' })
    await tab.waitForURL(/\/w\/a\//)
    expect(tab.url()).toBe(`${origin}/w/a/${ending}`)
  }
})

test('a chain keeps the anchor of an earlier step', async () => {
  const built = await withRedirects('"/x/" = "/y/#part"\n"/y/" = "/a/"')
  expect([built.problems, targetOf(built, '/x/')]).toEqual([[], '/w/a/#part'])
})

test('an alias without a slash also starts beside its page, and two pages cannot share one', async () => {
  const built = await compileDocs({
    'docs/g/a.md': page('aliases: [old, /both/]'),
    'docs/g/b.md': page('aliases: [/both/]'),
  })
  expect([targetOf(built, '/g/old/'), targetOf(built, '/old/')]).toEqual(['/g/a/', '/g/a/'])
  expect(built.problems).toEqual([expect.stringContaining('b.md:2: warning: "/both/" already redirects to /g/a/')])
})

test("a renamed folder takes along its list and its pages' slugs", async () => {
  const repo = makeRepo({ ...BARE_LAYOUT, ...HOME, 'docs/old/a.md': page('slug: named', 'text') })
  repo.commit()
  repo.git('mv', 'docs/old', 'docs/new')
  repo.commit()
  const built = await compileRepo(repo)
  expect([targetOf(built, '/old/'), targetOf(built, '/old/named/')]).toEqual(['/new/', '/new/named/'])
})

test('a page that one branch renamed has the date of its edit on the other', async () => {
  const text = 'A line that is long enough to be followed.\n'.repeat(9)
  const repo = makeRepo({ 'docs/_layout.html': '{{ .LastUpdated }}', 'docs/a.md': text })
  repo.commit('2026-01-01T12:00:00Z')
  repo.git('checkout', '-b', 'rename')
  repo.write({ 'docs/a.md': null, 'docs/b.md': text }).commit('2026-02-01T12:00:00Z')
  repo.git('checkout', 'main')
  repo.write({ 'docs/a.md': `${text}More.\n` }).commit('2026-03-01T12:00:00Z')
  repo.git('merge', 'rename', '-m', 'merge')
  const built = await compileRepo(repo)
  expect([built.read('/b/'), targetOf(built, '/a/')]).toEqual(['2026-03-01', '/b/'])
})

test('a URL that differs from its page only in case redirects', async () => {
  const { read } = await compileDocs({ ...HOME, 'docs/guide.md': '---\naliases: [/Guide/]\n---\n' })
  expect(read('/Guide/')).toContain('href="/guide/"')
})

test('every link of a long chain leads to its end, with the last anchor', async () => {
  const chain = Array.from({ length: 2000 }, (_, n) => `"/r${n}/" = "/r${n + 1}/${n === 5 ? '#part' : ''}"\n`).join('')
  const config = `[redirects]\n${chain}"/r2000/" = "/a/"`
  const { read } = await compileDocs({ ...HOME, 'docs/a.md': '## Part', 'docs/config.toml': config })
  expect([read('/r0/'), read('/r6/')].map((html) => /href="(.*?)"/.exec(html)[1])).toEqual(['/a/#part', '/a/'])
})
