/** The match of a global pattern at or after `from`, or of a sticky one exactly there. */
export function matchFrom(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from
  return pattern.exec(text)
}
