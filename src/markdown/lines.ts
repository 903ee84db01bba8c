import { FenceTracker } from './fences.js'
import type { Origin } from './rendered.js'

/** A line of Markdown, with the place where it was written. */
export interface Line extends Origin {
  text: string
}

export function dedent(lines: Line[]): Line[] {
  const indent = lines.reduce((least, { text }) => {
    const start = text.search(/\S/)
    return start < 0 ? least : Math.min(least, start)
  }, Infinity)
  return lines.map((line) => ({ ...line, text: line.text.slice(indent) }))
}

/** Without the blank lines at both ends. */
export function trimLines(lines: Line[]): Line[] {
  const isFilled = ({ text }: Line): boolean => text.trim() !== ''
  return lines.slice(Math.max(0, lines.findIndex(isFilled)), lines.findLastIndex(isFilled) + 1)
}

/** The level of each line that is a `#` heading, and 0 for any other. */
export function headingLevels(lines: Line[]): number[] {
  const fences = new FenceTracker()
  return lines.map(({ text }) => (fences.read(text) === 'prose' && /^#{1,6}(?= )/.exec(text)?.[0].length) || 0)
}
