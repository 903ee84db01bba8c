import { compileSite } from '../pipeline/build.js'
import { type CompileOptions, type Outcome, UNPUBLISHED } from '../pipeline/site.js'
import { hasPages } from '../content/has-pages.js'
import { folderTree } from '../files/folder-tree.js'
import { joinPath } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'
import { changedFiles } from '../git/changes.js'
import { gitTree } from '../git/tree.js'
import { baseTree } from './base-tree.js'
import { findCheckout, repositoryPath, type Checkout } from '../git/checkout.js'

/** The build of the ref that a site is compared with. */
export interface Base extends Outcome {
  /** The docs had no pages yet. */
  isEmpty: boolean
  tree: FileTree
  /** What the new site is read from. */
  headTree: FileTree
  checkout: Checkout
  /** Where the config is, or would be, as a path in the repository. */
  configFile: string
}

/** Throws a `UserError` if git does not have the ref. A caller that knows what changed since then can say so. */
export async function readBase(options: CompileOptions, ref: string, known?: ReadonlySet<string>): Promise<Base> {
  const checkout = findCheckout(options)
  const { root, source } = checkout
  const committed = gitTree(root, ref)
  const headTree = options.tree ?? folderTree(root)
  const changed = options.tree ? undefined : (known ?? changedFiles(root, ref))
  const tree = changed ? baseTree(committed, headTree, changed) : committed
  // The history of `HEAD` is read already, and serves the base too, but it forgets the old names of a deleted file.
  const hasDeletion = !changed || [...changed].some((file) => !headTree.kind(file))
  const { site, problems } = await compileSite({
    ...options,
    ...UNPUBLISHED,
    tree,
    historyRef: hasDeletion ? ref : undefined,
    strict: false,
    onProgress: undefined,
  })
  return {
    site,
    problems,
    isEmpty: !site && !hasPages(tree, source),
    tree,
    headTree,
    checkout,
    configFile: repositoryPath(checkout, options.config || undefined) ?? joinPath(source, 'config.toml'),
  }
}
