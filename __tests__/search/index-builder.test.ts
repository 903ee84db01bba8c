import { expect, it } from 'vitest'
import { sectionsOf } from '../../src/html/text.js'
import { buildSearchIndex } from '../../src/search/index-builder.js'
import { ENGLISH, manyPages, page, site } from './site.js'

it('gives the same bytes for the same pages', () => {
  expect([...buildSearchIndex(manyPages(20), ENGLISH)]).toEqual([...buildSearchIndex(manyPages(20), ENGLISH)])
})

it('renames every file but the entry when the content changes', () => {
  const [before, after] = ['otter.', 'otter!'].map((text) => [
    ...buildSearchIndex([page('a/', { text })], ENGLISH).keys(),
  ])
  expect(before.filter((name) => after.includes(name))).toEqual(['index.json'])
  for (const name of before) expect(name).toMatch(/^[\w-]+\.json$/)
})

it('grows in step with the site', () => {
  const [small, large] = [50, 200].map(
    (count) => Buffer.concat([...buildSearchIndex(manyPages(count), ENGLISH).values()]).length,
  )
  expect(large / small).toBeLessThan(4.2)
})

it('anchors no result at the title, and a heading without an id at the one above', async () => {
  const sections = sectionsOf('<h1 id="t">Title</h1>otter<h2 id="a">A</h2><h3>B</h3>heron')
  const { search } = site([{ url: '', title: 'Title', description: '', sections }])
  expect((await search('otter', 1)).results).toMatchObject([{ url: '', section: '' }])
  expect((await search('heron', 1)).results).toMatchObject([{ url: '#a', section: 'B' }])
})

it('reaches the end of a huge section, past a huge word', async () => {
  const { urls } = site([page('it/', { text: `${'x'.repeat(300_000)} ${'word '.repeat(50_000)}otter` })])
  expect(await urls('otter')).toEqual(['it/'])
})
