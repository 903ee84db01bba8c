import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { escapeHtml } from '../../src/html/escape.js'
import { sectionsOf, textOf } from '../../src/html/text.js'

describe('textOf', () => {
  it.each([
    ['blocks are set apart', '<p>one</p><p>two<br>three</p><td>a</td><td>b</td>', 'one two three a b'],
    ['inline tags keep a word whole', 'un<em>believ</em><span class="token a">able</span>', 'unbelievable'],
    ['entities are decoded once', '&lt;b&gt; &amp;amp; &eacute; &#x1F600;', '<b> &amp; é 😀'],
    ['whitespace collapses', ' a\n\tb&nbsp;c  d ', 'a b c d'],
    ['scripts and styles go', 'a<script>if (1<2) "<script><p>"</script>b<STYLE>p{}</STYLE >c', 'a b c'],
    ['comments and declarations go', '<!doctype html>a<!-- <p>x</p> -->b<!-->c', 'abc'],
    ['nested and empty svg goes', 'a<svg><svg><text>x</text></svg><svg/>y</svg>b<svg/>c', 'a b c'],
    ['TeX source goes', '<math><mi>x</mi><annotation encoding="tex">\\x</annotation></math>', 'x'],
    ['line numbers go', '<span class="ln">1</span>a\n<span aria-hidden class="x ln">2</span>b', 'a b'],
    ['a class that only starts with ln stays', '<span class="lnk">a</span>', 'a'],
    ['pronunciations go', '<ruby>漢<rt>かん</rt>字<rt>じ</rt></ruby>', '漢字'],
    ['a quoted > does not end a tag', `<a title="a > b" alt = 'c > d'>x</a>`, 'x'],
    ['a stray quote does not hide text', `<p it's>a</p><p>it's</p>`, "a it's"],
    ['a < that opens nothing is text', '1 < 2 <3 <', '1 < 2 <3 <'],
    ['headings are part of the text', 'a<h2>b</h2>c</h2>d', 'a b c d'],
  ])('%s', (_, html, text) => expect(textOf(html)).toBe(text))

  it.each(['<a ', '<a b="', '<!--', '<svg>', '<script>', '<span class="ln">', '<h2 '])(
    'drops what follows an endless run of %s',
    (opener) => expect(textOf(`kept ${opener.repeat(200_000)}`)).toBe('kept'),
  )

  it('gives back any escaped text', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme' }), (text) => {
        expect(textOf(`<p title="${escapeHtml(text)}">${escapeHtml(text)}</p>`)).toBe(text.replace(/\s+/g, ' ').trim())
      }),
    )
  })

  it('gives one tidy line for any soup of tags', () => {
    const piece = fc.constantFrom(...'< > </ " = h2 svg span p <!-- --> &amp; x'.split(' '), ' ', '\n')
    fc.assert(fc.property(fc.array(piece, { size: 'medium' }), (soup) => !/^ | $| {2}|\n/.test(textOf(soup.join('')))))
  })
})

describe('sectionsOf', () => {
  it('splits at headings', () => {
    const html = '<p>Intro</p><h2 data-id="no" id="a&amp;b">A <code>b</code></h2><p>One</p><H3 ID=c>C</H3><h4>D</h4>Two'
    expect(sectionsOf(html)).toEqual([
      { id: '', heading: '', depth: 0, text: 'Intro' },
      { id: 'a&b', heading: 'A b', depth: 2, text: 'One' },
      { id: 'c', heading: 'C', depth: 3, text: '' },
      { id: '', heading: 'D', depth: 4, text: 'Two' },
    ])
  })

  it('always has a first section', () => {
    expect(sectionsOf('')).toEqual([{ id: '', heading: '', depth: 0, text: '' }])
  })

  it('ends an unclosed heading at the next', () => {
    expect(sectionsOf('<h2>A<h2>B').map(({ heading }) => heading)).toEqual(['', 'A', 'B'])
  })
})
