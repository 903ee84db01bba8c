const MAX_TRIES = 10_000_000

/**
 * An upper bound on the tries that searching a text of this length takes, or undefined if it may take too many.
 * The engine cannot be stopped once it backtracks, so this is judged from the pattern: a repeated group is refused.
 */
export function costOfSearch(source: string, length: number): number | undefined {
  const shape = source.replace(/\\[^1-9k]|\[(?:\\.|[^\]\\])*\]/gs, 'x').replace(/\(\?(?:<?[=!]|:|<\w+>)/g, '(')
  if (/\)[*+{]|[\\[]/.test(shape)) return undefined
  let tries = source.length * (shape.startsWith('^') && !shape.includes('|') ? 1 : length + 1)
  for (const [choice] of shape.matchAll(/[*+]\??|\{\d*,\d*\}\??|[?|]/g)) {
    tries *= choice === '?' || choice === '|' ? 2 : length + 1
  }
  return tries <= MAX_TRIES ? tries : undefined
}
