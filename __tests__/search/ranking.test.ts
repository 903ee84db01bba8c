import { expect, it } from 'vitest'
import { manyPages, page, site } from './site.js'

/** The pages come best first, and are indexed in reverse so that a tie cannot pass. */
async function expectOrder(query, contents, others = []) {
  const pages = contents.map((content, rank) => page(`rank${rank}/`, content))
  const urls = await site([...others, ...pages.toReversed()]).urls(query)
  expect(urls.map((url) => url.split('#')[0])).toEqual(pages.map(({ url }) => url))
}

it('ranks title, heading, description and body in that order, whatever is repeated', () =>
  expectOrder('otter', [
    { title: 'A long title that mentions an otter in passing' },
    { sections: { 'A long heading that mentions an otter in passing': '' } },
    { description: 'About the otter.' },
    { text: 'otter '.repeat(200) },
    { text: 'otter' },
  ]))

it('puts an exact title, then an exact heading, before titles that contain the phrase', () =>
  expectOrder('river otters', [
    { title: 'River otters' },
    { sections: { 'River otters': '' } },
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
