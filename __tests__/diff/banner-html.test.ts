import { expect, test } from 'vitest'
import { bannerHtml, markAsOlder } from '../../src/diff/banner-html.js'

test('marking a preview as older changes its banner, and nothing that the page says', () => {
  const text = '<p title="Preview é"><span>Preview </span></p>'
  const banner = bannerHtml({ label: 'Preview of pull request #7', url: 'https://example.com/' }, undefined)
  const marked = markAsOlder(Buffer.from(text + banner)).toString()
  expect(marked.slice(0, text.length)).toBe(text)
  expect(marked.slice(text.length).replace(/<.*?>/g, '')).toBe('Older preview of pull request #7')
  expect(markAsOlder(Buffer.from(text)).toString()).toBe(text)
})
