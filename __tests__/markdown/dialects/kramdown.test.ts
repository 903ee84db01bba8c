import { expect, test } from 'vitest'
import { callout, html, render } from '../rendering.js'

const calloutClasses = { new: { word: 'tip', title: 'Fresh' }, note: { word: 'important', title: 'Hinweis' } }
const markdown = { kramdown: true, headingIds: 'kramdown', calloutClasses } as const

test.each([
  ['| a | b |\n| c | d |', '| | |\n|-|-|\n| a | b |\n| c | d |'],
  ['| H | I |\n|---+--:|\n| 1 | `x|y` |\n|===|===|\n| f | g |', '| H | I |\n|---|--:|\n| 1 | `x\\|y` |\n| f | g |'],
  ['1. one\n  - a\n  - b\n2. two', '1. one\n   - a\n   - b\n2. two'],
  ['{::options a="b" /}\n{::comment}\ngone\n{:/comment}\n\n`{::comment}` {::nomarkdown}kept{:/}', '`{::comment}` kept'],
  ['{:big: .large #b}\n\ntext\n{:big}', 'text\n{: .large #b}'],
  ['<div>\n\n    <p>a</p>\n\n</div>', '<div>\n\n<p>a</p>\n\n</div>'],
  ['[a](b c.md)', '[a](<b c.md>)'],
  ['[a](b){: .btn .btn-blue }', '[a](b){: .btn .btn-blue .button }'],
])('%j means %j', async (text, plain) => {
  const squeezed = (result) => result.replace(/>\s+</g, '><')
  expect(squeezed(await html(text, { markdown }))).toBe(squeezed(await html(plain)))
})

test.each([
  ['{: .new }\nText', callout('tip', 'Fresh', '<p>Text</p>')],
  ['Text\n{: .note .wide }', callout('note', 'Hinweis', '<p>Text</p>')],
  ['{: .new-title }\n> Own\n>\n> Text', callout('tip', 'Own', '<p>Text</p>')],
])('the classes of %j make a callout', async (text, expected) => expect(await html(text, { markdown })).toBe(expected))

test("headings and footnotes have kramdown's ids, and the contents leave out no_toc", async () => {
  const text = '## A -- b and `--flag`\n\n## Hidden[^n]\n{: .no_toc }\n\n* TOC\n{:toc}\n\n[^n]: Note'
  const result = await render(text, { markdown })
  expect(result.ids).toEqual(expect.arrayContaining(['a--b-and---flag', 'fn:n']))
  expect(/<nav.*<\/nav>/.exec(result.html)[0].match(/<li>/g)).toHaveLength(1)
})

test('a table that gains a header moves no problem', async () => {
  const { urls } = await render('| a | b |\n| c | d |\n\n[x](y.md)', { markdown })
  expect(urls).toEqual(['link y.md docs/page.md:4'])
})
