import { expect, test } from 'vitest'
import { compileDocs, HOME, page } from '../support/compile.js'

const NAMES = ['feed.xml', 'llms.txt', 'robots.txt', 'sitemap.xml']
const site = (files) =>
  compileDocs({ ...HOME, 'docs/config.toml': 'site_url = "https://example.com"\nfeed.enabled = true', ...files })

test("a page that takes a generated file's place is named, and a static file may replace one", async () => {
  const { problems } = await site(Object.fromEntries(NAMES.map((name) => [`docs/${name}.md`, ''])))
  expect(problems).toEqual(NAMES.map((name) => expect.stringMatching(`^docs/${name}.md:1: warning: .*site's ${name}`)))
  expect((await site({ 'docs/public/robots.txt': 'mine' })).problems).toEqual([])
})

test('an alias gives way, and is named', async () => {
  const { problems, read } = await site({ 'docs/a.md': page(`aliases: [${NAMES.map((name) => `/${name}`)}]`) })
  expect(problems).toHaveLength(NAMES.length)
  expect(NAMES.filter(read)).toEqual(NAMES)
})

test('an unlisted page is in none of them', async () => {
  const { read } = await site({ 'docs/beta.md': page('unlisted: true\ndate: 2026-03-05') })
  expect([...NAMES, '_search.json'].filter((name) => read(name).includes('beta'))).toEqual([])
  expect(read('/beta/')).toContain('noindex')
})
