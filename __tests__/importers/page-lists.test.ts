import { expect, test } from 'vitest'
import { listItem, roughTitle } from '../../src/importers/page-lists.js'
import { textOf } from '../../src/html/text.js'
import { html } from '../markdown/rendering.js'

const shown = async (page) => textOf(await html(listItem(roughTitle({ fields: {}, stem: 'a', ...page }), 'a.md')))

test("a list shows a heading's text without its markup", async () => {
  expect(await shown({ body: '# Use `max_size` and `_x`, **now** {#id}' })).toBe('Use max_size and _x, now')
})

test('a title in front matter stays text', async () => {
  const title = '`a` *b* _c_ [d] <e> &amp; {{< f >}} {#g} \\'
  expect(await shown({ fields: { title }, body: '' })).toBe(title)
})
