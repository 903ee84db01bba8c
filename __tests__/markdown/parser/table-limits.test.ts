import { expect, test } from 'vitest'
import { render } from '../rendering.js'

const table = (columns, rows, cell) =>
  `${'|a'.repeat(columns)}\n${'|-'.repeat(columns)}\n${`${`|${cell}`.repeat(columns)}\n`.repeat(rows)}\n`

test.each([
  ['cells', table(100, 2500, 'b')],
  ['characters', table(2, 1000, 'b'.repeat(1100)).repeat(2)],
])('tables with too many %s are refused', async (_, text) => {
  expect((await render(text)).said).toEqual([expect.stringContaining("error: the page's tables are too large")])
})
