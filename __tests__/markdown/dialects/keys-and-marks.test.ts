import { expect, test } from 'vitest'
import { html } from '../rendering.js'

test('keys and marked text', async () => {
  expect(await html('++ctrl+page-up++ ==a *b*==.')).toBe(
    '<p><kbd>Ctrl</kbd>+<kbd>Page Up</kbd> <mark>a <em>b</em></mark>.</p>',
  )
})

test.each(['C++ and C++', 'i++j++', 'a==b==c', 'a == b == c', 'pkg==1.0,other==2', '===a==='])(
  '%j is text',
  async (text) => {
    expect(await html(text)).toBe(`<p>${text}</p>`)
  },
)
