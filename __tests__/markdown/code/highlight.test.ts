import fc from 'fast-check'
import { expect, test } from 'vitest'
import { loadLanguages, renderCodeBlock } from '../../../src/markdown/code/code-block.js'
import { LANGUAGE_NAMES } from '../../../src/markdown/code/language-names.js'
import { readBlock, textOf } from './read-block.js'

test('a token that spans lines is closed on each', async () => {
  expect((await readBlock('js', '/* a', '', 'b */')).tokens('c')).toEqual(['/* a', 'b */'])
})

test.each([
  ['js', `"${'a'.repeat(998)}"`, ' '],
  ['js', '"aaaaaaa"\n'.repeat(3000), ' '],
  ['scss', '"aaaaaaa"\n'.repeat(1000), ' '],
])('%s is plain one character past a limit (%#)', async (language, code, more) => {
  expect((await readBlock(language, code)).tokens('s')).not.toEqual([])
  const over = await readBlock(language, code + more)
  expect([over.tokens('s'), over.text]).toEqual([[], code + more])
})

test('in every language, any code keeps its text and adds no markup of its own', async () => {
  await loadLanguages(LANGUAGE_NAMES.keys())
  const piece = fc.constantFrom(
    ...'a1 \n\t"\'`\\<>&{}()[]=:;$@/*-+é😀',
    ...['<b>', '</b>', '<?php ', '?>', '{{', '}}', '<%', '%>', '${', '//', '$ ', '___PHP0___', '&amp;', 'if '],
  )
  for (const language of new Set([...LANGUAGE_NAMES.values()].map(({ id }) => id))) {
    fc.assert(
      fc.property(fc.string({ unit: piece, maxLength: 40, size: 'max' }), (code) => {
        const html = renderCodeBlock(code, { language })
        expect(textOf(html), language).toBe(code)
        expect(html.isWellFormed(), language).toBe(true)
        expect(html).not.toMatch(/<(?!\/?(?:pre|code|span)\b)/)
      }),
      { numRuns: 25 },
    )
  }
})
