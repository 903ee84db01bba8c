/** `(CI)`, or `(continuous integration)` after such letters. */
const IN_BRACKETS = /\((?:([A-Z][A-Za-z\d]{1,6})|(?<=\b([A-Z]{2,6})s? \()([A-Za-z][A-Za-z -]{5,60}))\)/y
const LONGEST_SPELLED_OUT = 80

/** The abbreviations that a text spells out, as "continuous integration (CI)" and "CI (continuous integration)" do. */
export function abbreviationsIn(text: string): [short: string, long: string][] {
  const found: [string, string][] = []
  for (let at = text.indexOf('('); at >= 0; at = text.indexOf('(', at + 1)) {
    IN_BRACKETS.lastIndex = at
    const match = IN_BRACKETS.exec(text)
    if (!match) continue
    const short = (match[1] ?? match[2] ?? '').replace(/(?<=[A-Z])s$/, '')
    const words = match[3] ?? text.slice(Math.max(0, match.index - LONGEST_SPELLED_OUT), match.index)
    const long = spelledOut(short, words.trimEnd())
    if (long) found.push([short, long])
  }
  return found
}

/** The fewest last words that hold the letters in order, the first of them at the start of a word. */
function spelledOut(short: string, text: string): string | undefined {
  const words = text.split(/[ -]/).slice(-short.length - 2)
  const letters = new RegExp(`^${[...short].join('.*?')}`, 'i')
  const endings = words
    .map((_, at) => words.slice(-at - 1))
    .filter((some) => some.every((word) => /^\p{L}+$/u.test(word)))
  const initialsOf = (some: string[]): string => some.map((word) => word.replace(/(?!^)\P{Lu}/gu, '')).join('')
  // Letters inside words are weak evidence: "(Linux)" after "like in a unix" abbreviates nothing.
  const isLoose = (some: string[]): boolean =>
    some.length <= short.length &&
    initialsOf(some).length > 1 &&
    (some.length === 1 || !/[a-z]/.test(short)) &&
    letters.test(some.join(' '))
  const long = (endings.find((some) => letters.test(initialsOf(some))) ?? endings.find(isLoose))?.join(' ')
  return long && long.length > short.length + 2 ? long : undefined
}
