import fc from 'fast-check'
import { expect, test } from 'vitest'
import { rewriteLinks } from '../../src/importers/markdown-links.js'

const marked = (text) =>
  rewriteLinks(text, ({ url, title, isImage }) => ({ url: `${isImage ? 'i' : 'l'}/${url}`, title }))

test.each([
  ["[![a](b.png)](<c d> 'T')", '[![a](i/b.png)](l/c%20d "T")'],
  ['[a](b_(c))\n[d]: e\n<a class="x" href="f">', '[a](l/b_%28c%29)\n[d]: l/e\n<a class="x" href="l/f">'],
  ['`[a](b)`\n```\n[a](b)\n```\n[^1]: note', '`[a](b)`\n```\n[a](b)\n```\n[^1]: note'],
])('%j', (text, expected) => expect(marked(text)).toBe(expected))

test('lines stay in their places', () => {
  const texts = fc
    .array(fc.constantFrom('[', '](', ')', '!', 'a', ' ', '"', '\n', '`', ']: ', '<', '>'))
    .map((signs) => signs.join(''))
  fc.assert(
    fc.property(texts, (text) => marked(text).split('\n').length === text.split('\n').length),
    { numRuns: 500 },
  )
})
