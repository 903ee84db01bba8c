import ignore from 'ignore'
import picomatch from 'picomatch'
import { costOfSearch } from '../script/regex.js'

const LONGEST_PATH = 300
const MAX_WILDCARDS = 5

export type PathTest = (path: string) => boolean

/** For patterns as in `.gitignore`, one a line. */
export function gitignoreTest(...patterns: (string | undefined)[]): PathTest {
  const lines = patterns.map((text) => text?.replace(/[ \t]+#.*/g, '') ?? '').join('\n')
  const rules = ignore({ allowRelativePaths: true, ignorecase: false }).add(lines)
  return (path) => path !== '' && rules.ignores(path)
}

/** A pattern that could take very long matches nothing. */
export function globTest(pattern: string, options?: picomatch.PicomatchOptions): PathTest {
  const isUsable = pattern !== '' && pattern.length < LONGEST_PATH && pattern.split(/\*+/).length <= MAX_WILDCARDS + 1
  return isUsable ? picomatch(pattern, { noextglob: true, ...options }) : () => false
}

export function regexTest(source: string): PathTest {
  try {
    const pattern = new RegExp(source)
    return (path) => costOfSearch(source, path.length) !== undefined && pattern.test(path)
  } catch {
    return () => false
  }
}
