import { alignWords } from './align-words.js'
import type { Block } from './blocks.js'
import { deletedText } from './deleted.js'
import { markInserted, whenMarksShow, type Insertion } from './markup.js'
import { altNotes, linkNotes } from './notes.js'
import { tokensOf, type DiffToken } from './words.js'

/** Marks the words, links and images in which two runs of inline content differ. */
export function markWords(before: Block, after: Block, basePath: string): Insertion[] {
  const [old, fresh] = [tokensOf(before), tokensOf(after)]
  const stretches = alignWords(old, fresh)
  let [oldCount, freshCount] = [0, 0]
  const marks = stretches.flatMap((stretch) => {
    const [previous, inserted] = [fresh[freshCount - 1], stretch.after[0]]
    oldCount += stretch.before.length
    freshCount += stretch.after.length
    if (stretch.isPair) return []
    // What was deleted keeps the spaces around it, unless the new text has one there.
    const spaces = {
      before: !inserted?.followsSpace,
      after: !inserted && old[oldCount]?.followsSpace === true && !fresh[freshCount]?.followsSpace,
    }
    const stillShown = new Set(stretch.after.flatMap(({ image }) => image?.src ?? []))
    const deleted = stretch.before.filter(({ image }) => !stillShown.has(image?.src ?? ''))
    const html = whenMarksShow(deletedText(withSpaces(deleted, spaces), before.isPreformatted))
    const at = inserted?.start ?? previous?.end ?? fresh[0]?.start ?? after.contentStart
    return [...(html ? [{ at, html }] : []), ...markInserted(stretch.after), ...altNotes(stretch)]
  })
  return [...marks, ...linkNotes(stretches, basePath)]
}

function withSpaces(
  tokens: DiffToken[],
  spaces: { before: boolean; after: boolean },
): Parameters<typeof deletedText>[0] {
  return tokens.flatMap((token, index) => {
    const space = { text: ' ', style: token.style }
    const lead = token.followsSpace && (index > 0 || spaces.before) ? [space] : []
    return [...lead, token, ...(spaces.after && index === tokens.length - 1 ? [space] : [])]
  })
}
