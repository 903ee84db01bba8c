import { UserError } from '../problems/problems.js'

/** Reads lines of `NAME=value`. An error never quotes the line, which may be a secret. */
export function parseVariables(text: string, source: string): Record<string, string> {
  const entries = text.split('\n').flatMap((written, index): [string, string][] => {
    const line = written.trim()
    if (line === '' || line.startsWith('#')) return []
    const [, name, value = ''] = /^([A-Za-z_]\w*)[ \t]*=(.*)$/s.exec(line) ?? []
    if (name !== undefined) return [[name, unquote(value.trim())]]
    throw new UserError(`line ${index + 1} of ${source} is not of the form NAME=value`, {
      fix: 'Give each variable one line, and a name of letters, digits and underscores.',
    })
  })
  return Object.fromEntries(entries)
}

function unquote(value: string): string {
  return /^(["'])(.*)\1$/s.exec(value)?.[2] ?? value
}
