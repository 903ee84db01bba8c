import { expect, test } from 'vitest'
import { html } from '../rendering.js'

test('an address ends at Chinese punctuation and before a footnote', async () => {
  expect(await html('见https://a.example/b。好')).toBe(
    '<p>见<a href="https://a.example/b">https://a.example/b</a>。好</p>',
  )
  expect(await html('https://a.example.[^1]\n\n[^1]: n')).toContain('https://a.example</a>.<sup>')
})

test.each(['README.md', 'example.com', 'vite@5.1.0', '<a href="//b">https://a.example a@b.example</a>'])(
  '%j is not linked',
  async (text) => {
    expect(await html(text)).toBe(`<p>${text}</p>`)
  },
)
