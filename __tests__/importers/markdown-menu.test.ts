import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseMenu } from '../../src/importers/markdown-menu.js'

const show = (entries) =>
  entries
    .map(
      ({ title, link, children }) => title + (link ? `=${link}` : '') + (children.length ? `(${show(children)})` : ''),
    )
    .join(' ')

test.each([
  ['- A\n\n  - [b](b.md "B")\n* [c](/c \'C\')', 'A(b=b.md) c=/c'],
  ['**A**\n  * [b](b)\n---\n**C**\n* **[d](d)**', 'A(b=b) C(d=d)'],
  ['## [A](a)\n### B\n[c](c)\n## D\n- [e](e)', 'A=a(B(c=c)) D(e=e)'],
  ['# Contents\n- [a](a)', 'a=a'],
  ['- [a](a)\n- **Links**\n- [![x](x.svg) :star: b](b)', 'a=a Links(b=b)'],
  [
    '<details><summary>A</summary>\n\n- <a href="b">B</a>\n</details>\n\n- [c](c)\n<!-- - [d](d) -->\nProse.',
    'A(B=b) c=c',
  ],
])('%j', (text, expected) => expect(show(parseMenu(text))).toBe(expected))

test('every link is kept, in order and with its line', () => {
  const rows = ['- [a](a)', '    * [a](a)', '[a](a)', '## [a](a)', '# H', '**B**', '- G', '---', '']
  const linked = (entries) =>
    entries.flatMap(({ link, line, children }) => [...(link ? [line] : []), ...linked(children)])
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...rows)), (lines) => {
      expect(linked(parseMenu(lines.join('\n')))).toEqual(
        lines.flatMap((row, at) => (row.includes('](') ? at + 1 : [])),
      )
    }),
  )
})
