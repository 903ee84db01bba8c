import { matchFrom } from '../formats/match-from.js'
import type { Budget } from './limits.js'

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

/** Replaces each match of a global pattern. Unlike `String.replace` it can be stopped halfway, by the budget. */
export function replacing(
  pattern: RegExp,
  replace: (found: string) => string,
): (text: string, budget: Budget) => string {
  return (text, budget) => {
    let result = ''
    let at = 0
    for (let found = matchFrom(pattern, text, 0); found; found = matchFrom(pattern, text, at)) {
      const replacement = replace(found[0])
      budget.spend(8 + replacement.length)
      result += text.slice(at, found.index) + replacement
      at = found.index + found[0].length
    }
    return result + text.slice(at)
  }
}
