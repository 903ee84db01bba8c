import { expect, test } from 'vitest'
import { html, render } from '../rendering.js'

test("GitHub's names become emoji, outside code and words", async () => {
  expect(await html(':tada::+1: `:tada:` 10:100:30 a:b:c :nothing: :constructor:')).toBe(
    '<p>🎉👍 <code>:tada:</code> 10:100:30 a:b:c :nothing: :constructor:</p>',
  )
})

test("Material's icons become signs, or are left out with one warning", async () => {
  const page = await render(':material-check: :material-cat:{ .lg }a :simple-go:')
  expect(page.html).toBe('<p>✓ a </p>')
  expect(page.said).toEqual([expect.stringContaining('":material-cat:", are left out')])
})
