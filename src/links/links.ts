import { posix } from 'node:path'
import { absoluteUrl, type Remote } from '../config/config.js'
import { sourcesWithoutImport } from '../config/import.js'
import type { Page } from '../content/page.js'
import { joinPath, parentPath, pathWithin } from '../files/paths.js'
import { rawFileUrl } from '../formats/github-url.js'
import { decodeLoosely, encodeLoosely, encodePath, isExternal, splitUrl } from '../formats/url.js'
import type { WikiLink } from '../markdown/rendered.js'
import { didYouMean } from '../problems/nearest.js'
import type { CrossReferences } from './cross-references.js'
import { DeadLinks, type DeadLinkSources, type Reference } from './dead-links.js'
import { dependenciesOf } from './dependencies.js'
import { measureImage, type Size } from './image-size.js'
import { neighbourPath } from './neighbours.js'
import type { Asset } from './publisher.js'
import { remoteUrlOf } from './remote-url.js'
import { type LinkOrigin, type Target, Targets } from './targets.js'

export interface Resolved {
  /** Percent-encoded, with the base path. */
  href: string
  page?: Page
  asset?: Asset
}

export interface LinkSources extends DeadLinkSources {
  crossReferences: CrossReferences
  /** Whether the site has a file at this path, in any language. */
  hasFile: (path: string) => boolean
  /** Adds a file of the repository to the site. */
  publish: (file: string) => { path: string; href: string }
  /** Also publishes a file where it is served without the import. */
  keepFormerPath: (file: string) => void
  /** The URL of a page in another language or version that a path means. */
  findInOtherEdition: (path: string, folder: string) => string | undefined
  /** The id in a translated page for an anchor of its original, given the file that has the link. */
  translateAnchor: (page: Page, anchor: string, file: string | undefined) => string | undefined
}

const LONGEST_PATH = 2000

/** Turns the URLs that authors write into those of the site. */
export class Links {
  readonly crossReferences: CrossReferences
  readonly dead: DeadLinks
  readonly #sources: LinkSources
  readonly #targets: Targets
  readonly #sizes = new Map<string, Size | undefined>()
  readonly #published = new Set<string>()
  readonly #hrefs = new Set<string>()

  constructor(sources: LinkSources) {
    this.#sources = sources
    this.crossReferences = sources.crossReferences
    this.#targets = new Targets(sources)
    this.dead = new DeadLinks(sources, this.#targets)
  }

  /** With no page, the URL is one of the config's and starts from the source folder. */
  resolve(reference: Reference, page?: Page): Resolved {
    const resolved = this.#resolve(reference, page)
    this.#hrefs.add(resolved.href)
    return resolved
  }

  /** Whether a URL came from `resolve`, and so has been checked. */
  hasResolved(href: string): boolean {
    return this.#hrefs.has(href)
  }

  /** Checks a path from the host's root that is published as it is. Returns false if it leads nowhere. */
  checkUrl(url: string, referenceOf: () => Reference): boolean {
    const { config, index, anchorsOf } = this.#sources
    const { path, anchor = '' } = splitUrl(url)
    const inside = pathWithin(decodeLoosely(config.basePath).slice(1), decodeLoosely(path).slice(1))
    const bare = (inside ?? decodeLoosely(path)).replace(/^\/|\/$/g, '')
    const exists = [bare, joinPath(bare, 'index.html'), `${bare}.html`].some((one) => this.#sources.hasFile(one))
    const page = exists && inside !== undefined ? index.atUrl(`/${inside}`) : undefined
    const id = decodeLoosely(anchor)
    if (page && id && anchorsOf(page).find(id) !== id) this.dead.checkAnchorLater(page, id, referenceOf)

    // Outside the base path lie other sites, but a path that this one has was meant for it.
    const isDead = inside === undefined ? exists && bare !== '' && !config.languagePath && !config.versionPath : !exists
    if (!isDead || this.dead.isIgnored(bare)) return true
    this.dead.warn(referenceOf(), 'has no target', exists ? 'Start it with {{ .BasePath }}.' : undefined)
    return false
  }

  #resolve(reference: Reference, page?: Page): Resolved {
    const written = reference.written.trim()
    if (isExternal(written)) return { href: reference.kind === 'image' ? rawFileUrl(written) : written }

    const { path, query, anchor } = splitUrl(written)
    if (path.length > LONGEST_PATH) {
      this.dead.warn({ ...reference, written: `${written.slice(0, 50)}…` }, 'is too long to be a path')
      return { href: encodeLoosely(written) }
    }
    const folders = this.#foldersOf(reference, page)
    const { config, tree } = this.#sources
    const neighbour =
      config.linksToNeighbours &&
      page &&
      reference.kind === 'link' &&
      neighbourPath(path, folders[0] ?? '', config, tree)
    if (neighbour) return { href: neighbour + encodeLoosely(written.slice(path.length)) }
    const origin = { folders, url: page?.url ?? '/', kind: reference.kind }
    const target = path ? this.#targets.find(path, origin) : page && ({ type: 'page', page } satisfies Target)
    const part = anchor && target?.type === 'page' && this.#sources.index.atFragment(target.page, decodeLoosely(anchor))
    if (part) return { href: this.hrefOf(part), page: part }
    // GitHub's view of a page's source, where the anchors are lines.
    const source = target?.type === 'page' && /[?&]plain=1/.test(query) && target.page.source?.realFile
    if (source) {
      const { remote } = config
      if (!remote) return { href: this.hrefOf(target.page), page: target.page }
      return { href: remoteUrlOf(remote, 'blob', source) + encodeLoosely(written.slice(path.length)) }
    }
    // A page that links to itself by its original's name offers that original: `[English](../README.md)`.
    const isToItself =
      config.languagePath && path && anchor === undefined && target?.type === 'page' && target.page === page
    const original = isToItself ? this.#sources.findInOtherEdition(decodeLoosely(path), folders[0] ?? '') : undefined
    if (original !== undefined) return { href: original + encodeLoosely(query) }
    const resolved = path ? this.#place(target, reference, path, origin) : { href: '', page }
    if (target?.type === 'asset') this.#publishDependencies(target.file, page)
    const ending = resolved.page && anchor !== undefined ? this.#anchorIn(resolved.page, anchor, reference) : anchor
    resolved.href += encodeLoosely(ending === undefined ? query : `${query}#${ending}`)
    return resolved
  }

  /** Undefined if no page has that title. */
  resolveWiki(link: WikiLink): string | undefined {
    const { index, problems, pages } = this.#sources
    const hash = index.titled(link.target).length ? -1 : link.target.lastIndexOf('#')
    const title = hash < 0 ? link.target : link.target.slice(0, hash)
    const [page, namesake] = index.titled(title)
    if (!page) {
      const fix = this.dead.suggesting(() =>
        didYouMean(
          title,
          pages.map((other) => other.title),
        ),
      )
      problems.warn(link, `wiki link to "${link.target}" matches no page's title`, fix)
      return undefined
    }
    if (namesake) {
      const message = `wiki link to "${link.target}" matches "${page.source?.file}" and "${namesake.source?.file}", and goes to the first`
      problems.warn(link, message, 'Link to the file instead.')
    }
    if (hash < 0) return this.hrefOf(page)
    const anchor = this.#anchorIn(page, link.target.slice(hash + 1).trim(), {
      ...link,
      kind: 'link',
      written: link.target,
    })
    return `${this.hrefOf(page)}#${encodeLoosely(anchor)}`
  }

  hrefOf({ url }: Pick<Page, 'url'>): string {
    return this.#sources.config.basePath + encodePath(url)
  }

  /** A URL of the site as it must be written in a text that is read away from the site. */
  standalone(href: string): string {
    return absoluteUrl(this.#sources.config, href)
  }

  sizeOf({ asset }: Resolved): Size | undefined {
    if (asset && !this.#sizes.has(asset.file)) this.#sizes.set(asset.file, measureImage(this.#sources.tree, asset.file))
    return asset && this.#sizes.get(asset.file)
  }

  #foldersOf({ file }: Reference, page: Page | undefined): string[] {
    if (!page?.source || file === undefined) return [this.#sources.config.folder]
    const { file: linkedAs, realFile, mount } = page.source
    // A docstring's links start from the page that shows it.
    if (/\.pyi?$/.test(file)) return [...new Set([linkedAs, realFile, file].map(parentPath))]
    if (file !== realFile) return [parentPath(file)]
    return [...new Set([parentPath(realFile), mount.isFile ? this.#sources.config.folder : parentPath(linkedAs)])]
  }

  #place(target: Target | undefined, reference: Reference, path: string, origin: LinkOrigin): Resolved {
    const { config } = this.#sources
    const [folder = ''] = origin.folders
    if (target?.type === 'page') return { href: this.hrefOf(target.page), page: target.page }
    if (target?.type === 'output')
      return { href: this.hrefOf({ url: `/${target.path}`.replace(/\/index\.html$/, '/') }), asset: target.staticFile }
    if (target?.type === 'asset') {
      const { path, href } = this.#sources.publish(target.file)
      return { href, asset: { file: target.file, path } }
    }
    const decoded = decodeLoosely(path)
    const elsewhere = this.#sources.findInOtherEdition(decoded, folder)
    if (elsewhere !== undefined) return { href: elsewhere }
    if (target?.type === 'remote' && config.remote) {
      const href = remoteHref(target, config.remote)
      return { href: reference.kind === 'image' ? rawFileUrl(href) : href }
    }

    const url = this.#urlOfMissing(decoded, folder)
    const isIgnored = this.dead.isIgnored(url, decoded)
    if (!isIgnored) this.dead.reportPath(reference, decoded, target, origin)
    return {
      href: url !== undefined && (isIgnored || path.startsWith('/')) ? this.hrefOf({ url }) : encodeLoosely(path),
    }
  }

  #publishDependencies(first: string, page: Page | undefined): void {
    const { tree, config, publish, keepFormerPath, problems } = this.#sources
    // Only the docs folder is built without the import.
    const wasPage = (file: string): boolean =>
      sourcesWithoutImport(config.folder).some((folder) => pathWithin(folder, file) !== undefined)
    const hasFormerPath = config.imported && page?.source && wasPage(page.source.file)
    const waiting = [first]
    for (const file of waiting) {
      const isNew = !this.#published.has(file)
      if (isNew) publish(file)
      if (hasFormerPath) keepFormerPath(file)
      if (!isNew) continue
      this.#published.add(file)
      for (const next of problems.attempt(() => dependenciesOf(tree, file, config.folder)) ?? []) waiting.push(next)
    }
  }

  /** Where in the site something else would have to provide it. */
  #urlOfMissing(path: string, folder: string): string | undefined {
    if (path.startsWith('/')) return this.#targets.withoutBase(path) ?? posix.normalize(path)
    const inDocs = pathWithin(this.#sources.config.folder, joinPath(folder, path))
    return inDocs === undefined ? undefined : posix.join('/', inDocs, path.endsWith('/') ? '/' : '')
  }

  #anchorIn(page: Page, written: string, reference: Reference): string {
    const anchors = this.#sources.anchorsOf(page)
    const anchor = decodeLoosely(written)
    const id =
      anchors.find(anchor) ?? anchors.find(written) ?? this.#sources.translateAnchor(page, anchor, reference.file)
    // GitHub gives this id to the box around any rendered file.
    if (id === undefined && anchor === 'readme') return 'top'
    if (id === undefined) this.dead.checkAnchorLater(page, anchor, () => reference)
    return id === undefined ? written : id.replaceAll('%', '%25')
  }
}

function remoteHref({ path, kind }: Extract<Target, { type: 'remote' }>, remote: Remote): string {
  if (kind === 'tab') return `${remote.url}/${encodePath(path)}`.replace(/\/$/, '')
  return remoteUrlOf(remote, kind === 'file' ? 'blob' : 'tree', path)
}
