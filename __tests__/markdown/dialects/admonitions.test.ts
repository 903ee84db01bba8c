import { expect, test } from 'vitest'
import { callout, html, tabs } from '../rendering.js'

test.each([
  ['!!! note\n\n    Body', callout('note', '«Note»', '<p>Body</p>')],
  ['!!! bug "A `b`"\n    Body\n\nAfter', `${callout('caution', 'A <code>b</code>', '<p>Body</p>')}<p>After</p>`],
  ['!!! info inline end "T"\n  Body', callout('note', 'T', '<p>Body</p>').replace('-note', '-note inline end')],
  ['!!! pied-piper\n\tBody', callout('note', '«Pied-piper»', '<p>Body</p>')],
  ['!!! tip ""\n    Body', '<div class="callout callout-tip" role="note"><p>Body</p></div>'],
  [
    '!!! note\n    !!! tip\n\n        a\n\n    b',
    callout('note', '«Note»', `${callout('tip', '«Tip»', '<p>a</p>')}<p>b</p>`),
  ],
  ['1. a\n\n    !!! note\n\n        b', `<ol><li><p>a</p>${callout('note', '«Note»', '<p>b</p>')}</li></ol>`],
  ['!!! note\n\n        code', callout('note', '«Note»', '<pre><code>code</code></pre>')],
])('%j is a callout', async (text, expected) => {
  expect(await html(text)).toBe(expected)
})

test('question marks fold it, and a plus opens it', async () => {
  const body = '<summary class="callout-title">«Tip»</summary><p>x</p></details>'
  expect(await html('??? tip\n    x')).toBe(`<details class="callout callout-tip">${body}`)
  expect(await html('???+ tip\n    x')).toBe(`<details class="callout callout-tip" open>${body}`)
})

test('neighbouring tabs make a group, and "===!" starts another', async () => {
  expect(await html('=== "A"\n\n    a\n\n=== "B"\n    b\n\n===! "C"\n    c')).toBe(
    tabs(['A', '<p>a</p>'], ['B', '<p>b</p>']) + tabs(['C', '<p>c</p>']),
  )
})

test.each(['!!! Important news today', '??? what', '=== a ==='])('%j is text', async (text) => {
  expect(await html(text)).toBe(`<p>${text}</p>`)
})
