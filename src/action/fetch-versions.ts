import type { WantedVersions } from '../pipeline/site.js'
import { isShallow } from '../git/history.js'
import { findCommit } from '../git/ref.js'
import { fetchFromOrigin, listAtOrigin } from './github/git-origin.js'
import { log, problemOf, warn } from './log.js'
import type { Step } from './step.js'

const PURPOSE = { what: 'fetch the old versions', fix: 'Check out with "fetch-depth: 0".' }
const COMMIT = /^([\da-f]{40}|[\da-f]{64})$/

/** Fetches those tags and refs of the old versions that a shallow checkout lacks. Returns whether it has looked. */
export function fetchVersions(step: Step, root: string, { pattern, chooseTags, refs }: WantedVersions): boolean {
  if (!isShallow(root)) return false
  const orWarn = <Result>(work: () => Result): Result | undefined => {
    try {
      return work()
    } catch (error) {
      return void warn(problemOf(error))
    }
  }
  const list = (patterns: string[]): string[] => (patterns.length ? listAtOrigin(step, root, patterns, PURPOSE) : [])
  const fetch = (refspecs: string[]): void => orWarn(() => fetchFromOrigin(step, root, refspecs, PURPOSE))

  orWarn(() => {
    const tags = list(pattern ? [`refs/tags/${pattern}`] : []).map((ref) => ref.slice('refs/tags/'.length))
    const named = list(refs).filter((ref) => refs.includes(ref) || refs.includes(ref.replace(/^refs\/\w+\//, '')))
    const missing = [...new Set([...chooseTags(tags), ...named])].filter((ref) => !findCommit(root, localName(ref)))
    if (missing.length === 0) return
    log(`Fetching ${missing.join(', ')} for the old versions.`)
    fetch(missing.map((ref) => `+${ref}:${localName(ref)}`))
  })
  // One at a time, since a commit that does not exist fails the whole fetch.
  for (const commit of refs.filter((ref) => COMMIT.test(ref) && !findCommit(root, ref))) fetch([commit])
  return true
}

function localName(ref: string): string {
  return ref.replace(/^refs\/heads\//, 'refs/remotes/origin/')
}
