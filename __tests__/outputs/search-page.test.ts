import { expect, test } from 'vitest'
import { openSearch } from '../../src/search/engine.js'
import { compileDocs, page } from '../support/compile.js'

async function searchOf(files, options) {
  const { read, problems } = await compileDocs(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [`docs/${name}`, text])),
    options,
  )
  const { search } = openSearch(async (file) => read(`_search/${file}`))
  return { problems, find: async (query) => (await search(query, 8)).results }
}
const TEXT = '# Page\n\nAn otter.'

test.each([
  ['boost', { 'b.md': page('boost: 2', TEXT) }],
  ["Material's boost", { 'b.md': page('search:\n  boost: 2', TEXT) }],
  ['keywords', { 'b.md': page('keywords: weasel, otter', '# Page') }],
  ['a label', { 'b.md': page('sidebar_label: Otters', TEXT) }],
  ['a link', { 'b.md': TEXT, 'index.md': page('search: false'), 'c.md': `[*otter*](b.md) ${'and more '.repeat(99)}` }],
  ['being in the navigation', { 'a.md': page('hidden: true', TEXT), 'b.md': TEXT }],
  ['being written by hand', { 'a.md': `<!-- Do not edit -->\n${TEXT}`, 'b.md': TEXT }],
  ['being no blog post', { 'a.md': page('search:\n  exclude: true', TEXT), 'a-blog/a.md': TEXT, 'b.md': TEXT }],
])('a page wins by %s', async (_, files) => {
  const { find } = await searchOf({ 'a.md': TEXT, ...files }, { basePath: '/base' })
  expect((await find('otter'))[0].url).toBe('b/')
})

test('pages with one title are told apart by their place', async () => {
  const { find } = await searchOf({ 'a/b/x.md': '# Overview', 'a/b/y.md': '', 'a/x.md': '# Overview' })
  expect((await find('overview')).map(({ place }) => place.join()).sort()).toEqual(['A', 'A,B'])
})

test.each(['[["weasel", "otter"]]', '{ otter = "weasel" }', '{ weasel = ["stoat", "otter"] }'])(
  'synonyms = %s',
  async (synonyms) => {
    const { find } = await searchOf({ 'a.md': TEXT, 'config.toml': `[search]\nsynonyms = ${synonyms}` })
    expect(await find('weasel')).toMatchObject([{ url: 'a/' }])
  },
)

test('a boost that is no positive number gets a warning', async () => {
  const { problems } = await searchOf({ 'a.md': page('title: A\nboost: high') })
  expect(problems).toEqual([expect.stringMatching(/^docs\/a.md:3: warning: "boost" must be a number above 0/)])
})

test('an element can be left out', async () => {
  const { find } = await searchOf({ 'a.md': '<div data-search-exclude><div>heron</div>weasel</div>\n\nAn otter.' })
  expect([await find('weasel'), await find('otter')]).toMatchObject([[], [{ url: 'a/' }]])
})
