/** The one file that tells every page of a preview what changed. */
export interface ChangeList {
  /** `url` is for people; `href` has the base path and is percent-encoded. */
  pages: { kind: 'changed' | 'added' | 'moved' | 'removed'; title: string; url: string; href: string }[]
  /** Where the sidebar's sections that hold a change lead. A large site's sidebar has not loaded their entries. */
  sections: string[]
}
