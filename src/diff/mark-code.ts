import { escapeHtml } from '../html/escape.js'
import { alignWords } from './align-words.js'
import { align } from './align.js'
import { hasClass, type Block } from './blocks.js'
import { LINE, MARK, markInserted, markTag, whenMarksShow, type Insertion } from './markup.js'
import { similarity, tokensOf, type DiffToken } from './words.js'

const SPACE_OR_SIGN = /^[^\p{L}\p{N}]+$/u

export interface CodeLine {
  /** Without the line break. */
  tokens: DiffToken[]
  text: string
  start: number
  end: number
  /** The element that holds it. Plain code has none. */
  block?: Block
}

/** Lines that are the same, or old lines and the new ones that replace them. */
interface Hunk {
  isSame: boolean
  before: CodeLine[]
  after: CodeLine[]
  /** The words that differ between a line and the one that it became. */
  changedWords: Map<CodeLine, DiffToken[][]>
}

/** The lines of a block of code. Undefined for any other block, and for code whose markup may cross its lines. */
export function codeLines({ isPreformatted, children }: Block): CodeLine[] | undefined {
  if (!isPreformatted) return undefined
  const parts = children.filter(({ name, key }) => name || key !== '\n')
  if (parts.every(isLineElement)) {
    return parts.map((block) => ({ ...lineOf(block.children.flatMap(tokensOf), block.start, block.end), block }))
  }
  const [run] = children
  const isPlain = children.length === 1 && run?.name === '' && run.key === run.pieces.map(({ text }) => text).join('')
  return isPlain ? plainLines(tokensOf(run)) : undefined
}

function isLineElement({ attributes, children }: Block): boolean {
  return hasClass(attributes, 'line') && children.every(({ name }) => !name)
}

function plainLines(tokens: DiffToken[]): CodeLine[] {
  const lines: CodeLine[] = []
  let first = 0
  for (const [index, { text, end }] of tokens.entries()) {
    if (text !== '\n' && index < tokens.length - 1) continue
    lines.push(lineOf(tokens.slice(first, index + 1), tokens[first]?.start ?? end, end))
    first = index + 1
  }
  return lines
}

function lineOf(all: DiffToken[], start: number, end: number): CodeLine {
  const tokens = all.at(-1)?.text === '\n' ? all.slice(0, -1) : all
  return { tokens, text: tokens.map(({ text }) => text).join(''), start, end }
}

/** Puts the old lines above the new ones, and marks the changed words in both. `start` is where the code begins. */
export function markCode(before: CodeLine[], after: CodeLine[], start: number): Insertion[] {
  let at = start
  return hunksOf(before, after).flatMap((hunk) => {
    const deletedAt = hunk.after[0]?.start ?? at
    at = hunk.after.at(-1)?.end ?? at
    if (hunk.isSame) return hunk.after.flatMap((line, index) => markRestyled(hunk.before[index]?.block, line.block))
    const html = whenMarksShow(hunk.before.map((line) => lineHtml(line, 'deleted', hunk)).join(''))
    return [...(html ? [{ at: deletedAt, html }] : []), ...hunk.after.flatMap((line) => markNewLine(line, hunk))]
  })
}

/** How a diagram's source changed, to be shown below the drawing. */
export function diagramNote(before: Block, after: Block): string {
  const [old = [], fresh = []] = [before, after].map(
    (block) => codeLines(block) ?? codeLines(block.children[0] ?? block),
  )
  const lines = hunksOf(old, fresh).flatMap((hunk) =>
    hunk.isSame
      ? hunk.after.map(({ text }) => `${escapeHtml(text)}\n`)
      : [
          ...hunk.before.map((line) => lineHtml(line, 'deleted', hunk)),
          ...hunk.after.map((line) => lineHtml(line, 'inserted', hunk)),
        ],
  )
  const source = `<pre tabindex="0"><code>${lines.join('')}</code></pre>`
  return whenMarksShow(`<details ${MARK}="note" open><summary>This diagram changed</summary>${source}</details>`)
}

function hunksOf(before: CodeLine[], after: CodeLine[]): Hunk[] {
  const words = new Map(
    [...before, ...after].map((line) => [line, new Set(line.tokens.flatMap(({ text }) => text.trim() || []))]),
  )
  const areAlike = (least: number) => (a: CodeLine, b: CodeLine) =>
    similarity(words.get(a) as Set<string>, words.get(b) as Set<string>) >= least

  const hunks: Hunk[] = []
  for (const stretch of align(before, after, [(a, b) => a.text === b.text, areAlike(0.7), areAlike(0.4)])) {
    const [old, fresh] = stretch.isPair ? [stretch.before[0], stretch.after[0]] : []
    const isSame = old !== undefined && old.text === fresh?.text
    if (hunks.at(-1)?.isSame !== isSame) hunks.push({ isSame, before: [], after: [], changedWords: new Map() })
    const hunk = hunks.at(-1) as Hunk
    for (const side of ['before', 'after'] as const) for (const line of stretch[side]) hunk[side].push(line)
    if (isSame || !old || !fresh) continue
    const changed = alignWords(old.tokens, fresh.tokens, SPACE_OR_SIGN).filter(({ isPair }) => !isPair)
    hunk.changedWords.set(
      old,
      changed.map((words) => words.before),
    )
    hunk.changedWords.set(
      fresh,
      changed.map((words) => words.after),
    )
  }
  return hunks
}

/** As when a line is highlighted now. */
function markRestyled(before: Block | undefined, after: Block | undefined): Insertion[] {
  return after && (before?.attributes.class ?? 'line') !== after.attributes.class ? [markTag(after, 'restyled')] : []
}

function markNewLine(line: CodeLine, { changedWords }: Hunk): Insertion[] {
  const words = changedWords.get(line)?.flatMap(markInserted) ?? []
  if (!line.block) {
    return [{ at: line.start, html: `<ins ${MARK}="inserted" ${LINE}>` }, ...words, { at: line.end, html: '</ins>' }]
  }
  const { at, html } = markTag(line.block, 'inserted')
  return [{ at, html: `${html} ${LINE}` }, ...words]
}

/** A line that the new page does not have in this place. */
function lineHtml(line: CodeLine, kind: 'deleted' | 'inserted', { changedWords }: Hunk): string {
  const tag = kind === 'deleted' ? 'del' : 'ins'
  const stretches = changedWords.get(line) ?? []
  const [firsts, lasts] = [0, -1].map((end) => new Set(stretches.map((tokens) => tokens.at(end))))
  const words = line.tokens.map((token) => {
    const text = escapeHtml(token.text)
    const html = token.colour ? `<span class="${escapeHtml(token.colour)}">${text}</span>` : text
    return `${firsts?.has(token) ? `<${tag} ${MARK}="${kind}">` : ''}${html}${lasts?.has(token) ? `</${tag}>` : ''}`
  })
  return `<${tag} ${MARK}="${kind}" ${LINE}>${words.join('')}\n</${tag}>`
}
