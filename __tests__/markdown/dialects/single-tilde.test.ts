import { expect, test } from 'vitest'
import { html } from '../rendering.js'

test.each([
  ['~a *b*~.', '<del>a <em>b</em></del>.'],
  ['~~a ~b~ c~~', '<del>a <del>b</del> c</del>'],
  ['[~a~](https://a.test)', '<a href="https://a.test"><del>a</del></a>'],
])('%j is struck', async (text, expected) => {
  expect(await html(text)).toBe(`<p>${expected}</p>`)
})

test.each([
  '~/a and ~/b',
  '~/a:~/b',
  '"~/a" or "~/b"',
  '(~5) and (~10)',
  '~5 to ~10',
  '1~5 or 7~9',
  '好~谢谢~',
  'HEAD~1 and HEAD~2',
  'a ~ b ~ c',
  '~a~~',
])('%j is text', async (text) => {
  expect(await html(text)).toBe(`<p>${text}</p>`)
})
