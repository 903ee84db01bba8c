import type { Place } from '../problems/problem.js'

/** A navigation as a file declares it, whichever reader it came from. */
export interface DeclaredNav {
  file: string
  entries: NavEntry[]
  /** Its titles are in the edition's language, wherever its file lies. */
  isTranslated?: boolean
}

/** An entry lies in the file of its navigation, unless it names another. */
export interface NavEntry extends Place {
  /** Empty to use the page's own. */
  title: string
  /** A page's path or another site's URL, as written. None for a group that has no page. */
  link?: string
  /** The `file` of its page, for a reader that has found it. */
  page?: string
  /** A finished URL of this site. The entry only links there: no page has its place at it. */
  href?: string
  badge?: string
  /** A top-level group whose pages show it as their whole sidebar. */
  isSidebar?: boolean
  children: NavEntry[]
}

/** At any depth, each before those below it. */
export function allEntries(entries: NavEntry[]): NavEntry[] {
  return entries.flatMap((entry) => [entry, ...allEntries(entry.children)])
}
