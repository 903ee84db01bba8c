import { watch, type FSWatcher } from 'node:fs'
import { join } from 'node:path'
import { folderTree } from '../../files/folder-tree.js'
import { joinPath, parentPath, pathWithin } from '../../files/paths.js'
import { Problems } from '../../problems/problems.js'

export interface WatcherEvents {
  onChange(): void
  /** The system has no watches left for a folder. */
  onLimit(folder: string): void
}

/** What editors and tools write beside a file while they work. */
const SCRATCH = /^\.|^#.*#$|^\d{4,}$|~$|\.(sw.|tmp|bak|crswap)$|___jb_|^node_modules$/

/**
 * Watches a build's inputs through the folders that hold them. A file's own watch would be lost when an editor saves by
 * renaming, and a recursive one would cover node_modules.
 */
export class Watcher {
  readonly #root: string
  readonly #events: WatcherEvents
  readonly #watchers = new Map<string, FSWatcher>()
  #inputs: () => string[] = () => []
  /** The inputs, where their symbolic links lead, and the folders above both. */
  #paths = new Set<string>()
  /** The folders that the build listed, in which a new name matters. */
  #listed = new Set<string>()

  constructor(root: string, events: WatcherEvents) {
    this.#root = root
    this.#events = events
  }

  /** Returns whether it began to watch any folder, which may have changed unseen since the build read it. */
  watch(inputs: () => string[]): boolean {
    const tree = folderTree(this.#root)
    const problems = new Problems()
    const isFolder = (path: string): boolean => problems.attempt(() => tree.kind(path)) === 'folder'
    const realPath = (path: string): string => problems.attempt(() => tree.realPath(path)) ?? path
    const paths = inputs().flatMap((path) => [path, realPath(path)])
    this.#inputs = inputs
    this.#listed = new Set(paths.filter(isFolder))
    this.#paths = new Set([''])
    for (let path of paths) for (; !this.#paths.has(path); path = parentPath(path)) this.#paths.add(path)

    const folders = new Set([...this.#paths].filter(isFolder))
    this.#stop((folder) => !folders.has(folder))
    const count = this.#watchers.size
    for (const folder of folders) if (!this.#watchers.has(folder)) this.#start(folder)
    return this.#watchers.size > count
  }

  #start(folder: string): void {
    try {
      const watcher = watch(join(this.#root, folder), (event, name) => this.#notice(folder, event, name))
      this.#watchers.set(folder, watcher)
      watcher.on('error', () => this.#stop((other) => other === folder))
    } catch (error) {
      // Any other fault means that the folder has just gone, which its parent's watch tells.
      if (['ENOSPC', 'EMFILE'].includes((error as NodeJS.ErrnoException).code ?? '')) this.#events.onLimit(folder)
    }
  }

  #stop(isUnwanted: (folder: string) => boolean): void {
    for (const [folder, watcher] of this.#watchers) {
      if (!isUnwanted(folder)) continue
      watcher.close()
      this.#watchers.delete(folder)
    }
  }

  #notice(folder: string, event: string, name: string | null): void {
    if (name === null) return this.#events.onChange()
    const path = joinPath(folder, name)
    // A watch stays with a folder that was moved or deleted, not with its path.
    if (event === 'rename' && this.#watchers.has(path)) this.#stop((other) => pathWithin(path, other) !== undefined)
    if (this.#paths.has(path)) return this.#events.onChange()
    if (!this.#listed.has(folder)) return
    // A lazy build reads a static file only once a browser has asked for it.
    if ((event === 'rename' && !SCRATCH.test(name)) || this.#inputs().includes(path)) this.#events.onChange()
  }
}
