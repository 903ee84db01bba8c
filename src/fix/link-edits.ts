import { groupBy } from '../formats/groups.js'
import { encodeLoosely } from '../formats/url.js'
import { applyEdits, type Edit } from '../markdown/source.js'
import { editableText, splitLines } from './editable-text.js'

/** A link to rewrite. `file` is a path in the repository. */
export interface LinkChange {
  file: string
  line: number
  from: string
  to: string
}

/** Text that looks like the link of a change. Its offsets are into that line. */
export interface Occurrence extends Edit {
  change: LinkChange
}

/** What may follow a URL in Markdown, HTML, YAML or TOML. */
const END_OF_URL = '(?=[\\s"\'`)>,\\]}|]|$)'

/** Where the links of some changes to one file may be. Not all of these are links: some are labels, code or prose. */
export function findOccurrences(bytes: Buffer, file: string, changes: LinkChange[]): Occurrence[] {
  const { text, isUnicode } = editableText(bytes, file)
  const lines = splitLines(text)
  return changes.flatMap((change) => {
    const written = [...change.from].map(asWritten).join('')
    // Not the label of a definition, which its references would no longer find.
    const matches = lines[change.line - 1]?.matchAll(new RegExp(`${written}(?!\\]:)${END_OF_URL}`, 'g')) ?? []
    const to = isUnicode ? change.to : change.to.replace(/[^ -~]+/g, encodeLoosely)
    return Array.from(matches, ({ 0: found, index }) => ({ change, start: index, end: index + found.length, text: to }))
  })
}

/** Punctuation may have been escaped. */
function asWritten(character: string): string {
  if (character === '&') return '(?:&amp;|\\\\?&)'
  return /[!-/:-@[-`{-~]/.test(character) ? `\\\\?\\${character}` : character
}

export function editLines(bytes: Buffer, file: string, edits: Occurrence[]): Buffer {
  const { text, encode } = editableText(bytes, file)
  const byLine = groupBy(edits, ({ change }) => change.line)
  const lines = splitLines(text).map((line, index) => applyEdits(line, byLine.get(index + 1) ?? []))
  return encode(lines.join(''))
}
