import type { Config } from '../config/config.js'
import { isShallow } from '../git/history.js'
import { listTags, newestReleases } from '../git/tags.js'
import type { Problems } from '../problems/problems.js'
import type { CompileOptions } from './site.js'
import type { Workspace } from './workspace.js'

/** An earlier state of the docs, read from git. */
export interface OldVersion {
  title: string
  ref: string
  /** `/v1.9` */
  path: string
}

/** The versions to build besides today's: the config's refs, then the newest tags. */
export async function oldVersionsOf(
  workspace: Workspace,
  config: Config,
  options: CompileOptions,
  problems: Problems,
): Promise<OldVersion[]> {
  const { version_tags: pattern, version_limit: limit } = config
  const named = config.versions.flatMap(({ title, ref }) =>
    ref === undefined ? [] : [{ title, ref, path: pathOf(title) }],
  )
  const onlyCurrent = options.previewPath !== undefined || options.lazy || options.tree
  if (onlyCurrent || (!pattern && named.length === 0)) return []

  await options.fetchVersions?.({ pattern, refs: named.map(({ ref }) => ref) })
  const releases = pattern && workspace.hasGit ? newestReleases(listTags(workspace.root, pattern)) : []
  if (pattern && releases.length === 0 && (!workspace.hasGit || isShallow(workspace.root))) {
    const message = `version_tags finds no release, since ${workspace.hasGit ? 'the clone is shallow' : 'this is not a git repository'}`
    problems.warn(config.placeOf(['version_tags']), message, 'Build from a clone with its tags: git fetch --tags.')
  }
  const tagged = releases
    .slice(0, limit)
    .map(({ tag, series }) => ({ title: series, ref: `refs/tags/${tag}`, path: `/${series}` }))
  const taken = new Set([...config.versions.map(({ title }) => title), ...named.map(({ path }) => path)])
  return [...named, ...tagged.filter(({ title, path }) => !taken.has(title) && !taken.has(path))]
}

function pathOf(title: string): string {
  const name = title
    .toLowerCase()
    .replace(/[^a-z\d.]+/g, '-')
    .replace(/^[.-]+|[.-]+$/g, '')
  return `/${name || Buffer.from(title).toString('hex')}`
}
