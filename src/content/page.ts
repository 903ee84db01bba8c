import type { FrontMatter } from './front-matter.js'

/** A part of the repository that is served at one URL: the source folder, or one of the config's sections. */
export interface Mount {
  /** A folder or one file, as a path in the repository. */
  source: string
  isFile: boolean
  url: string
  type: 'main' | 'docs' | 'blog' | 'custom'
  title?: string
  /** For its pages that name none. */
  layout?: string
}

/** A page as its source gives it, not yet placed in the site. */
export interface PageFile {
  /** Its path in the repository. A source that generates it makes one up, which no other page has. */
  file: string
  /** The file that holds its text, or that it is generated from. The page's relative links start here. */
  realFile: string
  mount: Mount
  /** Its path in its mount, without the extension. */
  stem: string
  matter: FrontMatter
  body: string
  bodyLine: number
}

export interface RoutedFile extends PageFile {
  /** Without the base path and not percent-encoded. It ends in a slash, but for the 404 page. */
  url: string
  /** Whether it is the page of the folder that it lies in. */
  isIndex: boolean
}

/** One page of a list of posts. */
export interface Listing {
  posts: Page[]
  number: number
  /** Of every page of this list. */
  urls: string[]
  blog: Page
}

export interface Page {
  url: string
  title: string
  layout: string
  matter: FrontMatter
  mount: Mount
  /** None for the lists and the 404 page, which we add. */
  source?: RoutedFile
  /** The built-in content of a page that we generate. */
  generated?: 'folder' | 'posts' | '404'
  listing?: Listing
  /** The blog that it is a post of. */
  blog?: Page
}

export const NOT_FOUND_URL = '/404.html'

/** The file that answers a URL. */
export function outputPathOf(url: string): string {
  return url.endsWith('/') ? `${url.slice(1)}index.html` : url.slice(1)
}

/** Whether a page belongs in lists, feeds and search: written by an author, and not the 404 page. */
export function isListed(page: Page): boolean {
  return page.source !== undefined && page.url !== NOT_FOUND_URL
}

export function newestFirst(a: Page | undefined, b: Page | undefined): number {
  return (b?.matter.day?.time ?? -Infinity) - (a?.matter.day?.time ?? -Infinity) || 0
}
