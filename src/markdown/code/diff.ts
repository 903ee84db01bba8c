import { tokenHtml } from './highlight.js'

const BY_SIGN: Partial<Record<string, string>> = { '+': 'gi', '-': 'gd' }

export function highlightDiff(lines: string[]): string[] {
  // Only in diff's oldest format are `<` and `>` signs. Elsewhere they start a line of HTML.
  const isNormalFormat = /^\d[\d,]*[acd]\d[\d,]*$/.test(lines[0] ?? '')
  return lines.map((line) => {
    if (line.startsWith('@@')) return tokenHtml('gu', line)
    if (/^(?:diff -|index [\da-f]+\.\.|Index: )/.test(line)) return tokenHtml('gh', line)
    if (isNormalFormat) return tokenHtml(line.startsWith('>') ? 'gi' : line.startsWith('<') ? 'gd' : '', line)
    return tokenHtml(BY_SIGN[line.charAt(0)] ?? '', line)
  })
}

/** A diff of code in some language: the signs have a diff's colours, and the rest the language's. */
export function highlightChanges(lines: string[], highlightCode: (lines: string[]) => string[]): string[] {
  const signs = lines.map((line) => /^[-+ ]?/.exec(line)?.[0] ?? '')
  const code = highlightCode(lines.map((line, index) => line.slice(signs[index]?.length)))
  return signs.map((sign, index) => tokenHtml(BY_SIGN[sign] ?? '', sign) + code[index])
}
