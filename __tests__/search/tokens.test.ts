import fc from 'fast-check'
import { expect, it } from 'vitest'
import { tokensOf } from '../../src/search/tokens.js'

it.each([
  ['Two words.', 'two@0 words@1'],
  ['UV_CACHE_DIR x', 'uvcachedir@0 uv@0 cache@0 dir@0 x@1'],
  ['--no-sync', '-nosync@0 nosync@0 no@0 sync@0'],
  ['parseHTMLTag URLs', 'parsehtmltag@0 parse@0 html@0 tag@0 urls@1'],
  ['__init__ -- a.b', 'init@0 a@1 b@2'],
  ['C# page#top', 'c#@0 page@1 top@2'],
  ['用npm安装。好', '用@0 npm@1 安@2 安装@2 装@3 好@4'],
  ['ﬁＸ ｶﾞ', 'fix@0 fi@0 x@0 ガ@1'],
])('splits %s', (text, expected) => {
  expect(tokensOf(text).map(({ term, position }) => `${term}@${position}`)).toEqual(expected.split(' '))
})

it('gives terms that need no escaping, in order, inside the text', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.oneof(fc.string({ unit: 'binary', maxLength: 1 }), fc.string()) }), (text) => {
      let previous = 0
      for (const { term, position, start, end } of tokensOf(text)) {
        expect(term).toMatch(/^[\p{L}\p{N}\p{M}+#-]+$/u)
        expect(position >= previous && start < end && end <= text.length).toBe(true)
        previous = position
      }
    }),
  )
})
