import { pathWithin } from '../files/paths.js'
import { git } from './run.js'

/** The folder of a commit that most pages of today's `folder` have moved from, as far as git can tell. */
export function formerFolder(root: string, commit: string, folder: string): string | undefined {
  const flags = ['--find-renames', '--diff-filter=R', '--name-status', '-z', '--no-ext-diff']
  const fields = git(root, ['diff', ...flags, commit, 'HEAD', '--', '*.md', '*.mdx', '*.markdown'])?.toString() ?? ''
  const votes = new Map<string, number>()
  for (const [, before = '', now = ''] of fields.matchAll(/R\d*\0([^\0]+)\0([^\0]+)\0/g)) {
    const inside = pathWithin(folder, now)
    // A README that moved in from the root does not make the whole repository the docs of that time.
    if (inside === undefined || !before.endsWith(`/${inside}`)) continue
    const former = before.slice(0, -inside.length - 1)
    votes.set(former, (votes.get(former) ?? 0) + 1)
  }
  return [...votes].sort(([, a], [, b]) => b - a)[0]?.[0]
}
