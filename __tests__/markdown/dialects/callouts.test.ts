import { expect, test } from 'vitest'
import { callout, html, render } from '../rendering.js'

test('a GitHub alert is a callout with a title that can be translated', async () => {
  const page = await render('> [!WARNING]\n> Mind **the** gap.\n>\n> More.')
  expect(page.html).toBe(callout('warning', '«Warning»', '<p>Mind <strong>the</strong> gap.</p><p>More.</p>'))
  expect(page.parts).toContainEqual({ type: 'phrase', key: 'warning', english: 'Warning' })
})

test('words after the marker are the title, or the message if nothing follows', async () => {
  expect(await html('> [!tip] Try *this*\n> Body')).toBe(callout('tip', 'Try <em>this</em>', '<p>Body</p>'))
  expect(await html('> [!TIP] All of it')).toBe(callout('tip', '«Tip»', '<p>All of it</p>'))
})

test("another tool's word picks the kind and stays the title", async () => {
  expect(await html('> [!danger]\n> x')).toBe(callout('caution', '«Danger»', '<p>x</p>'))
})

test('a sign folds it', async () => {
  expect(await html('> [!note]+ T\n> x')).toMatch(/^<details class="callout callout-note" open><summary/)
})

test('alerts nest and stand in lists', async () => {
  expect(await html('- > [!NOTE]\n  > > [!TIP]\n  > > x')).toBe(
    `<ul><li>${callout('note', '«Note»', callout('tip', '«Tip»', '<p>x</p>'))}</li></ul>`,
  )
})

test.each(['> [!NONSENSE]\n> x', '> a [!NOTE]', '> [!constructor]\n> x'])('%j stays a quote', async (text) => {
  expect(await html(text)).toMatch(/^<blockquote><p>.*\[!/)
})
