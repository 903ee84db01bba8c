import fc from 'fast-check'
import { expect, it } from 'vitest'
import { InvertedIndex } from '../../src/search/inverted-index.js'
import { tokensOf } from '../../src/search/tokens.js'

function expectSameAsTokens(texts) {
  const [fast, plain] = [new InvertedIndex(1e9), new InvertedIndex(1e9)]
  texts.forEach((text, row) => {
    fast.addText(row, text)
    for (const token of tokensOf(text)) plain.addToken(row, token, token.position)
  })
  const dump = (index) => index.keys().map((key) => `${key} ${index.encoded(key)}`)
  expect(dump(fast).join('\n')).toBe(dump(plain).join('\n'))
}

it('indexes a text as it would its tokens', () => {
  const unit = fc.constantFrom(...'aabC1_-+#.  é安装。𠮷—')
  fc.assert(fc.property(fc.array(fc.string({ unit, size: 'medium' })), expectSameAsTokens))
})

it('does so with more distinct words than it remembers', () => {
  expectSameAsTokens([Array.from({ length: 140_000 }, (_, number) => `w${number} a-b`).join(' ')])
})
