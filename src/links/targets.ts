import { posix } from 'node:path'
import type { Config } from '../config/config.js'
import { MARKDOWN_EXTENSION } from '../content/names.js'
import { type Mount, mountOf, type Page } from '../content/page.js'
import { urlIn } from '../content/routes.js'
import { joinPath, parentPath, pathWithin } from '../files/paths.js'
import { isPrivate } from '../files/private.js'
import type { FileTree } from '../files/tree.js'
import { decodeLoosely } from '../formats/url.js'
import type { PageIndex } from './page-index.js'
import type { Asset } from './publisher.js'
import { isInAbsentSubmodule, repositoryTab } from './remote-url.js'

export type Target =
  | { type: 'page'; page: Page }
  /** A file of the repository, to be published with the site. */
  | { type: 'asset'; file: string }
  /** A file that the site has anyway, or a redirect. */
  | { type: 'output'; path: string; staticFile?: Asset }
  /** Something to be seen on GitHub, by its path below the repository's URL. */
  | { type: 'remote'; path: string; kind: 'file' | 'folder' | 'tab' }
  | { type: 'withheld'; reason: 'draft' | 'private' | 'excluded' }

/** Where a URL stands. */
export interface LinkOrigin {
  /** The folders that a relative path may start from. */
  folders: string[]
  /** The URL that a browser would resolve it against. */
  url: string
  kind: 'link' | 'image'
}

export interface TargetSources {
  tree: FileTree
  config: Config
  mounts: Mount[]
  index: PageIndex
  /** The files of drafts that this build leaves out. */
  drafts: ReadonlySet<string>
  /** Where in the docs folder a path of a language's or a domain's folder shows. */
  seenPath: (path: string) => string
  /** Whether the site has a file or a redirect at this path. */
  hasOutput(path: string): boolean
  staticFileAt(path: string): Asset | undefined
}

/** Finds what the path of a URL means: by file first, as on GitHub, then by URL, as on a site. */
export class Targets {
  readonly #sources: TargetSources
  readonly #base: string
  readonly #prefixes: string[]

  constructor(sources: TargetSources) {
    this.#sources = sources
    const { basePath, languagePath, imported } = sources.config
    this.#base = decodeLoosely(basePath)
    this.#prefixes = languagePath ? [this.#base, languagePath, this.#base.slice(0, -languagePath.length)] : [this.#base]
    // Links from the root were written for the place where the site used to be served.
    const former = decodeLoosely(imported?.basePath ?? '').replace(/^\/?(.*?)\/?$/, '/$1')
    if (former !== '/')
      this.#prefixes.unshift(...(this.#base.startsWith(`${former}/`) ? [this.#base] : []), former + languagePath)
  }

  find(written: string, from: LinkOrigin): Target | undefined {
    const decoded = decodeLoosely(written)
    for (const path of new Set([decoded, written, decoded.replaceAll('\\', '/')])) {
      const target = path.startsWith('/') ? this.#fromRoot(path, from) : this.#fromHere(path, from)
      if (target) return target
    }
    const aliases = Object.entries(this.#sources.config.markdown.pathAliases ?? {})
    return first(aliases, ([prefix, folder]) =>
      decoded.startsWith(prefix) ? this.#atFile(joinPath(folder, decoded.slice(prefix.length)), from) : undefined,
    )
  }

  /** A path from the site's root, without the base path if it has that. */
  withoutBase(path: string): string | undefined {
    const inside = this.#prefixes
      .map((prefix) => pathWithin(prefix.slice(1), posix.normalize(path).slice(1)))
      .find((rest) => rest !== undefined)
    return inside === undefined ? undefined : `/${inside}`
  }

  #fromHere(path: string, from: LinkOrigin): Target | undefined {
    const isUrl = this.#sources.config.linksByUrl && !MARKDOWN_EXTENSION.test(path)
    const page = isUrl && this.#sources.index.atUrl(posix.join(from.url.replace(/[^/]*$/, ''), path))
    if (page) return { type: 'page', page }
    const files = from.folders.map((folder) => joinPath(folder, path))

    const byFile = first(files, (file) => this.#atFile(file, from))
    const isOnlyAFolder = byFile?.type === 'remote' && byFile.kind === 'folder'
    const yieldsToUrl = isOnlyAFolder && (byFile.path === '' || this.#mountOf(byFile.path) !== undefined)
    if (byFile && !yieldsToUrl) return byFile
    const inSection = this.#fromSection(path, from)
    if (inSection) return inSection

    // Links that were written for a URL with no slash at its end start a folder higher.
    const starts = [from.url, posix.dirname(from.url)]
    const byUrl = first(from.url.endsWith('/') ? starts : starts.reverse(), (start) => {
      const url = joinPath(this.#base, start, path)
      return url.startsWith('..') ? undefined : this.#atUrl(this.withoutBase(`/${url}`), path, from)
    })
    // `guide/a.md` may also start from the docs folder. A bare name is more likely a mistake.
    const isFromDocs = /^[^./][^/]*\//.test(path) && MARKDOWN_EXTENSION.test(path)
    const inDocs = isFromDocs ? this.#atFile(joinPath(this.#sources.config.folder, path), from) : undefined
    return byUrl ?? byFile ?? inDocs ?? this.#atTab(files[0] ?? '')
  }

  #fromSection(path: string, from: LinkOrigin): Target | undefined {
    const { config, seenPath } = this.#sources
    if (!config.linksFromSection || !MARKDOWN_EXTENSION.test(path) || /^\.\.?\//.test(path)) return undefined
    const section = this.#mountOf(seenPath(from.folders.at(-1) ?? ''))
    return section && this.#atFile(joinPath(section.source, path), from)
  }

  #atTab(path: string): Target | undefined {
    const tab = repositoryTab(path, this.#sources.config.remote)
    return tab === undefined ? undefined : { type: 'remote', path: tab, kind: 'tab' }
  }

  #fromRoot(path: string, from: LinkOrigin): Target | undefined {
    const { config } = this.#sources
    // To GitHub this leaves the repository's files. A browser would stop at the root.
    if (pathWithin('', joinPath(path)) === undefined)
      return this.#atTab(joinPath(path)) ?? this.#fromRoot(posix.normalize(path), from)
    const paths = [...new Set([posix.normalize(path), this.withoutBase(path) ?? path])]
    const inDocs = (candidate: string): Target | undefined => {
      const target = this.#atFile(joinPath(config.folder, candidate), from)
      return target?.type === 'remote' ? undefined : target
    }
    const inSite =
      this.#fromSection(path, from) ??
      // The docs folder is then only one of several versions, and may not be the one at this URL.
      (config.versionFolders && first(paths, (candidate) => this.#atUrl(candidate, path, from))) ??
      first(paths, (candidate) => inDocs(candidate) ?? this.#atUrl(candidate, path, from))
    const staticFile = inSite?.type === 'output' ? inSite.staticFile : undefined
    if (inSite && !staticFile) return inSite

    // The link may be written for a site that has the docs at /docs/, and the `static` folder beside them at the root.
    const inRepository = first(['', config.folder, joinPath(config.folder, '../static')], (folder) =>
      first(paths, (candidate) => this.#atFile(joinPath(folder, candidate), from)),
    )
    // A file that the link finds without the import too is linked as such, so that it keeps its former path.
    if (inRepository?.type === 'asset' && inRepository.file === staticFile?.file) return inRepository
    return (
      inSite ??
      inRepository ??
      first(paths, (candidate) => this.#atUrl(belowFolderName(candidate, config.folder), path, from))
    )
  }

  #atFile(written: string, from: LinkOrigin): Target | undefined {
    const { tree, index, drafts, config } = this.#sources
    const path = this.#sources.seenPath(written)
    const exact = index.atFile(path)
    if (exact) return { type: 'page', page: exact }

    if (isInAbsentSubmodule(path, config.remote) && this.#isForGitHub(path, from) && !this.#mountOf(path))
      return { type: 'remote', path, kind: 'file' }

    const file = existingSpelling(tree, path)
    if (file !== undefined && isPrivate(tree, file) && !this.#isForGitHub(file, from))
      return { type: 'withheld', reason: 'private' }
    if (file !== undefined && tree.kind(file) === 'file') {
      const page = index.atFile(tree.realPath(file))
      if (page) return { type: 'page', page }
      if (drafts.has(tree.realPath(file))) return { type: 'withheld', reason: 'draft' }
      return this.#isForGitHub(file, from) ? { type: 'remote', path: file, kind: 'file' } : { type: 'asset', file }
    }

    const page = index.nearFile(path) ?? (file === undefined ? undefined : this.#listOf(file))
    if (page) return { type: 'page', page }
    if (drafts.has(`${path}.md`)) return { type: 'withheld', reason: 'draft' }
    if (file === undefined) {
      if ([path, `${path}.md`].some(config.isExcluded)) return { type: 'withheld', reason: 'excluded' }
      const isMarkdown = from.kind === 'link' && tree.kind(`${path}.md`) === 'file'
      return isMarkdown ? { type: 'remote', path: `${path}.md`, kind: 'file' } : undefined
    }
    const home = joinPath(file, 'index.html')
    if (this.#mountOf(file) && tree.kind(home) === 'file') return this.#atFile(home, from)
    return from.kind === 'link' ? { type: 'remote', path: file, kind: 'folder' } : undefined
  }

  #isForGitHub(file: string, from: LinkOrigin): boolean {
    if (from.kind === 'image' || /(^|\/)\.git(\/|$)/i.test(file)) return false
    const inDocs = pathWithin(this.#sources.config.folder, file)
    if (inDocs !== undefined && /^(public|_static)\//.test(inDocs)) return false
    return !this.#mountOf(file) || MARKDOWN_EXTENSION.test(file)
  }

  #atUrl(url: string | undefined, written: string, from: LinkOrigin): Target | undefined {
    if (url === undefined) return undefined
    const page = this.#sources.index.atUrl(url)
    if (page) return { type: 'page', page }
    // A redirect would hide that a link to a Markdown file is dead on GitHub.
    const bare = url.replace(/^\/|\/$/g, '')
    const paths = MARKDOWN_EXTENSION.test(written) ? [bare] : [bare, joinPath(bare, 'index.html'), `${bare}.html`]
    const path = paths.find((candidate) => this.#sources.hasOutput(candidate))
    if (path !== undefined) return { type: 'output', path, staticFile: this.#sources.staticFileAt(path) }
    const target = this.#atFile(joinPath(this.#sources.config.folder, bare), from)
    return target?.type === 'asset' ? target : undefined
  }

  #listOf(folder: string): Page | undefined {
    const mount = this.#mountOf(folder)
    return mount && this.#sources.index.atUrl(urlIn(mount, pathWithin(mount.source, folder) ?? ''))
  }

  #mountOf(path: string): Mount | undefined {
    return mountOf(this.#sources.mounts, path)
  }
}

function belowFolderName(path: string, docsFolder: string): string | undefined {
  const inside = pathWithin(posix.basename(docsFolder), path.slice(1))
  return inside === undefined ? undefined : `/${inside}`
}

/** A path as the tree spells it, whichever Unicode form each of its names is in. */
function existingSpelling(tree: FileTree, path: string): string | undefined {
  if (tree.kind(path)) return path
  if (!/[^ -~]/.test(path)) return undefined
  const folder = existingSpelling(tree, parentPath(path))
  if (folder === undefined) return undefined
  const name = posix.basename(path)
  return [name, name.normalize('NFC'), name.normalize('NFD')]
    .map((form) => joinPath(folder, form))
    .find((form) => tree.kind(form))
}

function first<Item>(items: Item[], find: (item: Item) => Target | undefined): Target | undefined {
  for (const item of items) {
    const target = find(item)
    if (target) return target
  }
  return undefined
}
