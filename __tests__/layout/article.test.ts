import fc from 'fast-check'
import { expect, test } from 'vitest'
import { textOf } from '../../src/html/text.js'
import { formatArticle, formatArticleUnderTitle } from '../../src/layout/article.js'

const h = (depth, text) => `<h${depth} id="${text.toLowerCase()}">${text}</h${depth}>`
const shape = (html) =>
  [...html.matchAll(/<h(\d)[^>]*>([^<]*).*?<\/h\1>/g)].map(([, depth, text]) => `${depth} ${text}`)
const dress = (content, title = 'Title') => formatArticle(content, title, [])

test.each([
  ['no h1', h(2, 'A'), ['1 Title', '2 A']],
  ['one h1 with other words', h(1, 'Long') + h(2, 'A'), ['1 Long', '2 A']],
  ['the title, then more', h(1, 'Title') + h(2, 'A') + h(1, 'B') + h(2, 'C'), ['1 Title', '2 A', '2 B', '3 C']],
  ['sections as h1', h(1, 'A') + h(1, 'B') + h(6, 'C'), ['1 Title', '2 A', '2 B', '6 C']],
  ['the title as an h2', h(2, 'Title') + h(3, 'A') + h(2, 'B'), ['1 Title', '2 A', '2 B']],
  ['parts beside that h2', h(2, 'Title') + h(2, 'A') + h(3, 'B'), ['1 Title', '2 A', '3 B']],
  ['a link before that h2', `<p><a href="..">Back</a> |</p>${h(2, 'Title')}`, ['1 Title']],
  ['text before that h2', `<p>Text</p>${h(2, 'Title')}`, ['1 Title', '2 Title']],
  ['a late h1', h(2, 'A') + h(1, 'B'), ['1 Title', '2 A', '2 B']],
])('a page with %s has exactly one', (_, content, expected) => {
  expect(shape(dress(content).html)).toEqual(expected)
})

test('an added title stays text', () => {
  expect(dress('', '<b>&').html).toBe('<h1>&lt;b&gt;&amp;</h1>\n')
})

test('the outline has the two upper levels, as shifted, without the heading of the footnotes', () => {
  const footnotes = '<h2 class="sr-only" id="footnote-label">Footnotes</h2>'
  expect(dress(h(1, 'A') + h(2, 'B') + h(3, 'C') + h(1, 'D') + footnotes).outline).toEqual([
    { depth: 2, id: 'a', text: 'A' },
    { depth: 3, id: 'b', text: 'B' },
    { depth: 2, id: 'd', text: 'D' },
  ])
  expect(dress(h(3, 'A') + h(4, 'B') + h(5, 'C')).outline.map(({ id }) => id)).toEqual(['a', 'b'])
})

test('a heading gets an anchor, unless it is inside a link or a summary', () => {
  expect(dress(`<H2 ID='a "b" 5%'>x</H2>`).html).toContain('href="#a%20&quot;b&quot;%205%25"')
  expect(dress(`<a href="/">${h(2, 'A')}</a><summary>${h(2, 'B')}</summary>`).html).not.toContain('ui-anchor')
})

test('what scrolls can take the focus, and a table is wrapped once', () => {
  const table = '<table><tr><td><table></table></td></tr></table>'
  expect(dress(`${h(1, 'T')}<pre class="x">a</pre><div class="math-block"></div>${table}<table>`).html).toBe(
    `${h(1, 'T')}<pre class="x" tabindex="0">a</pre><div class="math-block" tabindex="0"></div>` +
      `<div class="ui-table" tabindex="0">${table}</div><table>`,
  )
})

test.each([
  '<!-- <h1>x</h1> -->',
  '<script>write("<h1>x</h1><table></table>")</script>',
  '<textarea><h1>x</h1></textarea>',
  '<img alt="<h1>x</h1>">',
])('markup that is not markup stays as it is: %s', (content) => {
  expect(dress(content).html).toBe(`<h1>Title</h1>\n${content}`)
})

test('under a title that the layout printed, the same heading leaves only its anchor', () => {
  expect(formatArticleUnderTitle(`${h(1, 'Title')}<p>x</p>`, 'Title')).toBe('<span id="title"></span><p>x</p>')
  expect(shape(formatArticleUnderTitle(h(1, 'Other') + h(2, 'A'), 'Title'))).toEqual(['2 Other', '3 A'])
})

test('any run of blocks keeps its words and has one h1', () => {
  const heading = fc.tuple(fc.integer({ min: 1, max: 6 }), fc.constantFrom('A', 'Title')).map((args) => h(...args))
  const other = fc.constantFrom('<p>p</p>', '<pre>code</pre>', '<table><tr><td>c</td></tr></table>', '<!-- <h1> -->')
  fc.assert(
    fc.property(fc.array(fc.oneof(heading, other)), (blocks) => {
      const { html } = dress(blocks.join(''))
      expect(html.match(/<\/h1>/g)).toHaveLength(1)
      expect([textOf(blocks.join('')), textOf(`<p>Title</p>${blocks.join('')}`)]).toContain(textOf(html))
    }),
  )
})

test.each(['<a "', '<a b="', '<h2>', '<!--', '<table>', '<a b= '])('a long run of %s is read to its end', (piece) => {
  expect(dress(piece.repeat(100_000)).html).toHaveLength('<h1>Title</h1>\n'.length + piece.length * 100_000)
})
