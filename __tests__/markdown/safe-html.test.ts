import fc from 'fast-check'
import { Parser } from 'htmlparser2'
import { expect, test } from 'vitest'
import { prerendered } from '../../src/markdown/dialects/prerendered.js'
import { NO_CONTEXT } from '../../src/markdown/render-state.js'
import { createRenderer } from '../../src/markdown/render.js'

const renderer = createRenderer(NO_CONTEXT)

async function render(text) {
  const { html } = await renderer({ text, file: 'a.yaml', firstLine: 1, isCommonMark: true })
  return html
    .map((part) => (typeof part === 'string' ? part : (part.written ?? '')))
    .join('')
    .trim()
}

test.each([
  ['<p class="a">One<br>two</p>', '<p>One<br>two</p>'],
  ['<a href="https://a.example" target="_blank">a</a>', '<p><a href="https://a.example">a</a></p>'],
  ['Bearer <token>, or <code> alone', '<p>Bearer &lt;token>, or &lt;code> alone</p>'],
  ['<b onclick="a()">a</b>', '<p>&lt;b onclick="a()">a&lt;/b></p>'],
])('formatting is kept, and the rest is text: %s', async (text, html) => {
  expect(await render(text)).toBe(html)
})

test('no text runs anything, or swallows the markup that follows it', async () => {
  const unit = fc.constantFrom(
    ...'<>/"= \n`[]()a',
    '\n\n',
    '<p>',
    '</p>',
    '<a ',
    '</a>',
    '<img ',
    '<script>',
    '<style>',
    '<!--',
    '-->',
    '<pre>',
    '```',
    '> ',
    '- ',
    '    ',
    'href=',
    ' onerror=',
    'javascript:',
    '&#106;avascript:',
    '](',
    '<table>',
    '<svg ',
  )
  const property = fc.asyncProperty(fc.string({ unit, maxLength: 16, size: 'max' }), async (text) => {
    const found = []
    const onopentag = (name, attributes) =>
      found.push(name, ...Object.entries(attributes).map((pair) => pair.join('=')))
    new Parser({ onopentag }).end(await render(`${text}\n\n${prerendered('<hr id="end">', '')}`))
    expect(found.filter((one) => /^(script|style|svg|on\w+=.*|(href|src)=\s*javascript:.*)$/is.test(one))).toEqual([])
    expect(found.at(-1)).toBe('id=end')
  })
  await fc.assert(property, { seed: 1, numRuns: 1000 })
})
