import { expect, test } from 'vitest'
import { html, render } from '../rendering.js'

test('terms and their definitions make one list', async () => {
  expect(await html('A\n`B`\n: one\n: two\n\nC\n\n:   long\n\n    more\n\nafter')).toBe(
    '<dl><dt>A</dt><dt><code>B</code></dt><dd>one</dd><dd>two</dd><dt>C</dt><dd><p>long</p><p>more</p></dd></dl><p>after</p>',
  )
})

test('links in terms and definitions know their lines', async () => {
  expect((await render('[a](a.md)\n[b](b.md)\n: [c](c.md)')).urls).toEqual([
    'link a.md docs/page.md:1',
    'link b.md docs/page.md:2',
    'link c.md docs/page.md:3',
  ])
})

test.each([': no term', 'a\n:b', 'a : b'])('%j is text', async (text) => {
  expect(await html(text)).toBe(`<p>${text}</p>`)
})
