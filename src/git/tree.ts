import { existsSync } from 'node:fs'
import { join, posix } from 'node:path'
import { fileName, joinPath, parentPath, realDiskPath } from '../files/paths.js'
import type { FolderEntry, FileTree } from '../files/tree.js'
import { UserError } from '../problems/problems.js'
import { Blobs } from './blobs.js'
import { requireCommit } from './ref.js'
import { git } from './run.js'

interface GitFolder {
  kind: 'folder'
  path: string
  children: Map<string, GitNode>
  /** The commit of a submodule that has not been listed yet. */
  submodule?: string
}

interface GitFile {
  kind: 'file' | 'link'
  path: string
  id: string
  blobs: Blobs
}

type GitNode = GitFolder | GitFile

const MAX_LINKS_FOLLOWED = 40
const [LINK_MODE, SUBMODULE_MODE, FOLDER_MODE] = ['120000', '160000', '040000']

/** The repository's files as they are at a ref. Neither the working tree nor the index is touched. */
export function gitTree(root: string, ref: string): FileTree {
  return new GitTree(root, ref)
}

class GitTree implements FileTree {
  readonly #root: string
  readonly #ref: string
  readonly #top: GitFolder = { kind: 'folder', path: '', children: new Map() }
  readonly #files: GitFile[] = []
  readonly #batchesByType = new Map<string, number>()

  constructor(root: string, ref: string) {
    this.#root = realDiskPath(root)
    this.#ref = ref
    if (!this.#mount(this.#top, requireCommit(root, ref))) throw this.#unreadable('the files')
  }

  readonly list = (folder: string): FolderEntry[] => {
    const node = this.#find(folder)
    if (node?.kind !== 'folder') return []
    return [...this.#childrenOf(node)]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, { kind, path }]) => ({ name, kind: kind === 'link' ? (this.kind(path) ?? 'unreadable') : kind }))
  }

  readonly kind = (path: string): 'file' | 'folder' | undefined => {
    const kind = this.#find(path)?.kind
    return kind === 'link' ? undefined : kind
  }

  readonly read = (path: string): Buffer => {
    const file = this.#find(path)
    const content = file?.kind === 'file' ? this.#load(file).read(file.id) : undefined
    if (!content) throw this.#unreadable(`"${path}"`)
    return content
  }

  readonly size = (path: string): number => {
    const file = this.#find(path)
    return (file?.kind === 'file' ? this.#load(file).size(file.id) : undefined) ?? 0
  }

  readonly realPath = (path: string): string => {
    return this.#find(path)?.path ?? path
  }

  /** Walks a path name by name, as the operating system does, so `..` in a link starts from where the link lies. */
  #find(path: string): GitNode | undefined {
    const trail: GitNode[] = [this.#top]
    const names = path.split('/').reverse()
    for (let links = 0, name = names.pop(); name !== undefined; name = names.pop()) {
      const folder = trail.at(-1)
      if (folder?.kind !== 'folder') return undefined
      if (name === '..') trail.pop()
      if (name === '..' || name === '.' || name === '') continue
      const node = this.#childrenOf(folder).get(name)
      if (!node) return undefined
      if (node.kind !== 'link') {
        trail.push(node)
        continue
      }
      const target = this.#load(node).read(node.id)?.toString()
      if (!target || target.startsWith('/') || ++links > MAX_LINKS_FOLLOWED) return undefined
      for (const step of target.split('/').reverse()) names.push(step)
    }
    return trail.at(-1)
  }

  /** A submodule is an empty folder unless it is checked out, as on disk. */
  #childrenOf(folder: GitFolder): Map<string, GitNode> {
    const { submodule, path } = folder
    if (submodule) {
      delete folder.submodule
      const checkout = join(this.#root, path)
      if (existsSync(join(checkout, '.git')) && realDiskPath(checkout) === checkout) this.#mount(folder, submodule)
    }
    return folder.children
  }

  #mount(top: GitFolder, commit: string): boolean {
    const checkout = join(this.#root, top.path)
    const listing = git(checkout, ['ls-tree', '-r', '-t', '-z', '--full-tree', commit])?.toString()
    const blobs = new Blobs(checkout, commit)
    const folders = new Map([['', top]])
    for (const [, mode, id = '', inner = ''] of listing?.matchAll(/(\d+) \w+ (\w+)\t([^\0]+)\0/g) ?? []) {
      const [parent, name] = [folders.get(parentPath(inner)), fileName(inner)]
      if (!parent || /^(\.\.?|\.git)$/i.test(name)) continue
      const path = top.path ? `${top.path}/${inner}` : inner
      const node: GitNode =
        mode === FOLDER_MODE || mode === SUBMODULE_MODE
          ? { kind: 'folder', path, children: new Map(), submodule: mode === SUBMODULE_MODE ? id : undefined }
          : { kind: mode === LINK_MODE ? 'link' : 'file', path, id, blobs }
      parent.children.set(name, node)
      if (node.kind === 'folder') folders.set(inner, node)
      else this.#files.push(node)
    }
    return listing !== undefined
  }

  /**
   * Loads a file with its neighbours of the same type: first those beside it, then from one folder further up for
   * each batch. So git runs a few times for any number of pages, and does not read a whole repository for one image.
   */
  #load(file: GitFile): Blobs {
    if (file.blobs.isLoaded(file.id)) return file.blobs
    const type = typeOf(file)
    const batches = this.#batchesByType.get(type) ?? 0
    this.#batchesByType.set(type, batches + 1)
    const folder = parentPath(file.path)
    const ancestor = joinPath(folder, '../'.repeat(Math.max(0, batches - 2)))
    const prefix = /^(\.\.(\/|$)|$)/.test(ancestor) ? '' : `${ancestor}/`
    const isNear = ({ path }: GitFile): boolean => (batches < 2 ? parentPath(path) === folder : path.startsWith(prefix))
    const batch = this.#files.filter((other) => other.blobs === file.blobs && isNear(other) && typeOf(other) === type)
    file.blobs.load(batch.map(({ id }) => id))
    return file.blobs
  }

  #unreadable(what: string): UserError {
    return new UserError(`cannot read ${what} at "${this.#ref}" from git`)
  }
}

function typeOf({ kind, path }: GitFile): string {
  return kind === 'link' ? kind : posix.extname(path)
}
