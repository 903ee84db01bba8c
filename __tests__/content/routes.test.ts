import { expect, test } from 'vitest'
import { compileDocs, HOME, page } from '../support/compile.js'

test.each([
  ['01-guide/02_setup.md', '/guide/setup/', 'Setup'],
  ['01-guide/01-index.md', '/guide/', 'Guide'],
  ['api/ReadMe.MD', '/api/', 'API'],
  ['My Notes.markdown', '/My Notes/', 'My Notes'],
  ['0001-use-records.mdx', '/use-records/', 'Use Records'],
  ['03-404-errors.md', '/404-errors/', '404 Errors'],
  ['2026-01-02-post.md', '/2026-01-02-post/', '2026-01-02 Post'],
  ['2026-roadmap.md', '/2026-roadmap/', '2026 Roadmap'],
  ['1-2-notes.md', '/1-2-notes/', '1 2 Notes'],
  ['01-.md', '/01-/', '01'],
  ['cafe\u0301.md', '/caf\u00e9/', 'Caf\u00e9'],
  ['notes.txt.md', '/notes.txt/', 'Notes.txt'],
  ['constructor/toString.md', '/constructor/toString/', 'toString'],
  ['404.md', '/404.html', '404'],
])('%s is at %s', async (file, url, title) => {
  const built = await compileDocs({ [`docs/${file}`]: 'text' })
  expect([built.problems, built.urls, built.titleOf(url)]).toEqual([[], [url], title])
  expect(built.read(url)).toContain('text')
})

test.each([
  ['url: a.html', '/a.html/'],
  ['url: /x/y', '/x/y/'],
  ['slug: other', '/guide/other/'],
  ['slug: /top', '/top/'],
  ['slug: /', '/'],
])('%s moves a page to %s', async (field, url) => {
  expect((await compileDocs({ 'docs/01-guide/a.md': page(field) })).urls).toEqual([url])
})

test.each(['../x', '/a/../../x', '%2e%2e/x', '/.git/hooks'])('url: %s is refused', async (url) => {
  const { problems } = await compileDocs({ 'docs/a.md': page(`url: "${url}"`) })
  expect(problems).toEqual([expect.stringMatching(/^docs\/a.md:2: error: url .* leads out of the site/)])
})

test('pages that would share an address all keep one', async () => {
  const names = ['01-a.md', '02-a.md', 'b.md', 'B.md', 'c.md', 'c/index.md', 'c/README.md']
  const built = await compileDocs(Object.fromEntries(names.map((name) => [`docs/${name}`, `from ${name}`])))
  const where = Object.fromEntries(
    built.site.pages.filter(({ file }) => file).map(({ file, url }) => [file.slice(5), url]),
  )
  expect(where).toEqual({
    '01-a.md': '/a/',
    '02-a.md': '/02-a/',
    'B.md': '/B/',
    'b.md': '/b-2/',
    'c.md': '/c-2/',
    'c/index.md': '/c/',
    'c/README.md': '/c/README/',
  })
  expect(built.problems).toHaveLength(3)
})

test('drafts and skipped names stay out', async () => {
  const files = {
    ...HOME,
    'docs/_a.md': '',
    'docs/.b/c.md': '',
    'docs/node_modules/d.md': '',
    'docs/e.md': page('draft: true'),
  }
  expect((await compileDocs(files)).urls).toEqual(['/'])
  expect((await compileDocs(files, { drafts: true })).urls).toEqual(['/e/', '/'])
})

test("Hugo's _index.md is its folder's page, but a partial of that name is not", async () => {
  expect((await compileDocs({ 'docs/a/_index.md': page('title: A'), 'docs/b/_index.md': 'partial' })).urls).toEqual([
    '/a/',
  ])
})

test('a folder with no pages is an error', async () => {
  expect((await compileDocs({ 'docs/_a.md': '' })).problems).toEqual([
    expect.stringContaining('there are no pages in "docs"'),
  ])
})

test('a slug may climb, as far as the root', async () => {
  const built = await compileDocs({ 'docs/a/b/c.md': page('slug: ../up') })
  expect(built.urls).toEqual(['/a/up/'])
})

test("a page with the name of its folder's file stays reachable", async () => {
  const built = await compileDocs({ 'docs/01-index.md': '', 'docs/index.html.md': '' })
  expect(built.urls).toHaveLength(2)
  expect(built.problems).toEqual([expect.stringContaining('warning: this page and')])
})

test("another tool's component is no unknown layout", async () => {
  const built = await compileDocs({ 'docs/index.md': page('layout: ../layouts/Main.astro') })
  expect(built.problems).toEqual([])
})
