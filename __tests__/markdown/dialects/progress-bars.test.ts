import { expect, test } from 'vitest'
import { html } from '../rendering.js'

const markdown = { progressBars: true }

test.each([
  ['[=80% "Done"]', '<p><label>Done<progress value="80" max="100"></progress></label></p>'],
  ['[=1/4]', '<p><label><progress value="1" max="4"></progress></label></p>'],
])('%j', async (text, expected) => {
  expect(await html(text, { markdown })).toBe(expected)
})
