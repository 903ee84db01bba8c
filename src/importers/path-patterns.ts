import ignore from 'ignore'
import picomatch from 'picomatch/posix'
import { costOfSearch } from './script/regex.js'

export const MAX_WILDCARDS = 5
const MAX_GLOB_LENGTH = 1000

export type PathTest = (path: string) => boolean

/** For patterns as in `.gitignore`, one a line. */
export function gitignoreTest(...patterns: (string | undefined)[]): PathTest {
  const lines = patterns.map((text) => text?.replace(/[ \t]+#.*/g, '') ?? '').join('\n')
  const rules = ignore({ allowRelativePaths: true, ignorecase: false }).add(lines)
  return (path) => path !== '' && rules.ignores(path)
}

/** A pattern that could take very long matches nothing. */
export function globTest(pattern: string, options?: picomatch.PicomatchOptions): PathTest {
  return pattern !== '' && isQuickGlob(pattern) ? picomatch(pattern, { noextglob: true, ...options }) : () => false
}

/** A glob becomes a regular expression, whose time grows with each wildcard. */
export function isQuickGlob(glob: string): boolean {
  const wildcards = glob.match(/\*+|[+!]/g)?.length ?? 0
  return glob.length <= MAX_GLOB_LENGTH && wildcards <= MAX_WILDCARDS && !/[*+]\(|\)[*+]/.test(glob)
}

export function regexTest(source: string): PathTest {
  try {
    const pattern = new RegExp(source)
    return (path) => costOfSearch(source, path.length) !== undefined && pattern.test(path)
  } catch {
    return () => false
  }
}
