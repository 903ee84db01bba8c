import { align } from './align.js'
import { isDiagram, parseBlocks, type Block } from './blocks.js'
import { deletedBlock } from './deleted.js'
import { tagKey } from './html-key.js'
import { codeLines, diagramNote, markCode } from './mark-code.js'
import { markWords } from './mark-words.js'
import { markInserted, markTag, whenMarksShow, type Insertion } from './markup.js'
import { similarity, tokensOf, wordsOf } from './words.js'

/** Enough of a block to recognise it by. */
const SAMPLED_WORDS = 100

/**
 * The new body with what was inserted and deleted marked in place. Blocks are paired first, then their words.
 * Link targets are shown without `basePath`.
 */
export function markChanges(before: string, after: string, basePath = ''): string {
  const insertions = markChildren(parseBlocks(before), parseBlocks(after), basePath).sort((a, b) => a.at - b.at)
  const marked = insertions.map(({ at, html }, index) => after.slice(insertions[index - 1]?.at ?? 0, at) + html)
  return marked.join('') + after.slice(insertions.at(-1)?.at)
}

function markChildren(before: Block, after: Block, basePath: string): Insertion[] {
  const [oldLines, newLines] = [codeLines(before), codeLines(after)]
  if (oldLines && newLines) return markCode(oldLines, newLines, after.contentStart)

  let at = after.contentStart
  return align(before.children, after.children, pairingTests()).flatMap((stretch) => {
    const deletedAt = at
    at = stretch.after.at(-1)?.end ?? at
    if (stretch.isPair) return markPair(stretch.before[0] as Block, stretch.after[0] as Block, basePath)
    const html = whenMarksShow(stretch.before.map(deletedBlock).join(''))
    return [...(html ? [{ at: deletedAt, html }] : []), ...stretch.after.flatMap(markInsertedBlock)]
  })
}

function markPair(before: Block, after: Block, basePath: string): Insertion[] {
  if (before.key === after.key) return []
  if (isDiagram(after)) return [markTag(after, 'restyled'), { at: after.end, html: diagramNote(before, after) }]
  if (!after.name) return markWords(soleRun(before) ?? before, after, basePath)
  // The text of a list item gets a paragraph around it once the list has a blank line.
  if (!before.name) return markWords(before, soleRun(after) ?? after, basePath)
  const marks = markChildren(before, after, basePath)
  // A heading's id follows its text.
  const [tagBefore, tagAfter] = [before, after].map(({ name, attributes }) => tagKey(name, { ...attributes, id: '' }))
  return tagBefore === tagAfter ? marks : [markTag(after, 'restyled'), ...marks]
}

function markInsertedBlock(block: Block): Insertion[] {
  if (!block.name) return markInserted(tokensOf(block))
  const inside = isDiagram(block) ? [] : block.children.flatMap(markInsertedBlock)
  return [markTag(block, 'inserted'), ...inside]
}

/** From the strictest to the loosest. */
function pairingTests(): ((a: Block, b: Block) => boolean)[] {
  const samples = new Map<Block, Set<string>>()
  const sample = (block: Block): Set<string> => {
    if (!samples.has(block)) samples.set(block, new Set(wordsOf(block).slice(0, SAMPLED_WORDS)))
    return samples.get(block) as Set<string>
  }
  const areAlike = (least: number) => (a: Block, b: Block) =>
    (areOfOneKind(a, b) || areBothProse(a, b)) && similarity(sample(a), sample(b)) >= least
  return [(a, b) => a.key === b.key, areAlike(0.6), areAlike(0.3), (a, b) => areOfOneKind(a, b) && !isItem(a)]
}

function areOfOneKind(a: Block, b: Block): boolean {
  return a.name === b.name && isDiagram(a) === isDiagram(b)
}

/** An unrelated one of these reads better struck out whole. A cell, a title or a whole table keeps its place. */
function isItem({ name, attributes }: Block): boolean {
  return (name === 'p' && !attributes.class) || name === 'li' || name === 'tr'
}

function areBothProse(...blocks: Block[]): boolean {
  return blocks.every((block) => !block.name || (/^(p|h\d)$/.test(block.name) && soleRun(block)))
}

function soleRun({ children }: Block): Block | undefined {
  return children.length === 1 && !children[0]?.name ? children[0] : undefined
}
