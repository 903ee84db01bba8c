import { expect, it } from 'vitest'
import { manyPages, page, site } from './site.js'

/** The pages come best first, and are indexed in reverse so that a tie cannot pass. */
async function expectOrder(query, contents, others = []) {
  const pages = contents.map((content, rank) => page(`rank${rank}/`, content))
  const urls = await site([...others, ...pages.toReversed()]).urls(query)
  expect(urls.map((url) => url.split('#')[0])).toEqual(pages.map(({ url }) => url))
}

it('ranks title, heading, description and body in that order', () =>
  expectOrder('otter', [
    { title: 'A long title that mentions an otter in passing' },
    { sections: { 'A long heading that mentions an otter in passing': '' } },
    { description: 'About the otter.' },
    { text: 'otter' },
  ]))

it('puts an exact title before those that contain the phrase', () =>
  expectOrder('river otters', [
    { title: 'River otters' },
    { title: 'Feeding river otters' },
    { title: 'Otters of the wide and slow river' },
  ]))

it('prefers the word to its forms, and those to longer words', () =>
  expectOrder('test', [{ text: 'test' }, { text: 'tests' }, { text: 'testament' }]))

it('prefers a phrase to words that are near, far or in different sections', () =>
  expectOrder('cache size', [
    { text: 'set the cache size' },
    { text: 'the size of cache' },
    { text: `cache ${'and '.repeat(30)} size` },
    { sections: { One: 'cache', Two: 'size' } },
  ]))

it('finds a phrase around a word too common to have positions', () =>
  expectOrder('clear the cache', [{ text: 'clear the cache' }, { text: 'cache, clear, the end' }], manyPages(20)))

it('prefers a flag to the same word in a title', () =>
  expectOrder('--frozen', [{ text: 'pass --frozen' }, { title: 'Frozen installs' }]))

it('leaves out pages that only have the parts of a name scattered', async () => {
  const { urls } = site([
    page('scattered/', { title: 'Cache', text: 'The uv tool has many a file in its dir' }),
    page('name/', { text: 'Set UV_CACHE_DIR' }),
  ])
  expect(await urls('UV_CACHE_DIR')).toEqual(['name/'])
})

it('leads to the section that has the words which the title lacks', async () => {
  const docker = page('docker/', { title: 'Docker', sections: { Images: 'Docker Docker', Speed: 'Mount a cache' } })
  expect(await site([docker]).urls('docker cache')).toEqual(['docker/#speed'])
})

it('ranks a corrected word in its other forms too', () =>
  expectOrder('workspce', [{ title: 'Workspaces' }, { text: 'workspace' }]))

const plain = { text: 'An otter.' }

it.each([
  ['how often it uses the word', { text: 'An otter, that otter. '.repeat(9) }, { sections: { 'Otter sightings': '' } }],
  ['its length', plain, { text: `An otter. ${'And much else. '.repeat(300)}` }],
  ['the name of its file', { ...plain, names: ['otter'] }, plain],
  ['its folder', { ...plain, place: ['Otters'] }, plain],
  ['a keyword', { keywords: ['otter'] }, { sections: { Otter: 'An otter.' } }],
  ['a boost', { ...plain, boost: 2 }, plain],
  ['not being a release note', plain, { ...plain, isAside: true }],
])('a page comes first by %s', (_, better, worse) => expectOrder('otter', [better, worse]))

it('counts the links to a page, and their text', async () => {
  const links = [
    ['named/#b', 'otter'],
    ['linked/', 'more'],
  ]
  const sections = { A: 'An otter.', B: 'An otter.' }
  const pages = ['alone/', 'linked/', 'named/'].map((url) => page(url, { sections }))
  expect(await site([...pages, page('index/', { links })]).urls('otter')).toEqual(['named/#b', 'linked/#a', 'alone/#a'])
})

it('does not hold back release notes from a query that asks for them', () =>
  expectOrder('upgrading otter', [{ text: 'upgrading otter', isAside: true }, { text: 'otter upgrading' }]))

it('prefers the page with the rare words to one that has every word by chance', async () => {
  const common = Array.from({ length: 20 }, (_, at) => page(`${at}/`, { text: 'change things' }))
  const chance = page('chance/', { text: `how should I ${'wait '.repeat(99)} my otter ${'and '.repeat(9)} change` })
  const { urls } = site([chance, page('about/', { title: 'Otters', text: 'An otter.' }), ...common])
  expect((await urls('how should I change my otter')).slice(0, 2)).toEqual(['about/', 'chance/'])
})
