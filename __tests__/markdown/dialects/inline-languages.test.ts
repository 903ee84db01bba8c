import { expect, test } from 'vitest'
import { html } from '../rendering.js'

const markdown = { inlineHighlighting: true }

test.each([
  ['`#!python if a`', '<p><code class="chroma"><span class="k">if</span> a</code></p>'],
  ['`#!unknown a<b`', '<p><code>a&lt;b</code></p>'],
  ['`#!/bin/sh -e`', '<p><code>#!/bin/sh -e</code></p>'],
  ['    :::unknown\n    a', '<pre><code class="language-unknown">a</code></pre>'],
])('%j', async (text, expected) => {
  expect(await html(text, { markdown })).toBe(expected)
})
