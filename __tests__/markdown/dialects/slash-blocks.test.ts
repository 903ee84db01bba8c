import { expect, test } from 'vitest'
import { callout, html, render } from '../rendering.js'

test.each([
  ['a\n/// caption\nb\n///', '<figure><p>a</p><figcaption class="caption"><p>b</p></figcaption></figure>'],
  ['/// html | section.a.b#c\nd\n///', '<section class="a b" id="c"><p>d</p></section>'],
  ['/// since | 2.1\na\n///', callout('note', '2.1', '<p>a</p>')],
  ['/// Adds one.\n///', '<p>/// Adds one.\n///</p>'],
])('%j', async (text, expected) => {
  expect(await html(text, { markdown: { calloutBlocks: ['since'] } })).toBe(expected)
})

test('an unknown block is reported, and its content shown', async () => {
  const page = await render('/// since | 2.1\na\n///')
  expect(page.html).toBe('<div class="since"><p>2.1</p><p>a</p></div>')
  expect(page.said).toEqual(['docs/page.md:1: warning: unknown block "/// since"'])
})
