import { git } from './run.js'

export interface Release {
  tag: string
  /** `v1.9` */
  series: string
}

// Only build metadata may follow the numbers. Anything else makes a pre-release.
const VERSION = /(?<![\d.])(\d+)\.(\d+)(?:\.(\d+))?(.*)/

export function listTags(root: string, pattern: string): string[] {
  return git(root, ['tag', '--list', '--no-column', '--', pattern])?.toString().split('\n').filter(Boolean) ?? []
}

/** The newest release of each minor series, newest first. Pre-releases are left out. */
export function newestReleases(tags: string[]): Release[] {
  const releases = tags.flatMap((tag) => {
    const withoutPackage = tag.slice(Math.max(tag.lastIndexOf('@'), tag.lastIndexOf('/')) + 1)
    const [, major, minor, patch = '0', rest = ''] = VERSION.exec(withoutPackage.replace(/^v\./i, 'v')) ?? []
    if (!major || !/^(\+|$)/.test(rest)) return []
    return { tag, series: `v${major}.${minor}`, major: Number(major), minor: Number(minor), patch: Number(patch) }
  })
  releases.sort((a, b) => b.major - a.major || b.minor - a.minor || b.patch - a.patch)
  return releases
    .filter(({ major, minor }, at) => releases[at - 1]?.major !== major || releases[at - 1]?.minor !== minor)
    .map(({ tag, series }) => ({ tag, series }))
}
