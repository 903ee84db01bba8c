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

export interface Comparison {
  pages: PageChange[]
  /** Layouts, config, data and static files that differ, as paths in the repository. They touch every page. */
  designFiles: string[]
  /** False if a reader could not tell the two sites apart. */
  changesSite: boolean
  /** The problems that the base does not have, and those that it has too. */
  introduced: Problem[]
  inherited: Problem[]
}
