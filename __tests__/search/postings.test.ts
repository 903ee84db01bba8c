import fc from 'fast-check'
import { expect, it } from 'vitest'
import { COUNTED, decodeNumbers } from '../../src/search/format.js'
import { Postings } from '../../src/search/postings.js'

it('gives back interleaved lists, in characters that JSON leaves alone', () => {
  const use = fc.tuple(fc.nat(2), fc.nat(5000), fc.nat())
  fc.assert(
    fc.property(fc.array(use, { size: 'medium' }), (uses) => {
      const postings = new Postings(1e9)
      const lists = [0, 1, 2].map(() => ({ handle: postings.create(), row: 0, numbers: [] }))
      for (const [which, step, value] of uses) {
        postings.add(lists[which].handle, (lists[which].row += step), value)
        lists[which].numbers.push(step, value)
      }
      for (const { handle, numbers } of lists) {
        const encoded = postings.encoded(handle)
        expect(decodeNumbers(encoded)).toEqual(numbers)
        expect(JSON.stringify(encoded)).toBe(`"${encoded}"`)
      }
    }),
  )
})

it('keeps only capped counts of a list past its limit', () => {
  const postings = new Postings(3)
  const list = postings.create()
  for (const row of [0, 0, 4, 4, 4, 4, 4, 9]) postings.add(list, row, 77)
  expect(postings.encoded(list)[0]).toBe(COUNTED)
  expect(decodeNumbers(postings.encoded(list))).toEqual([0, 2, 4, 3, 5, 1])
})
