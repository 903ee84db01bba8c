import fc from 'fast-check'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import { expect, test } from 'vitest'
import { foldedList, link, plain, urlPath } from '../../../src/action/report/markdown.js'

const PIECES = [
  ...'\\`*_[]()<>&#@~$!|:-+.=1 \n',
  '&amp;',
  '<!--',
  'www.',
  'https://a.example/',
  'b.example',
  'GH-',
  'a',
]
const hostileText = fc.array(fc.constantFrom(...PIECES), { maxLength: 12 }).map((pieces) => `${pieces.join('')}x`)
const parser = remark().use(remarkGfm)
const inlineNodes = (markdown) =>
  parser.parse(markdown).children.flatMap((block) => (block.type === 'paragraph' ? block.children : [block]))

test('any text renders as that text, with no markup, link or mention', () => {
  fc.assert(
    fc.property(hostileText, (text) => {
      const nodes = inlineNodes(plain(text))
      expect(nodes.filter(({ type }) => type !== 'text' && type !== 'inlineCode')).toEqual([])
      const shown = nodes.map(({ value }) => value).join('')
      expect(shown.replaceAll('\u200b', '')).toBe(text.replace(/\s+/g, ' ').trim())
      for (const { type, value } of nodes) if (type === 'text') expect(value).not.toMatch(/@\w|#\d|GH-\d/)
    }),
    { numRuns: 500 },
  )
})

test('no title or path breaks out of its link', () => {
  fc.assert(
    fc.property(hostileText, hostileText, (title, path) => {
      const nodes = inlineNodes(link(plain(title), `https://site.example/pr-1${urlPath(`/../${path}`)}`))
      expect(nodes.map(({ type }) => type)).toEqual(['link'])
      expect(new URL(nodes[0].url).href).toMatch(/^https:\/\/site\.example\/pr-1\/[^?#]*$/)
    }),
    { numRuns: 300 },
  )
})

test('a long list is folded, and then cut with a count', () => {
  const items = Array.from({ length: 100 }, (_, index) => `item ${index}`)
  expect(foldedList(items.slice(0, 11), String, 1000)).not.toContain('<details>')
  const list = foldedList(items, String, 190)
  expect(list).toContain('- item 9\n\n<details><summary>90 more</summary>\n\n- item 10\n')
  expect(list).toMatch(/- item 19\n- … and 80 more\n\n<\/details>$/)
})
