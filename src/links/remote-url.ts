import type { Config, Remote } from '../config/config.js'
import { MARKDOWN_EXTENSION } from '../content/names.js'
import { joinPath, pathWithin } from '../files/paths.js'
import { encodePath } from '../formats/url.js'
import type { Submodule } from '../git/submodules.js'

const TABS = `actions activity archive blame blob branches commit commits community compare contribute contributors
  deployments discussions edit find fork forks graphs issues labels milestone milestones network new packages pkgs projects
  pull pulls pulse raw releases search security settings stargazers tags tree watchers wiki workflows`.split(/\s+/)

/** The URL of a file or folder on GitHub. One that lies in a submodule has it in that submodule's repository. */
export function remoteUrlOf(remote: Remote, view: 'blob' | 'tree' | 'edit', path: string): string {
  const submodule = submoduleOf(remote, path)
  const { url, branch } = submodule ?? remote
  const inside = pathWithin(submodule?.path ?? '', path)
  return inside ? `${url}/${view}/${encodePath(`${branch}/${inside}`)}` : `${url}`
}

/** An imported config's rule for edit links knows nothing of submodules. */
export function editUrlOf({ remote, editUrlOf: imported }: Config, file: string): string {
  const own = remote ? remoteUrlOf(remote, 'edit', file) : ''
  return submoduleOf(remote, file) ? own : (imported?.(file) ?? own)
}

function submoduleOf(remote: Remote | undefined, path: string): Submodule | undefined {
  return remote?.submodules.findLast((one) => one.url && pathWithin(one.path, path) !== undefined)
}

/**
 * On GitHub a file lies below `blob/main/`, so `../../issues` leads from the root to one of the repository's tabs, and
 * `../assets/a.png` to a file on the branch `assets`. Given such a path, returns the part below the repository's URL.
 */
export function repositoryTab(path: string, remote: Remote | undefined): string | undefined {
  if (!path.startsWith('../')) return undefined
  if (remote?.isOnBranch(path.slice(3))) return `blob/${path.slice(3)}`
  const repository = remote?.url.split('/').slice(3).join('/') || 'owner/name'
  // `../../issues` one folder down is a step short, and so dead on GitHub, but it can mean nothing else.
  const isShort = path.split('/')[1] !== '..'
  if (isShort && MARKDOWN_EXTENSION.test(path)) return undefined
  const tab = pathWithin(repository, joinPath(repository, isShort ? 'blob' : 'blob/main', path))
  return (tab === '' && !isShort) || TABS.includes(tab?.split('/')[0] ?? '') ? tab : undefined
}

/** Whether a path lies in a submodule that is not checked out, where nothing can be looked up. */
export function isInAbsentSubmodule(path: string, remote: Remote | undefined): boolean {
  return remote?.submodules.some((one) => one.url && !one.isCheckedOut && pathWithin(one.path, path)) ?? false
}
