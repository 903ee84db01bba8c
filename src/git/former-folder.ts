import { pathWithin } from '../files/paths.js'
import { git } from './run.js'

/** Any folder may have had one of these, docs or not. */
const COMMON_NAME = /(^|\/)(readme|changelog)\.\w+$/i

/** The folder of a commit that has since lost the most pages by the names that `folder` has since gained. */
export function formerFolder(root: string, commit: string, folder: string): string | undefined {
  const changed = (status: string): string[] => {
    const flags = ['--no-renames', `--diff-filter=${status}`, '--name-only', '-z']
    const names = git(root, ['diff', ...flags, commit, 'HEAD', '--', '*.md', '*.mdx', '*.markdown'])
    return names?.toString().split('\0') ?? []
  }
  const gained = new Set(changed('A').map((path) => pathWithin(folder, path)))
  const votes = new Map<string, number>()
  for (const path of changed('D').filter((lost) => !COMMON_NAME.test(lost))) {
    const former = Array.from(path.matchAll(/\//g), ({ index }) => path.slice(0, index)).find((above) =>
      gained.has(pathWithin(above, path)),
    )
    if (former !== undefined) votes.set(former, (votes.get(former) ?? 0) + 1)
  }
  return [...votes].sort(([, a], [, b]) => b - a)[0]?.[0]
}
