import type { Config } from '../config/config.js'
import { sourcesWithoutImport } from '../config/import.js'
import { fileName, joinPath, parentPath, pathWithin } from '../files/paths.js'
import { decodeLoosely, isExternal, withEndSlashes } from '../formats/url.js'
import { Problems } from '../problems/problems.js'
import { indexRank, MARKDOWN_EXTENSION, stemOf, urlSegments } from './names.js'
import { factsOf } from './page-facts.js'
import { folderUrlOf, type Mount, NOT_FOUND_URL, outputPathOf, type PageFile, type RoutedFile } from './page.js'

/** Whether a URL names a place inside the output folder that Pages will serve. */
export function isSafeUrl(url: string): boolean {
  return !/(^|[/\\])(\.\.?|\.git|\.github)([/\\]|$)|\p{Cc}/iu.test(url)
}

/** The URL of a folder or a stem in a mount. */
export function urlIn(mount: Mount, path: string): string {
  return withEndSlashes(mount.url + urlSegments(path).join('/'))
}

/** URLs that differ only in case are one file on most laptops, and no folder can have the name of a page's file. */
function claimKey(url: string): string {
  return outputPathOf(url.toLowerCase().replace(/\/index\.html\/$/, '/'))
}

/** The URLs that are taken. */
export class UrlClaims {
  readonly #owners = new Map<string, string>()

  ownerOf(url: string): string | undefined {
    return this.#owners.get(claimKey(url))
  }

  /** Takes the first of `urls` that is free, else the first with a number added. */
  claim(owner: string, urls: [string, ...string[]]): string {
    let url = urls.find((candidate) => !this.ownerOf(candidate))
    for (let number = 2; url === undefined || this.ownerOf(url); number++) {
      url = urls[0] === '/' ? `/index-${number}/` : urls[0].replace(/(\/|\.html)?$/, `-${number}/`)
    }
    this.#owners.set(claimKey(url), owner)
    return url
  }
}

interface RoutingContext {
  config: Config
  problems: Problems
  titleOf: (file: PageFile) => string | undefined
}

/** Gives every page a URL of its own. */
export function routePages(files: PageFile[], claims: UrlClaims, context: RoutingContext): RoutedFile[] {
  const { config, problems } = context
  const indexes = folderPages(files)
  const routed = files.map((file) => {
    const isIndex = indexes.has(file)
    const imported = config.urlOf && importedUrl(file, { isIndex, title: context.titleOf(file) }, config)
    const chosen = chosenUrl(file, imported ? new Problems() : problems)
    const own = chosen ?? defaultUrl(file, isIndex)
    const former = config.imported ? formerUrlsOf(file, own, isIndex, config) : { formerUrls: [], formerRootUrls: [] }
    // A README that the generator serves under that name is not the home page.
    const isDisplaced = imported !== undefined && folderUrlOf(imported) === `/${file.stem}/` && !file.stem.includes('/')
    const page = { ...file, isIndex: isIndex && !isDisplaced, url: imported ?? own, ...former }
    return { page, strength: chosen || file.mount.isFile ? 2 : isIndex ? 1 : 0 }
  })

  const formerClaims = new UrlClaims()
  for (const { page } of routed.toSorted((a, b) => b.strength - a.strength)) {
    const [wanted, ofFile] = [page.url, withEndSlashes(page.mount.url + page.stem.normalize())]
    page.formerUrls = page.formerUrls.map((url) => formerClaims.claim(page.file, [url, ofFile]))
    const owner = claims.ownerOf(wanted)
    page.url = claims.claim(page.file, [wanted, ofFile])
    if (owner) {
      const message = `this page and "${owner}" would share the URL ${wanted}, so this one is at ${page.url}`
      problems.warn({ file: page.file }, message, 'Rename one, or give it a "url".')
    }
  }
  return routed.map(({ page }) => page)
}

/** The URL that the imported generator gives a page, if that lies in the site. */
export function importedUrl(
  file: PageFile,
  { isIndex, title }: { isIndex: boolean; title: string | undefined },
  { urlOf, languagePath }: Config,
): string | undefined {
  const given = urlOf?.({ ...factsOf(file), isIndex, title }, languagePath)
  if (given === undefined) return undefined
  const url = `/${given.normalize()}`.replace(/\/+/g, '/').replace(/\/index(\.html)?$/, '/')
  if (!isSafeUrl(url)) return undefined
  return /^\/404(\.html)?\/?$/.test(url) ? NOT_FOUND_URL : url
}

/** An import may add sections and languages. Without it, their pages were ordinary ones of the docs folder. */
function formerUrlsOf(
  file: PageFile,
  own: string,
  isIndex: boolean,
  config: Config,
): Pick<RoutedFile, 'formerUrls' | 'formerRootUrls'> {
  const { folder, languagePath, keepsLiteralUrls } = config
  const wasPage = (file.mount.type === 'main' || keepsLiteralUrls) && !/(^|\/)[._](?!index$)/.test(file.stem)
  const urls = wasPage ? [own] : []
  const formerRootUrls: string[] = []
  for (const source of sourcesWithoutImport(folder)) {
    const path = pathWithin(source, file.realFile)
    if (!path || !MARKDOWN_EXTENSION.test(path) || /(^|\/)[._]/.test(path)) continue
    const mount: Mount = { source, isFile: false, url: '/', type: 'main' }
    const plain = { ...file, mount, stem: stemOf(path) }
    const url = chosenUrl(plain, new Problems()) ?? defaultUrl(plain, isIndex)
    if (url.startsWith(`${languagePath}/`)) urls.push(url.slice(languagePath.length))
    else formerRootUrls.push(url)
  }
  return { formerUrls: [...new Set(urls)], formerRootUrls }
}

/** Each folder's own page: its index, else its README. */
function folderPages(files: PageFile[]): Set<PageFile> {
  const best = new Map<string, PageFile>()
  const rank = (file: PageFile): number => indexRank(fileName(file.stem))
  for (const file of files.filter((candidate) => rank(candidate) >= 0)) {
    const folder = `${file.mount.source}\0${parentPath(file.stem)}`
    const bestSoFar = best.get(folder)
    if (!bestSoFar || rank(file) < rank(bestSoFar)) best.set(folder, file)
  }
  return new Set(best.values())
}

export function defaultUrl({ mount, stem }: Pick<PageFile, 'mount' | 'stem'>, isIndex: boolean): string {
  const url = urlIn(mount, isIndex ? parentPath(stem) : stem)
  return /^\/404(\.html)?\/$/.test(url) ? NOT_FOUND_URL : url
}

function chosenUrl({ matter, mount, stem }: PageFile, problems: Problems): string | undefined {
  const key = matter.url === undefined ? 'slug' : 'url'
  const written = matter[key]
  if (written === undefined) return undefined
  if (isExternal(written)) {
    problems.warn(
      matter.placeOf([key]),
      `${key} "${written}" points to another site, so it is ignored`,
      'Rename the field.',
    )
    return undefined
  }

  const start = key === 'url' ? '' : written.startsWith('/') ? mount.url : urlIn(mount, parentPath(stem))
  const path = joinPath(start, decodeLoosely(written).normalize())
  const url = withEndSlashes(path).replace(/\/index\.html\/$/, '/')
  if (isSafeUrl(url)) return url === `${NOT_FOUND_URL}/` ? NOT_FOUND_URL : url
  problems.error(
    matter.placeOf([key]),
    `${key} "${written}" leads out of the site`,
    'Write a plain path, like /guide/setup/.',
  )
  return undefined
}
