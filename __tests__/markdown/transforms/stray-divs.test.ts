import { expect, test } from 'vitest'
import { html } from '../rendering.js'

test('a div that the page did not open is not closed', async () => {
  const divs = (await html('<div>\n\na\n\n</div></DIV>\n\n</div>\n\n<div>b</div>')).match(/<\/?div>/gi)
  expect(divs).toEqual(['<div>', '</div>', '<div>', '</div>'])
})
