import { expect, test } from 'vitest'
import { callout, html, render } from '../rendering.js'

test.each([
  '::: tip The *title*\nx\n:::',
  ':::tip[The *title*]\n\nx\n\n:::',
  ':::{tip} The *title*\nx\n:::',
  '::: {.callout-tip title="The *title*"}\nx\n:::',
  '/// tip | The *title*\nx\n///',
  '/// admonition | The *title*\n    type: tip\n\nx\n///',
])('%j is a callout', async (text) => {
  expect(await html(text)).toBe(callout('tip', 'The <em>title</em>', '<p>x</p>'))
})

test.each(['::::note\n:::tip\na\n:::\nb\n::::', ':::note\n:::tip\na\n:::\nb\n:::'])('%j nests', async (text) => {
  expect(await html(text)).toBe(callout('note', '«Note»', `${callout('tip', '«Tip»', '<p>a</p>')}<p>b</p>`))
})

test('details fold', async () => {
  expect(await html('::: details More {open}\nx\n:::')).toBe(
    '<details class="callout callout-details" open><summary class="callout-title">More</summary><p>x</p></details>',
  )
})

test.each([
  ['in code does not close', '```\n:::\n```\n:::', '<pre><code>:::</code></pre>'],
  ['that a formatter moved into a list closes', '- a\n  :::', '<ul><li>a</li></ul>'],
  ['right below HTML closes', '<div>a</div>\n:::', '<div>a</div>'],
  ['right below a table closes', '|a|\n|-|\n:::', '<table><thead><tr><th>a</th></tr></thead></table>'],
])('a line of colons %s', async (_, body, expected) => {
  expect(await html(`::: tip\n${body}\n\nafter`)).toBe(`${callout('tip', '«Tip»', expected)}<p>after</p>`)
})

test('one may end on its own line', async () => {
  expect(await html('::: tip Short :::\n\nafter')).toBe(`${callout('tip', '«Tip»', '<p>Short</p>')}<p>after</p>`)
})

test('an unclosed container and a stray closer are named, and nothing is lost', async () => {
  const page = await render('a\n\n:::\n\n::: tip\nb')
  expect(page.html).toBe(`<p>a</p><p>:::</p>${callout('tip', '«Tip»', '<p>b</p>')}`)
  expect(page.said).toEqual([
    'docs/page.md:3: warning: ":::" closes nothing',
    'docs/page.md:5: warning: "::: tip" is never closed',
  ])
})

test('an unknown container keeps its content, and a call of mkdocstrings its text', async () => {
  const page = await render('::: columns Two\nx\n:::\n\n::: widget.api')
  expect(page.html).toBe('<div class="columns"><p>Two</p><p>x</p></div><p>::: widget.api</p>')
  expect(page.said).toHaveLength(2)
})

test.each(['At 08:15:30, a::b', '/// A doc comment', '///', ':: tip'])('%j is text', async (text) => {
  expect(await html(text)).toBe(`<p>${text}</p>`)
})
