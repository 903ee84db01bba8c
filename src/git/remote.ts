import { statSync } from 'node:fs'
import { join } from 'node:path'
import { git } from './run.js'

/** The web URL of the repository that this one was cloned from, without any credentials that the remote holds. */
export function remoteUrl(root: string): string | undefined {
  const remotes = git(root, ['config', '--get-regexp', '^remote\\..*\\.url$'])?.toString() ?? ''
  const written = (/^remote\.origin\.url (.+)/m.exec(remotes) ?? /^\S+ (.+)/.exec(remotes))?.[1]
  return webUrl(written)
}

/** The web URL for a URL that git clones from. */
export function webUrl(written: string | undefined): string | undefined {
  const url = written?.replace(/^(?:[^@/]+@)?([^/:]+):(?!\/\/)\/?/, 'ssh://$1/')
  if (!url || !/^(https?|ssh|git):/.test(url) || !URL.canParse(url)) return undefined

  const { protocol, origin, hostname, pathname } = new URL(url)
  return (protocol.startsWith('http') ? origin : `https://${hostname}`) + pathname.replace(/(\.git)?\/?$/, '')
}

/** The remote's default branch, as the clone recorded it. */
export function defaultBranch(root: string): string | undefined {
  const prefix = 'refs/remotes/origin/'
  return git(root, ['symbolic-ref', '--quiet', `${prefix}HEAD`])
    ?.toString()
    .trim()
    .slice(prefix.length)
}

/** Whether a work tree is a submodule of another. */
export function isSubmodule(root: string): boolean {
  if (!statSync(join(root, '.git'), { throwIfNoEntry: false })?.isFile()) return false
  return Boolean(git(root, ['rev-parse', '--show-superproject-working-tree'])?.length)
}
