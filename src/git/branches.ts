import { git } from './run.js'

/** Says whether a path such as `assets/demo.gif` starts with the name of a branch or tag that has the rest of it. */
export function branchPaths(root: string): (path: string) => boolean {
  let refs: string[] | undefined
  const answers = new Map<string, boolean>()

  function lookUp(path: string): boolean {
    refs ??= git(root, ['for-each-ref', '--format=%(refname)'])?.toString().split('\n') ?? []
    return refs.some((ref) => {
      const name = /^refs\/(?:heads|tags|remotes\/origin)\/(.+)/.exec(ref)?.[1]
      if (name === undefined || !path.startsWith(`${name}/`) || path.includes('\0')) return false
      return Boolean(git(root, ['--literal-pathspecs', 'ls-tree', ref, '--', path.slice(name.length + 1)])?.length)
    })
  }

  return (path) => {
    if (!answers.has(path)) answers.set(path, lookUp(path))
    return answers.get(path) ?? false
  }
}
