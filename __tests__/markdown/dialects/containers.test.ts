import { expect, test } from 'vitest'
import { callout, html, render, tabs } from '../rendering.js'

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

const HOT = '::: warning\nHot\n\n::: code-group\n```sh [gas]\nlight\n```\n:::\n'

test.each([
  ['one closer', `${HOT}\nAfter`, 1],
  ['both closers', `${HOT}:::\n\nAfter`, 1],
  ['text between both closers', `${HOT}\nStill hot\n:::\n\nAfter`, 1],
  ['each way on one page', `${HOT}\n${HOT}:::\n\n${HOT}\n::: tip\nx\n:::\n\nAfter`, 4],
  ['a longer closer', `:${HOT.replace(/:::\n$/, '::::')}\n\nAfter`, 1],
])('a callout with a code group in it ends with %s', async (_, text, count) => {
  const page = await html(text)
  expect(page).toMatch(/<\/div><p>After<\/p>$/)
  const before = page.split('<div class="callout').map((_, at, parts) => parts.slice(0, at).join('<div'))
  expect(before.slice(1).map((part) => part.split('<div').length - part.split('</div').length)).toEqual(
    Array(count).fill(0),
  )
})

test('one closer ends two callouts, with a warning', async () => {
  const page = await render('::: details\n::: tip\na\n:::\n\nAfter')
  expect(page.html).toMatch(/<\/details><p>After<\/p>$/)
  expect(page.said).toEqual(['docs/page.md:2: warning: "::: tip" is never closed'])
})

test.each(['==', '@tab'])('"%s" starts a tab within ::: tabs, and nowhere else', async (mark) => {
  const page = await html(`::: tabs key:a\n${mark} Gas\na\n\n\`\`\`\nb\n\`\`\`\n${mark} Coal\nc\n:::\n\n${mark} Oil`)
  expect(page).toBe(`${tabs(['Gas', '<p>a</p><pre><code>b</code></pre>'], ['Coal', '<p>c</p>'])}<p>${mark} Oil</p>`)
})
