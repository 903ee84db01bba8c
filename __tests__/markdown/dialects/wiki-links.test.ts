import { expect, test } from 'vitest'
import { render, slotsIn } from '../rendering.js'

test('a wiki link is a slot with its line, in the page and its Markdown copy', async () => {
  const page = await render('a\n[[Set up#Linux | here]] [[Home]]', { firstLine: 5 })
  expect(slotsIn(page.parts)).toEqual([
    { type: 'wiki', target: 'Set up#Linux', label: 'here', file: 'docs/page.md', line: 6 },
    { type: 'wiki', target: 'Home', label: 'Home', file: 'docs/page.md', line: 6 },
  ])
  expect(page.twin).toBe('a\n«Set up#Linux|here» «Home|Home»')
})

test('in a table its bar is escaped', async () => {
  expect((await render('| [[A\\|b]] |\n|-|')).twin).toBe('| «A|b» |\n|-|')
})

test.each([
  '[[1]]',
  '[[x]](//a)',
  '[[x]]\n\n[x]: //a',
  '[[x]][y]\n\n[y]: //a',
  '`[[A]]`',
  '\\[[A]]',
  '[[A\nB]]',
  '[[1, 2]]',
  'if [[ -f x ]]',
  'see [[toc]] here',
  '[a [[B]]](//c)',
])('%j has none', async (text) => {
  expect(slotsIn((await render(text)).parts)).toEqual([])
})
