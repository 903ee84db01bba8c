import type { Config } from '../../config/config.js'
import type { KeyPath } from '../../formats/document.js'
import { isShallow } from '../../git/history.js'
import { listTags, newestReleases } from '../../git/tags.js'
import type { Compilation } from './read-version.js'
import type { CompileOptions } from '../site.js'

/** An earlier state of the docs, read from git. */
export interface OldVersion {
  title: string
  ref: string
  /** `/v1.9` */
  path: string
  /** Where the config asks for it. */
  key: KeyPath
}

type VersionSettings = Pick<Config, 'versions' | 'version_tags' | 'version_limit' | 'current_version'>

/** Previews, comparisons and the dev server are about today's docs. */
export function skipsOldVersions({ previewPath, lazy, tree }: CompileOptions): boolean {
  return previewPath !== undefined || lazy === true || tree !== undefined
}

/** The versions to build besides today's: the config's refs, then the newest tags. */
export function oldVersionsOf(config: Config, { workspace, options, problems }: Compilation): OldVersion[] {
  const { version_tags: pattern } = config
  const named = namedVersions(config)
  if (skipsOldVersions(options) || (!pattern && named.length === 0)) return []

  const chooseTags = (tags: string[]): string[] => taggedVersions(tags, config).map(({ ref }) => ref)
  const isFetched = options.fetchVersions?.(workspace.root, { pattern, chooseTags, refs: named.map(({ ref }) => ref) })
  const tags = pattern && workspace.hasGit ? listTags(workspace.root, pattern) : []
  if (pattern && tags.length === 0 && !isFetched && (!workspace.hasGit || isShallow(workspace.root))) {
    const reason = workspace.hasGit ? 'the clone is shallow' : 'this is not a git repository'
    const fix = 'Build from a clone with its tags: git fetch --tags.'
    problems.advise(config.placeOf(['version_tags']), `version_tags finds no release, since ${reason}`, fix)
  }
  return [...named, ...taggedVersions(tags, config)]
}

/** Whether a path from the site's root lies where the config may put an old version. */
export function isVersionPath(path: string, settings: VersionSettings): boolean {
  const first = `/${path.split('/')[0]}`
  const isSeries = settings.version_tags !== '' && /^\/v\d+\.\d+$/.test(first)
  return isSeries || namedVersions(settings).some((version) => version.path === first)
}

function namedVersions({ versions }: VersionSettings): OldVersion[] {
  return versions.flatMap(({ title, ref }, index) =>
    ref === undefined ? [] : { title, ref, path: pathOf(title), key: ['versions', index, 'ref'] },
  )
}

/** A series that the config lists itself, or that today's docs are called after, is not built from its tag. */
function taggedVersions(tags: string[], { versions, current_version, version_limit }: VersionSettings): OldVersion[] {
  const titles = [current_version, ...versions.map(({ title }) => title)]
  const taken = new Set(titles.map((title) => title.replace(/^v?/i, 'v')))
  return newestReleases(tags)
    .filter(({ series }) => !taken.has(series))
    .slice(0, version_limit)
    .map(({ tag, series }) => ({ title: series, ref: `refs/tags/${tag}`, path: `/${series}`, key: ['version_tags'] }))
}

function pathOf(title: string): string {
  const words = title.toLowerCase().match(/[a-z\d]+(\.[a-z\d]+)*/g)
  return `/${words?.join('-') ?? Buffer.from(title).toString('hex')}`
}
