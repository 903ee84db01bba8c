import { type ConfigFile, merged, parseConfigFile } from '../../config/config-file.js'
import type { Settings } from '../../config/schema.js'
import { hasPages } from '../../content/has-pages.js'
import { asLiteral } from '../../env/interpolate.js'
import type { FileTree } from '../../files/tree.js'
import { type Fields, isFields, own } from '../../formats/document.js'
import { formerFolder } from '../../git/former-folder.js'
import { findCommit, requireCommit } from '../../git/ref.js'
import { Problems, UserError } from '../../problems/problems.js'
import type { Compilation } from './read-version.js'
import { plainSource, type Source } from './source.js'

// Hugo and Zola call their config `config.toml` too, and ask for one of these.
const FOREIGN_KEY = /^(title|base_?url)$/i

/** The docs at a ref, with their own config. What names the site is taken from today's where that one is silent. */
export function oldSource(ref: string, today: Settings, compilation: Compilation): Source & { commit: string } {
  const { root, docsFolder } = compilation.workspace
  // A fresh clone has only the branch that it checked out under a name of its own.
  const commit = findCommit(root, ref) ?? findCommit(root, `refs/remotes/origin/${ref}`) ?? requireCommit(root, ref)
  const tree = compilation.workspace.treeAt(commit)
  const folder = hasPages(tree, docsFolder) ? docsFolder : formerFolder(root, commit, docsFolder)
  if (folder === undefined) throw new UserError(`it has no pages in "${docsFolder || '.'}"`)

  const file = ownConfig(tree, folder, compilation)
  return { ...plainSource(tree, folder, { ...file, data: inheriting(file.data, today) }), commit }
}

function ownConfig(tree: FileTree, folder: string, { workspace, problems }: Compilation): ConfigFile {
  // The file that the options name may be younger than the release.
  const { file = '', bytes } = new Problems().attempt(() => workspace.readConfig(tree, folder)) ?? {}
  const config = parseConfigFile(file, bytes, problems)
  const isForeign = !('site_name' in config.data) && Object.keys(config.data).some((key) => FOREIGN_KEY.test(key))
  return isForeign ? parseConfigFile(file, undefined, problems) : config
}

function inheriting(data: Fields, { site_name, repo_url, lang, theme, sites }: Settings): Fields {
  // What a domain excludes today must not show in its past either.
  const tables = Object.entries(sites).map(([key, { hostname, exclude, site_name }]) => {
    const then = isFields(data.sites) ? own(data.sites, key) : undefined
    const table = isFields(then) ? then : {}
    const excludes = [table.exclude ?? [], exclude].flat()
    return [
      key,
      { ...(site_name !== undefined && { site_name: asLiteral(site_name) }), ...table, hostname, exclude: excludes },
    ] as const
  })
  const identity = { site_name: asLiteral(site_name), repo_url, lang, theme: { accent: theme.accent } }
  return { ...merged(identity, data), sites: Object.fromEntries(tables), default_site: undefined }
}
