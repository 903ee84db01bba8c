import { expect, test } from 'vitest'
import { html } from '../rendering.js'

const markdown = { criticMarkup: true }

test.each([
  ['{++a++}{--b--}', '<p><ins class="critic">a</ins><del class="critic">b</del></p>'],
  ['{~~a~>*b*~~}', '<p><del class="critic">a</del><ins class="critic"><em>b</em></ins></p>'],
  ['{==a==}{>>b<<}', '<p><mark class="critic">a</mark><small class="critic">b</small></p>'],
  ['{==\n\na\n\nb\n\n==}', '<div class="critic critic-mark"><p>a</p><p>b</p></div>'],
  ['`{++a++}` {--flag}', '<p><code>{++a++}</code> {--flag}</p>'],
])('%j', async (text, expected) => {
  expect(await html(text, { markdown })).toBe(expected)
})
