import { expect, test } from 'vitest'
import { resolveLocation } from '../../src/config/location.js'
import { compileDocs, HOME } from '../support/compile.js'

const problemsOf = async (config) => (await compileDocs({ ...HOME, 'docs/config.toml': config })).problems

test.each([
  ['site_name = 3', '1: error: "site_name" must be text in quotes, not 3'],
  ['[search]\nenabled = "no"', '2: error: "search.enabled" must be true or false, without quotes, not "no"'],
  ['[links]\ntitle = "a"', '1: error: "links" must be a list of tables, each headed [[links]], not a table'],
  ['[[sections]]\ntype = "blog"', '1: error: "sections.source" is missing. Set it to text in quotes.'],
  ['[ui]\nassets = "x"', '2: error: "ui.assets" must be "vendored" or "cdn", not "x"'],
  [
    'site_url = "example.com"',
    '1: error: "site_url" must be a URL such as "https://example.com/docs", not "example.com"',
  ],
  ['[feed]\nenable = true', '2: warning: unknown key "feed.enable" is ignored. Did you mean "enabled"?'],
  ['[feed]\nsite_name = "a"', '2: warning: unknown key "feed.site_name" is ignored. Move it above the first [table].'],
  [
    '[highlight]\ndark = "drakula"',
    '2: warning: unknown highlight theme "drakula", so "github-dark" is used. Did you mean "dracula"?',
  ],
  ['[strings]\nhmoe = "a"', '2: warning: the theme has no string "hmoe". Did you mean "home"?'],
  ['logo = "gone.svg"', '1: warning: image to "gone.svg" has no target'],
])('%j is named with its line', async (config, problem) => {
  expect(await problemsOf(config)).toEqual([`docs/config.toml:${problem}`])
})

test('a config that was asked for must exist', async () => {
  const { problems } = await compileDocs(HOME, { config: 'gone.toml' })
  expect(problems).toEqual([expect.stringContaining('"gone.toml" does not exist')])
})

test('options win over the config, even when empty', async () => {
  const files = { ...HOME, 'site.toml': 'site_name = "A"\nbase_path = "/a"' }
  expect((await compileDocs(files, { config: 'site.toml' })).site).toMatchObject({ name: 'A', basePath: '/a' })
  const { site } = await compileDocs(files, { config: 'site.toml', siteName: 'B', basePath: '' })
  expect(site).toMatchObject({ name: 'B', basePath: '' })
})

test.each([
  [[{ basePath: 'a b/' }, {}], { basePath: '/a%20b', origin: 'https://pages.test' }],
  [[{}, {}], { basePath: '/repo', origin: 'https://pages.test' }],
  [[{}, { siteUrl: 'https://a.test/x/' }], { basePath: '/x', origin: 'https://a.test' }],
  [[{}, { siteUrl: 'https://a.test', basePath: '/y' }], { basePath: '/y', origin: 'https://a.test' }],
  [[{ siteUrl: 'https://b.test' }, { basePath: '/y' }], { basePath: '', origin: 'https://b.test' }],
  [[{ basePath: '/' }, { siteUrl: 'https://a.test/x' }], { basePath: '', origin: 'https://a.test' }],
])('%j is served at %j', async (sources, location) => {
  expect(await resolveLocation(sources, async () => 'https://pages.test/repo/')).toEqual(location)
})

test.each(['https://a.test/x', '/a/../b', '/a?b'])('the base path %s is refused', async (basePath) => {
  await expect(resolveLocation([{ basePath }])).rejects.toThrow('not a plain path')
})
