import { describe, expect, it } from 'vitest'
import { openSearch } from '../../src/search/engine.js'
import { buildSearchIndex } from '../../src/search/index-builder.js'
import { ENGLISH, manyPages, page, site } from './site.js'

describe('results', () => {
  const guide = page('caf%C3%A9/', {
    title: 'Guide',
    description: 'All the guide has to say.',
    text: 'An opening about otters.',
    sections: { Résumé: 'Nothing on <b>herons</b> here.', Later: 'More herons, and herons.' },
  })

  it('gives one result a page, at its best section', async () => {
    expect(await site([guide]).search('nothing herons', 8)).toEqual({
      total: 1,
      results: [
        {
          url: 'caf%C3%A9/#r%C3%A9sum%C3%A9',
          title: 'Guide',
          section: 'Résumé',
          place: [],
          others: [],
          terms: [
            ['nothing', 0],
            ['herons', 1],
          ],
          excerpt: [
            { text: 'Nothing', marked: true },
            { text: ' on <b>', marked: false },
            { text: 'herons', marked: true },
            { text: '</b> here.', marked: false },
          ],
        },
      ],
    })
  })

  it('gives where a page lies, and up to three of its sections', async () => {
    const sections = Object.fromEntries(['A', 'B', 'Herons', 'C', 'D'].map((heading) => [heading, 'Some herons.']))
    const birds = page('birds/', { place: ['Guide', 'Animals'], sections: { ...sections, E: 'No such bird.' } })
    const [result] = (await site([birds]).search('herons', 8)).results
    expect(result).toMatchObject({ url: 'birds/#herons', place: ['Guide', 'Animals'] })
    expect(result.others.map(({ url }) => url)).toEqual(['birds/#a', 'birds/#b'])
  })

  it('lists no section that only repeats the title, and marks no filler word', async () => {
    const otters = page('it/', { title: 'Otters', text: 'How the otters live', sections: { Food: 'Otters eat.' } })
    const [result] = (await site([otters]).search('how do the otters', 8)).results
    expect(result).toMatchObject({ url: 'it/', others: [], terms: [['otters', 3]] })
  })

  it.each(['guide', 'say', 'otters'])('leads to the top of the page for %s', async (query) => {
    expect((await site([guide]).search(query, 8)).results).toMatchObject([{ url: 'caf%C3%A9/', section: '' }])
  })

  it.each(['', '  ', '?!', 'xylophone', 'constructor', '__proto__', 'x '.repeat(1e5)])(
    'has none for query %#',
    async (query) => expect(await site([guide]).search(query, 8)).toEqual({ total: 0, results: [] }),
  )

  it('searches a site without pages', async () => expect(await site([]).urls('any thing')).toEqual([]))
})

describe('a large site', () => {
  const pages = manyPages(150)

  it('finds the last word of every page', async () => {
    const { search } = site(pages)
    for (const [number, { url, title }] of pages.entries()) {
      expect((await search(`only${number}here`, 8)).results).toMatchObject([{ url: `${url}#end`, title }])
    }
  })

  it('counts all results and returns the limit', async () => {
    const { total, results } = await site(pages).search('the', 8)
    expect([total, results.length]).toEqual([150, 8])
  })

  it('stops at enough passages', async () => {
    const { total, results } = await site(pages).search('the', 8, 5)
    expect([total, results.map(({ others }) => others.length)]).toEqual([150, [1, 1, 1]])
  })

  it('fetches few files, each once', async () => {
    const { search, fetched, files } = site(pages)
    await Promise.all([search('only7here', 8), search('only7here', 8)])
    await search('only7here', 8)
    expect(new Set(fetched).size).toBe(fetched.length)
    expect(fetched.length).toBeLessThan(files.size / 10)
  })

  it('needs no text file for pages found by title', async () => {
    const { urls, fetched } = site(pages)
    expect(await urls('topic')).toHaveLength(20)
    expect(fetched.filter((file) => file.includes('-t'))).toEqual([])
  })
})

describe('fetching', () => {
  const before = [page('old/', { text: 'otter' })]
  const after = [page('new/', { text: 'otter heron' })]

  it.each(['index.json', '-s', '-t'])('rejects when %s fails, and tries again', async (failing) => {
    const { fetchText } = site(before)
    let isDown = true
    const { search } = openSearch((file) =>
      isDown && file.includes(failing) ? Promise.reject(new Error('offline')) : fetchText(file),
    )
    await expect(search('otter', 8)).rejects.toThrow('offline')
    isDown = false
    expect((await search('otter', 8)).total).toBe(1)
  })

  it('does not keep an error page that was served as a file', async () => {
    const served = site(before)
    const { files } = served
    served.files = new Map([...files].map(([name, text]) => [name, name.includes('-s') ? '<html>' : text]))
    await expect(served.urls('otter')).rejects.toThrow()
    served.files = files
    expect(await served.urls('otter')).toEqual(['old/'])
  })

  it('moves to the new index after a redeploy', async () => {
    const served = site(before)
    await served.urls('nothing')
    served.files = buildSearchIndex(after, ENGLISH)
    expect(await served.urls('otter')).toEqual(['new/'])
    expect(await served.urls('heron')).toEqual(['new/'])
  })

  it('gets past a cached entry file', async () => {
    const [stale, fresh] = [site(before), site(after)]
    const { search } = openSearch((file) => (file === 'index.json' ? stale : fresh).fetchText(file))
    expect((await search('otter', 8)).results[0].url).toBe('new/')
  })
})
