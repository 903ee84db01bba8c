import { expect, test } from 'vitest'
import { html, tabs } from '../rendering.js'

const code = (text: string, language = 'x') => `<pre><code class="language-${language}">${text}</code></pre>`

test('in a code group, titles become labels', async () => {
  expect(await html('::: code-group\n```x [One]\na\n```\n```y\nb\n```\n:::')).toBe(
    tabs(['One', code('a')], ['y', code('b', 'y')]),
  )
})

test('prose in a group is kept', async () => {
  expect(await html('::: code-group\nbefore\n```x [One]\na\n```\nafter\n:::')).toBe(
    `<p>before</p>${tabs(['One', `${code('a')}<p>after</p>`])}`,
  )
})

test('fences marked "tab" make a group up to the next other block', async () => {
  expect(await html('```x tab title="A"\na\n```\n\n```x tab="B"\nb\n```\n\ntext\n\n```x tab\nc\n```')).toBe(
    `${tabs(['A', code('a')], ['B', code('b')])}<p>text</p>${tabs(['x', code('c')])}`,
  )
})

test('a span takes the following blocks into the tab', async () => {
  expect(await html('```x tab={"span":2}\na\n```\n\n```x\nb\n```\n\n```y tab\nc\n```')).toBe(
    tabs(['x', code('a') + code('b')], ['y', code('c', 'y')]),
  )
})

test("in a group, the word after a fence's language is its label, unless it is an option", async () => {
  const group = await html('::: code-group\n```sh npm icon="a"\na\n```\n```sh showLineNumbers\nb\n```\n:::')
  expect([...group.matchAll(/tab-label">(\w+)/g)].map(([, label]) => label)).toEqual(['npm', 'sh'])
})
