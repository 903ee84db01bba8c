const FENCE = /^([ \t>]*(?:(?:[-*+:]|\d{1,9}[.)])[ \t]+)*)(`{3,}(?!.*`)|~{3,})(.*)$/

export interface OpenFence {
  marker: string
  info: string
}

/** Follows code fences line by line, for the work that comes before parsing. It takes a fence at any indentation. */
export class FenceTracker {
  open: OpenFence | undefined
  #indent = 0
  #quoted = false

  /** Says what the next line is. */
  read(line: string): 'opening' | 'code' | 'closing' | 'prose' {
    // A fence ends with the quote or the list item that holds it.
    if (this.#quoted ? !line.includes('>') : this.#indent >= 4 && /^\S/.test(line)) this.open = undefined
    const [, prefix = '', marker, info = ''] = (/```|~~~/.test(line) && FENCE.exec(line.slice(0, 2000))) || []
    if (!this.open) {
      if (!marker) return 'prose'
      this.open = { marker, info: info.trim() }
      this.#indent = prefix.length
      this.#quoted = prefix.includes('>')
      return 'opening'
    }
    const isBare = info.trim() === '' && prefix.length < this.#indent + 4 && /^[ \t>]*$/.test(prefix)
    if (!isBare || !marker?.startsWith(this.open.marker) || prefix.includes('>') !== this.#quoted) return 'code'
    this.open = undefined
    return 'closing'
  }
}

/** A line with spaces in the place of its code spans. */
export function withoutCodeSpans(line: string): string {
  if (!line.includes('`')) return line
  const pieces = line.split(/(`+)/)
  const lastRun = new Map(pieces.map((piece, index) => [piece, index]))
  let run: string | undefined
  return pieces
    .map((piece, index) => {
      const wasCode = run !== undefined
      if (piece === run) run = undefined
      else if (!wasCode && index % 2 === 1 && lastRun.get(piece)! > index) run = piece
      return wasCode || run ? ' '.repeat(piece.length) : piece
    })
    .join('')
}

/** The text with spaces in the place of all its code, so that offsets stay as they are. */
export function withoutCode(text: string): string {
  const fences = new FenceTracker()
  return text
    .split('\n')
    .map((line) => (fences.read(line) === 'prose' ? withoutCodeSpans(line) : ' '.repeat(line.length)))
    .join('\n')
}

/** A fence that no line of the code can close. */
export function fenceFor(lines: string[], shortest = '```'): string {
  const character = shortest[0]!
  const longest = lines.reduce((length, line) => {
    const run = /^\s*(`+|~+)/.exec(line)?.[1]
    return run?.startsWith(character) ? Math.max(length, run.length + 1) : length
  }, shortest.length)
  return character.repeat(longest)
}
