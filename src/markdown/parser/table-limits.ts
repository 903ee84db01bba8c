import type { StateBlock } from 'markdown-it'
import { MAX_TABLE_CELLS, MAX_TABLE_SIZE, tablesTooLarge } from '../limits.js'
import { type BlockRule, lineText, pageIn } from './rules.js'

const totals = new WeakMap<StateBlock, { cells: number; characters: number }>()

/** Parses a table, but hardly further than a page's limit, so that one past it is refused quickly. */
export function tableWithinLimits(table: BlockRule, state: StateBlock, line: number, endLine: number): boolean {
  if (!table(state, line, endLine, true)) return false
  const columns = lineText(state, line + 1).match(/-+/g)?.length ?? 1
  table(state, line, Math.min(endLine, line + 3 + Math.ceil(MAX_TABLE_CELLS / columns)), false)

  const total = totals.get(state) ?? { cells: 0, characters: 0 }
  totals.set(state, total)
  total.cells += columns * (state.line - line - 1)
  total.characters += state.eMarks[state.line - 1]! - state.bMarks[line]!
  if (total.cells <= MAX_TABLE_CELLS && total.characters <= MAX_TABLE_SIZE) return true
  throw tablesTooLarge(pageIn(state).source.origin(line))
}
