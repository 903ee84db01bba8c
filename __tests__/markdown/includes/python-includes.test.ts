import { expect, test } from 'vitest'
import { html } from '../rendering.js'

const files = { 'base/a.txt': 'one\ntwo\nthree\nfour\n', 'base/links.md': '[x]: https://x.test' }
const markdown = {
  includeFolder: 'base',
  sampleFolder: 'base',
  snippetFolders: ['base'],
  appendedFiles: ['base/links.md'],
}

test.each([
  ['{!a.txt!lines=1 3-4}', 'one three four'],
  ['```\n{!> a.txt [ln:2-3] !}\n```', 'two three'],
  ['`{!a.txt!}`', '{!a.txt!}'],
  ['{* a.txt ln[1,3:4] *}', 'one three four'],
  ['--8<-- "a.txt:4"', 'four'],
  ['[words][x]', 'words'],
])('%j', async (text, words) => {
  expect((await html(text, { files, markdown })).replace(/<.*?>|\s/g, '')).toBe(words.replaceAll(' ', ''))
})

test("a sample's marked lines count from the file's start", async () => {
  const page = await html('{* a.txt ln[1,3:4] hl[3] *}', { files, markdown })
  expect(page).toMatch(/class="line hl"><span class="cl">three/)
})
