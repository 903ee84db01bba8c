import type { Problem } from '../problems/problem.js'

export interface PageChange {
  kind: 'changed' | 'added' | 'moved' | 'removed'
  /** As in `SitePage`; for a removed page, where it was. */
  url: string
  title: string
  /** Where a moved page was. */
  from?: string
  /** The body at the base, for a page that was changed, or moved and changed. */
  contentBefore?: string
}

/** A published URL, or a heading's anchor, that the new site does not answer. */
export interface LostUrl {
  /** As in `SitePage`, with the anchor if only that is lost. */
  url: string
  /** The line that keeps it. */
  line: string
  /** The file that the line goes into, as a path in the repository. */
  file: string
  /** Where in that file, in words: `under [redirects]`. */
  place: string
}

export interface Comparison {
  pages: PageChange[]
  /** Layouts, config, data and static files that differ, as paths in the repository. They touch every page. */
  designFiles: string[]
  /** A sentence for each change to the sidebar, other than the entries of added and removed pages. */
  navigation: string[]
  lostUrls: LostUrl[]
  /** A file of the base's site. */
  readBefore(path: string): Uint8Array | undefined
  /** False if a reader could not tell the two sites apart. */
  changesSite: boolean
  /** The problems that the base does not have, and those that it has too. */
  introduced: Problem[]
  inherited: Problem[]
}
