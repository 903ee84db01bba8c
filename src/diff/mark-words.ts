import { align, type Stretch } from './align.js'
import type { Block } from './blocks.js'
import { deletedText, deletion, MARK } from './deleted.js'
import { tokensOf, type DiffToken } from './words.js'

/** Markup to add at an offset of the new page. Nothing of that page is ever taken out. */
export interface Insertion {
  at: number
  html: string
}

/** Marks the words in which two runs of inline content differ. */
export function markWords(before: Block, after: Block, isCodeLine: boolean): Insertion[] {
  const [old, fresh] = [before, after].map((run) => {
    const tokens = tokensOf(run)
    return isCodeLine && tokens.at(-1)?.text === '\n' ? tokens.slice(0, -1) : tokens
  }) as [DiffToken[], DiffToken[]]
  let [oldCount, freshCount] = [0, 0]
  return joinAcrossSpaces(align(old, fresh, [(a, b) => a.key === b.key])).flatMap((stretch) => {
    const [previous, inserted] = [fresh[freshCount - 1], stretch.after[0]]
    oldCount += stretch.before.length
    freshCount += stretch.after.length
    if (stretch.isPair) return []
    // What was deleted keeps the spaces around it, unless the new text has one there.
    const spaces = {
      before: !inserted?.followsSpace,
      after: !inserted && old[oldCount]?.followsSpace === true && !fresh[freshCount]?.followsSpace,
    }
    const html = deletion(deletedText(withSpaces(stretch.before, spaces), before.isPreformatted))
    const at = inserted?.start ?? previous?.end ?? fresh[0]?.start ?? after.contentStart
    return [...(html ? [{ at, html }] : []), ...markInserted(stretch.after)]
  })
}

function withSpaces(
  tokens: DiffToken[],
  spaces: { before: boolean; after: boolean },
): { text: string; style: string }[] {
  return tokens.map(({ text, followsSpace, style }, index) => {
    const lead = followsSpace && (index > 0 || spaces.before) ? ' ' : ''
    return { text: lead + text + (spaces.after && index === tokens.length - 1 ? ' ' : ''), style }
  })
}

/** Rewritten code reads better as one change than as several with a matching space between each. */
function joinAcrossSpaces(stretches: Stretch<DiffToken>[]): Stretch<DiffToken>[] {
  const joined: Stretch<DiffToken>[] = []
  for (const [index, stretch] of stretches.entries()) {
    const last = joined.at(-1)
    const isBridge = /^[ \t]+$/.test(stretch.after[0]?.text ?? '') && stretches[index + 1]?.isPair === false
    if (last?.isPair === false && (!stretch.isPair || isBridge)) {
      for (const side of ['before', 'after'] as const) for (const token of stretch[side]) last[side].push(token)
    } else joined.push(stretch)
  }
  return joined
}

/** One mark for each stretch of tokens with no tag between them, so that no mark crosses an element's edge. */
export function markInserted(tokens: DiffToken[]): Insertion[] {
  return tokens.flatMap(({ start, end, followsTag }, index) => [
    ...(index === 0 || followsTag ? [{ at: start, html: `<ins ${MARK}="inserted">` }] : []),
    ...((tokens[index + 1]?.followsTag ?? true) ? [{ at: end, html: '</ins>' }] : []),
  ])
}
