import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createRenderer } from '../../../src/markdown/render.js'
import { html } from '../rendering.js'

test.each(['x^2^ H~2~O', '{--a--}', '#Title', '(c) #12 @kim', '[=80%]', '{!a.md!}', '{* a.py *}'])(
  '%j is text unless a site asks for it',
  async (text) => expect(await html(text)).toBe(`<p>${text}</p>`),
)

test('hard breaks', async () => {
  expect(await html('a\nb', { markdown: { hardBreaks: true } })).toBe('<p>a<br>b</p>')
})

test('no mix of their marks fails a page or loses its last paragraph', async () => {
  const flags = 'pythonRules fourColumnLists unspacedHeadings codeAnnotations inlineHighlighting carets subscripts'
  const markdown = Object.fromEntries(`${flags} criticMarkup smartSymbols`.split(' ').map((flag) => [flag, true]))
  const render = createRenderer({
    docsFolder: '',
    readFile: () => undefined,
    shortcodes: new Set(),
    markdown: { ...markdown, texDelimiters: 'plain' },
  })
  const marks =
    '<div> </div> <hr> <pre> </pre> ``` ` ^ ^^ ~ {++ ++} {~~ ~> ~~} \\( \\[ \\] ** # (1)! 1. - > | [a]: {#b} a'
  const piece = fc.constantFrom(...marks.split(' '), '\n', '\n\n', '\n    ', ' ', ':material-web:')
  const property = fc.asyncProperty(fc.array(piece, { maxLength: 25 }), async (pieces) => {
    const page = await render({ text: `${pieces.join('')}\n\nThe end`, file: 'a.md', firstLine: 1 })
    expect(page.problems.filter(({ severity }) => severity === 'error')).toEqual([])
    expect(page.html.join('')).toContain('The end')
  })
  await fc.assert(property, { seed: 1, numRuns: 1000 })
})
