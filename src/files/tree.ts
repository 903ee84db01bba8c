export type EntryKind = 'file' | 'folder'

export interface FolderEntry {
  name: string
  /** `unreadable` is a symbolic link that is broken, loops, or leaves the tree. */
  kind: EntryKind | 'unreadable'
  /** Where in the tree a broken link points. */
  brokenTarget?: string
}

/**
 * The files of a repository. Paths are relative to its root (`''`), normalised, and use `/`.
 * Symbolic links are followed while they stay inside; nothing outside is ever read.
 * The functions are own properties, so that one tree can be made from another by spreading it.
 */
export interface FileTree {
  /** A folder's entries, ordered by name; none if there is no such folder. */
  list: (folder: string) => readonly FolderEntry[]
  kind: (path: string) => EntryKind | undefined
  /** Throws a `UserError` if the file cannot be read. */
  read: (path: string) => Buffer
  /** Fills `room` from an offset, and returns the part that was filled. Not every tree can. */
  readPart?: (path: string, start: number, room: Buffer) => Buffer
  /** In bytes. */
  size: (path: string) => number
  /** Where an existing path lies once its symbolic links are followed. */
  realPath: (path: string) => string
}
