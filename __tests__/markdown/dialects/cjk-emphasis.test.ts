import { expect, test } from 'vitest'
import { html } from '../rendering.js'

test.each([
  ['これは**「重要」**です', 'これは<strong>「重要」</strong>です'],
  ['**注意：**请看', '<strong>注意：</strong>请看'],
  ['**注意：**Node', '<strong>注意：</strong>Node'],
  ['**스크립트(script)**는', '<strong>스크립트(script)</strong>는'],
  ['用**`a`**和~~（b）~~的', '用<strong><code>a</code></strong>和<del>（b）</del>的'],
  ['**甲**，**乙**', '<strong>甲</strong>，<strong>乙</strong>'],
  ['a**"b"**c', 'a**"b"**c'],
  ['甲 ** 乙 ** 丙', '甲 ** 乙 ** 丙'],
])('%s', async (text, expected) => {
  expect(await html(text)).toBe(`<p>${expected}</p>`)
})
