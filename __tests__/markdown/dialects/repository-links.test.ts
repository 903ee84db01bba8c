import { expect, test } from 'vitest'
import { html } from '../rendering.js'

const markdown = { repositoryLinks: { host: 'https://h.test', repository: 'o/r', expands: true, shortens: true } }

test.each([
  [
    '#12, a/b#3',
    '<p><a href="https://h.test/o/r/issues/12">#12</a>, <a href="https://h.test/a/b/issues/3">a/b#3</a></p>',
  ],
  ['!4 by @kim.', '<p><a href="https://h.test/o/r/pull/4">#4</a> by <a href="https://h.test/kim">@kim</a>.</p>'],
  ['a'.repeat(40), `<p><a href="https://h.test/o/r/commit/${'a'.repeat(40)}">aaaaaaa</a></p>`],
  ['https://h.test/a/b/pull/5', '<p><a href="https://h.test/a/b/pull/5">a/b#5</a></p>'],
  ['[#1](https://x.test) `#2` #3f3 a@b', '<p><a href="https://x.test">#1</a> <code>#2</code> #3f3 a@b</p>'],
])('%j', async (text, expected) => {
  expect(await html(text, { markdown })).toBe(expected)
})
