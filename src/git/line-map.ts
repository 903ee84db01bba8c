import { git } from './run.js'

const HUNK = /^@@ -\d+(?:,(\d+))? \+(\d+)(?:,(\d+))? @@/gm

/** Gives the number that a line of a checked-out file has in another version of it, if that has the line. */
export type LineMap = (file: string, line: number) => number | undefined

/** From HEAD to another commit. Where git cannot compare the two, no line is found. */
export function lineMapTo(root: string, commit: string): LineMap {
  const flags = ['--no-renames', '--no-ext-diff', '--no-textconv', '--no-color']
  const diff = (...args: string[]): string | undefined =>
    git(root, ['--literal-pathspecs', 'diff-tree', '-r', ...flags, ...args])?.toString()
  const differing = diff('--name-only', '-z', commit, 'HEAD')?.split('\0')
  const patches = new Map<string, string | undefined>()

  return (file, line) => {
    if (!differing?.includes(file)) return differing && line
    if (!patches.has(file)) patches.set(file, diff('-p', '-U0', '--text', commit, 'HEAD', '--', file))
    let shift = 0
    for (const [, removed = 1, start, added = 1] of patches.get(file)?.matchAll(HUNK) ?? []) {
      // A hunk that adds nothing names the line before it.
      const first = Number(start) + (added === '0' ? 1 : 0)
      if (line < first) break
      if (line < first + Number(added)) return undefined
      shift += Number(removed) - Number(added)
    }
    return line + shift
  }
}
