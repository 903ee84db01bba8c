import { UserError } from '../problems/problems.js'

/** Returns `filled`, unless the variables in a URL have made a script or a document of it. */
export function checkScheme(written: string, filled: string): string {
  const scheme = activeScheme(filled)
  if (scheme === undefined || scheme === activeScheme(written)) return filled
  throw new UserError(`a variable turns this URL into a "${scheme}:" one`, {
    fix: 'Give it a value that starts with https:// or is a path.',
  })
}

/** Browsers skip white space and control characters here. */
function activeScheme(url: string): string | undefined {
  return /^(javascript|vbscript|data):/.exec(url.replace(/[\s\p{Cc}]/gu, '').toLowerCase())?.[1]
}
