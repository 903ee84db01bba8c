import fc from 'fast-check'
import { expect, it } from 'vitest'
import { manyPages, page, site } from './site.js'

it('mends any one typo, at any place in a word', async () => {
  const words = ['lamp', 'heron', 'badger', 'kingfisher']
  const { urls } = site([...manyPages(30), ...words.map((word) => page(`${word}/`, { text: word }))])
  const typos = words.flatMap((word) =>
    [...word].flatMap((letter, at) => {
      const [start, rest] = [word.slice(0, at), word.slice(at + 1)]
      const swapped = start + rest.slice(0, 1) + letter + rest.slice(1)
      return [start + rest, `${start}z${rest}`, `${start}z${letter}${rest}`, swapped].map((typo) => [typo, word])
    }),
  )
  for (const [typo, word] of typos) if (typo.length > 3) expect(await urls(`${typo} `), typo).toEqual([`${word}/`])
})

it('does not mend two', async () => {
  const { urls } = site([page('it/', { text: 'kingfisher' })])
  await fc.assert(
    fc.asyncProperty(fc.uniqueArray(fc.nat(9), { minLength: 2, maxLength: 2 }), async (places) => {
      const typo = [...'kingfisher'].map((letter, at) => (places.includes(at) ? 'z' : letter)).join('')
      expect(await urls(`${typo} `)).toEqual([])
    }),
  )
})
