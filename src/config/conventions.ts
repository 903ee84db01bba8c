/** Rules that no key of `config.toml` sets. They follow from the generator that the site was written for. */
export interface Conventions {
  /** The top of the sidebar lists pages before folders, unless the author has ordered any of them. */
  pagesBeforeFolders: boolean
  /** A page also answers at the URL that moat gives it. */
  keepsMoatUrls: boolean
}

export const PLAIN_CONVENTIONS: Conventions = { pagesBeforeFolders: false, keepsMoatUrls: false }

export const MOAT_CONVENTIONS: Conventions = { pagesBeforeFolders: true, keepsMoatUrls: true }
