import fc from 'fast-check'
import MarkdownIt from 'markdown-it'
import { expect, test } from 'vitest'
import { useFastParts } from '../../../src/markdown/parser/fast-parts.js'

test('the lines of a text are marked as markdown-it marks them', () => {
  const md = new MarkdownIt().use(useFastParts)
  const text = fc.string({ unit: fc.constantFrom(' ', '\t', '\n', 'a', '\u00a0'), maxLength: 20 })
  fc.assert(
    fc.property(text, (src) => {
      expect({ ...new md.block.State(src, md, {}, []) }).toEqual({ ...new MarkdownIt.StateBlock(src, md, {}, []) })
    }),
    { seed: 1, numRuns: 500 },
  )
})
