import { decodeHTMLAttribute } from 'entities/decode'
import { fileName, joinPath, parentPath } from '../../files/paths.js'
import { fromByteString, toByteString } from '../../files/text.js'
import { decodeLoosely, encodePath } from '../../formats/url.js'

type PreviewFiles = Map<string, Uint8Array>

const MEDIA_TYPES =
  'a?png|jpe?g|gif|webp|avif|svg|ico|bmp|tiff?|mp4|m4[av]|webm|mov|og[agv]|mp3|wav|flac|pdf|epub|zip|t?gz|woff2?|[ot]tf'
const MEDIA = new RegExp(`\\.(${MEDIA_TYPES})$`, 'i')
const MEDIA_ENDING = new RegExp(`\\.(?:${MEDIA_TYPES})(?![\\w/%-]|\\.\\w)`, 'gi')
const TEXT = /\.(html?|css|svg|xml|md|txt|[cm]?js|json|webmanifest)$/i
const SCRIPT = /\.([cm]?js|json|webmanifest)$/i
/** Our own scripts and indexes build no URL of a file that an author gave. */
const BUILT_IN = /(^|\/)(_theme|_preview|_search)(\/|\.json$)|^\.docs-action\.json$/
const LONGEST_URL = 2000

/** The images and other media that a site already has, which a preview then uses in place of its own copies. */
export class SharedMedia {
  readonly #basePath: string
  /** Paths in the site, by hash and file name. The name decides the content type, and is that of a download. */
  readonly #paths = new Map<string, string>()

  constructor(basePath: string) {
    this.#basePath = basePath
  }

  /** Offers files of the site to the previews that follow. The hashes must be ours, never an artifact's. */
  offer(hashes: Iterable<[path: string, hash: string]>): void {
    for (const [path, hash] of hashes) {
      if (MEDIA.test(path) && !this.#paths.has(hash + fileName(path))) this.#paths.set(hash + fileName(path), path)
    }
  }

  /** The files of a preview in `folder`, less those that it can do without once its URLs lead to the site's copies. */
  thin(folder: string, files: PreviewFiles, hashes: ReadonlyMap<string, string>): PreviewFiles {
    const copies = new Map<string, string>()
    for (const [path, content] of files) {
      const copy = this.#paths.get(`${hashes.get(path)}${fileName(path)}`)
      // An SVG that names other files would look for them beside the copy.
      const standsAlone = !TEXT.test(path) || !/(href=["']|url\(["']?)(?!["'#]|\w+:)/.test(toByteString(content))
      if (copy !== undefined && standsAlone) copies.set(path, `${this.#basePath}${encodePath(`/${copy}`)}`)
    }
    if (copies.size === 0) return files

    const urls = new Urls(`${this.#basePath}/${folder}/`, copies)
    const thinned: PreviewFiles = new Map()
    for (const [path, content] of files) {
      thinned.set(path, TEXT.test(path) && !copies.has(path) ? urls.redirect(path, content) : content)
    }
    for (const path of copies.keys()) if (!urls.isStillNeeded(path)) thinned.delete(path)
    return thinned
  }
}

/** Rewrites a preview's URLs of shared files, and notes the references to them that it cannot rewrite. */
class Urls {
  readonly #redirected = new Set<string>()
  readonly #relative = new Set<string>()
  readonly #scripts = new Set<string>()

  constructor(
    /** The start of every URL that the build made, with a trailing slash. */
    readonly root: string,
    readonly copies: ReadonlyMap<string, string>,
  ) {}

  redirect(path: string, content: Uint8Array): Uint8Array {
    const text = toByteString(content)
    const pieces: string[] = []
    let done = 0
    for (const { 0: ending, index } of text.matchAll(MEDIA_ENDING)) {
      const end = index + ending.length
      const before = text.slice(Math.max(done, index - LONGEST_URL), end)
      const at = before.lastIndexOf(this.root)
      const target = at < 0 ? '' : pathOf(before.slice(at + this.root.length))
      const copy = this.copies.get(target)
      if (copy === undefined) {
        this.#noteRelative(path, before)
        continue
      }
      this.#redirected.add(target)
      pieces.push(text.slice(done, end - before.length + at), copy)
      done = end
    }
    const rewritten = pieces.join('') + text.slice(done)
    if (!BUILT_IN.test(path)) for (const script of scriptsIn(path, rewritten)) this.#scripts.add(script)
    return done === 0 ? content : fromByteString(rewritten)
  }

  /** A script may name a file in any way, or put together the name of one that no page shows. */
  isStillNeeded(path: string): boolean {
    const name = fileName(path)
    const signs = this.#redirected.has(path) ? [name, encodePath(name)] : [name.slice(name.lastIndexOf('.'))]
    const copy = this.copies.get(path) ?? ''
    const isNamedIn = (script: string): boolean =>
      signs.some((sign) => script.includes(sign) && script.replaceAll(copy, '').includes(sign))
    return this.#relative.has(path) || [...this.#scripts].some(isNamedIn)
  }

  /** A URL may hold spaces and brackets, so each place where it could start is tried. */
  #noteRelative(path: string, before: string): void {
    if (!/\.(html?|css|svg)$/i.test(path)) return
    const quoted = before.slice(Math.max(before.lastIndexOf('"'), before.lastIndexOf('>'), before.length - 300) + 1)
    for (const { 0: start, index } of quoted.matchAll(/^|[\s'(,=]/g)) {
      const target = joinPath(parentPath(path), pathOf(quoted.slice(index + start.length)))
      if (this.copies.has(target)) this.#relative.add(target)
    }
  }
}

/** Structured data is no code, and holds only whole URLs. */
function scriptsIn(path: string, text: string): string[] {
  if (SCRIPT.test(path)) return [text]
  const scripts = text.split(/<script(?![^>]{0,200}ld\+json)/i).slice(1)
  return scripts
    .map((rest) => rest.split(/<\/script/i, 1)[0] ?? '')
    .filter((script) => script.search(MEDIA_ENDING) >= 0)
}

function pathOf(written: string): string {
  return decodeLoosely(decodeHTMLAttribute(fromByteString(written).toString()))
}
