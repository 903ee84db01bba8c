import { git } from './run.js'

export interface Release {
  tag: string
  /** `v1.9` */
  series: string
}

// What stands before the numbers must not end in a digit or a dot, and nothing but build metadata may follow them.
const RELEASE = /^(?:\D*|.*[@/]v?|.*[a-z]-?v?)(\d+)\.(\d+)(?:\.(\d+))?(?:\+[\w.-]+)?$/i
const PRE_RELEASE = /\d\.\d+[-.]?[a-z]/i

export function listTags(root: string, pattern: string): string[] {
  return git(root, ['tag', '--list', '--no-column', '--', pattern])?.toString().split('\n').filter(Boolean) ?? []
}

/** The newest release of each minor series, newest first. Pre-releases are left out. */
export function newestReleases(tags: string[]): Release[] {
  const releases = tags.flatMap((tag) => {
    const [, major, minor, patch = '0'] = (PRE_RELEASE.test(tag) ? null : RELEASE.exec(tag)) ?? []
    return major ? [{ tag, major: Number(major), minor: Number(minor), patch: Number(patch) }] : []
  })
  releases.sort((a, b) => b.major - a.major || b.minor - a.minor || b.patch - a.patch)
  return releases
    .filter(({ major, minor }, at) => releases[at - 1]?.major !== major || releases[at - 1]?.minor !== minor)
    .map(({ tag, major, minor }) => ({ tag, series: `v${major}.${minor}` }))
}
