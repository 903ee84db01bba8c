import type { Site, SitePage } from '../pipeline/site.js'
import type { FileTree } from '../files/tree.js'

/** One side of a comparison. */
export interface Side {
  site: Site
  tree: FileTree
}

/** A page that an author wrote. The lists that we generate follow from those, so they are not compared. */
export type WrittenPage = SitePage & { file: string }

export interface PagePair {
  before: WrittenPage
  after: WrittenPage
}

export function writtenPages(site: Site): WrittenPage[] {
  return site.pages.filter((page): page is WrittenPage => page.file !== undefined)
}

export function readIfFile(tree: FileTree, path: string): Buffer | undefined {
  return tree.kind(path) === 'file' ? tree.read(path) : undefined
}

export function areSameBytes(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a && b ? Buffer.compare(a, b) === 0 : a === b
}
