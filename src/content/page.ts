import { pathWithin } from '../files/paths.js'
import { withEndSlashes } from '../formats/url.js'
import type { Place } from '../problems/problem.js'
import type { FrontMatter } from './front-matter.js'

/** A part of the repository that is served at one URL: the source folder, or one of the config's sections. */
export interface Mount {
  /** A folder or one file, as a path in the repository. */
  source: string
  isFile: boolean
  url: string
  type: 'main' | 'docs' | 'blog' | 'custom' | 'openapi'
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
  /** Where each line of the body was written, if it has been rewritten or generated. */
  origins?: Required<Place>[]
  /** Its text is data, so it has none of the dialects that include, call or run anything. */
  isCommonMark?: boolean
  /** Where one file gives many pages: the anchors of that file that mean this one. */
  fragments?: string[]
  /** The files of the posts that it lists, where an import has chosen them. */
  lists?: string[]
}

export interface RoutedFile extends PageFile {
  /** Without the base path and not percent-encoded. It ends in a slash, unless an import says otherwise. */
  url: string
  /** Where it is served without the import. These redirect to it. */
  formerUrls: string[]
  /** Those of a translation that lie outside its language's folder, such as `/guide.fr/`. They start from the root. */
  formerRootUrls: string[]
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
  /** It has no title of its own, so it is called after its file until a navigation entry names it. */
  isUntitled?: boolean
  /** Its first level-1 heading, where that is the project's name and so not its title. */
  banner?: string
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

/** The mounted folder that holds a path of the repository. */
export function mountOf(mounts: Mount[], path: string): Mount | undefined {
  return mounts.findLast(({ source, isFile }) => !isFile && pathWithin(source, path) !== undefined)
}

export const NOT_FOUND_URL = '/404.html'

/** The file that answers a URL. */
export function outputPathOf(url: string): string {
  if (url.endsWith('/')) return `${url.slice(1)}index.html`
  return /\.html?$/.test(url) ? url.slice(1) : `${url.slice(1)}.html`
}

/** `/a/` from `/a/`, `/a.html` and `/a`: where the pages below a page lie. */
export function folderUrlOf(url: string): string {
  return withEndSlashes(url.replace(/\.html?$/, ''))
}

/** Whether a page belongs in lists, feeds and search: written by an author, and not the 404 page. */
export function isListed(page: Page): boolean {
  return page.source !== undefined && page.url !== NOT_FOUND_URL
}

export function newestFirst(a: Page | undefined, b: Page | undefined): number {
  return (b?.matter.day?.time ?? -Infinity) - (a?.matter.day?.time ?? -Infinity) || 0
}
