/** The match of a global pattern at or after `from`, or of a sticky one exactly there. */
export function matchFrom(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from
  return pattern.exec(text)
}

/** Where a global pattern next matches, or else the end of the text. */
export function indexFrom(pattern: RegExp, text: string, from: number): number {
  return matchFrom(pattern, text, from)?.index ?? text.length
}

/** Where the run of `characters` that ends at `end` starts. A pattern ending in `+$` would take quadratic time. */
export function startOfRun(characters: string, text: string, end = text.length): number {
  let start = end
  while (start > 0 && characters.includes(text.charAt(start - 1))) start--
  return start
}
