import { fileName, joinPath, parentPath } from '../files/paths.js'
import { readText } from '../files/text.js'
import type { FileTree } from '../files/tree.js'
import type { Problem } from '../problems/problem.js'
import { Problems } from '../problems/problems.js'
import { webUrl } from './remote.js'
import { git } from './run.js'

export interface Submodule {
  /** In the outermost repository. */
  path: string
  /** Of its web page. */
  url?: string
  /** The one that it follows, or `HEAD`. */
  branch: string
  isCheckedOut: boolean
}

/** Those that `.gitmodules` declares, each followed by its own. A relative URL starts from `parentUrl`. */
export function declaredSubmodules(tree: FileTree, parentUrl?: string, folder = ''): Submodule[] {
  const [file, ignored] = [joinPath(folder, '.gitmodules'), new Problems()]
  const text = ignored.attempt(() => (tree.kind(file) === 'file' ? readText(tree, file, ignored) : '')) ?? ''
  return text.split(/^[ \t]*\[/m).flatMap((section) => {
    const valueOf = (key: string): string | undefined =>
      new RegExp(`^[ \\t]*${key}[ \\t]*=[ \\t]*(?:"(.*)"|([^#;\\n]*))`, 'im').exec(section)?.slice(1).join('').trim()
    const path = joinPath(folder, valueOf('path') ?? '')
    const isInside = path.length > folder.length && tree.kind(path) === 'folder' && tree.realPath(path) === path
    if (!isInside || !path.startsWith(folder)) return []
    const written = valueOf('url') ?? ''
    const isRelative = /^\.\.?\//.test(written) && URL.canParse(written, `${parentUrl}/`)
    const url = webUrl(isRelative ? new URL(written, `${parentUrl}/`).href : written)
    const branch = valueOf('branch')?.replace(/^\.$/, '') || 'HEAD'
    const isCheckedOut = Boolean(ignored.attempt(() => tree.list(path).length))
    return [{ path, url, branch, isCheckedOut }, ...declaredSubmodules(tree, url, path)]
  })
}

/** The tree, telling `report` of each submodule that is looked into but not checked out. Git leaves those empty. */
export function noticingSubmodules(tree: FileTree, root: string, report: (problem: Problem) => void): FileTree {
  const checked = new Set<string>()
  let declared: Submodule[] | undefined
  const brokenLinks = new Map<string, Map<string, string>>()

  function brokenLinksIn(folder: string): Map<string, string> {
    const links =
      brokenLinks.get(folder) ??
      new Map(tree.list(folder).flatMap(({ name, brokenTarget }) => (brokenTarget ? [[name, brokenTarget]] : [])))
    brokenLinks.set(folder, links)
    return links
  }

  /** Checks the nearest folder that exists, following broken symbolic links. */
  function check(path: string): void {
    if (path === '' || checked.has(path)) return
    checked.add(path)
    const kind = tree.kind(path)
    if (kind === undefined) return check(brokenLinksIn(parentPath(path)).get(fileName(path)) ?? parentPath(path))
    if (kind !== 'folder' || tree.list(path).length > 0) return
    const real = tree.realPath(path)
    if ((declared ??= declaredSubmodules(tree)).some((one) => one.path === real) || isInIndex(root, real))
      report(absent(real))
  }

  return {
    ...tree,
    list(folder) {
      const entries = tree.list(folder)
      if (entries.length === 0) check(folder)
      return entries
    },
    kind(path) {
      const kind = tree.kind(path)
      if (kind === undefined) check(path)
      return kind
    },
  }
}

function isInIndex(root: string, path: string): boolean {
  return git(root, ['--literal-pathspecs', 'ls-files', '--stage', '--', path])?.toString().startsWith('160000') ?? false
}

function absent(path: string): Problem {
  return {
    severity: 'warning',
    file: path,
    message: 'this submodule is not checked out, so the site lacks its files',
    fix: 'Run "git submodule update --init --recursive".',
    unfetched: { kind: 'submodule', path },
  }
}
