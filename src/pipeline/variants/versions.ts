import type { Config } from '../../config/config.js'
import { hasPages } from '../../content/has-pages.js'
import type { FileTree } from '../../files/tree.js'
import { formerFolder } from '../../git/former-folder.js'
import { isShallow } from '../../git/history.js'
import { findCommit, requireCommit } from '../../git/ref.js'
import { listTags, newestReleases } from '../../git/tags.js'
import { Problems, UserError } from '../../problems/problems.js'
import type { BuildContext } from '../context.js'
import type { OldVersion } from '../edition.js'
import type { CompileOptions } from '../site.js'
import type { Workspace } from '../workspace.js'

type VersionSettings = Pick<Config, 'versions' | 'version_tags' | 'version_limit' | 'current_version'>

export function skipsOldVersions({ previewPath, skipOldVersions = false }: CompileOptions): boolean {
  return skipOldVersions || previewPath !== undefined
}

/** The versions to build besides today's: the config's refs, then the newest tags. */
export function oldVersionsOf(config: Config, { workspace, options, problems }: BuildContext): OldVersion[] {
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

/** Where the docs and their config were at a ref. */
export function findOldDocs(
  ref: string,
  workspace: Workspace,
): { commit: string; tree: FileTree; folder: string; toml: ReturnType<Workspace['readConfig']> } {
  const { root, docsFolder } = workspace
  // A fresh clone has only the branch that it checked out under a name of its own.
  const commit = findCommit(root, ref) ?? findCommit(root, `refs/remotes/origin/${ref}`) ?? requireCommit(root, ref)
  const tree = workspace.treeAt(commit)
  const folder = hasPages(tree, docsFolder) ? docsFolder : formerFolder(root, commit, docsFolder)
  if (folder === undefined) throw new UserError(`it has no pages in "${docsFolder || '.'}"`)
  // The file that the options name may be younger than the release.
  const toml = new Problems().attempt(() => workspace.readConfig(tree, folder)) ?? { file: '', bytes: undefined }
  return { commit, tree, folder, toml }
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
