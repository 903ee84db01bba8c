import { stemOf } from '../../content/names.js'
import { fileName } from '../../files/paths.js'
import { decodeLoosely } from '../../formats/url.js'

const WIKI_URL = /https:\/\/github\.com\/[\w.-]+\/[\w.-]+\/wiki(?![\w-])\/?/gi

/** A wiki has no folders: a page's name finds it anywhere, in any case, with spaces or hyphens. */
export class PageNames {
  readonly #files = new Map<string, string>()
  /** Where the wiki was on GitHub, in lower case. */
  readonly #ownUrl: string | undefined

  /** `texts` are searched for the wiki's own URL. */
  constructor(files: string[], texts: string[]) {
    for (const file of files.toReversed()) this.#files.set(keyOf(stemOf(fileName(file))), file)
    this.#ownUrl = this.#findOwnUrl(texts)
  }

  /** The file of the page that a name, or a URL of this wiki, means. */
  find(written: string): string | undefined {
    const isOwn = this.#ownUrl !== undefined && `${written.toLowerCase()}/`.startsWith(`${this.#ownUrl}/`)
    const name = isOwn ? written.slice(this.#ownUrl.length + 1) || 'Home' : written
    if (name.includes('//')) return undefined
    const path = stemOf(decodeLoosely(name).replace(/^(\.\.?\/)*(wiki\/)?|\/$/g, ''))
    return (
      this.#files.get(keyOf(path)) ??
      (isOwn || !path.includes('/') ? undefined : this.#files.get(keyOf(fileName(path))))
    )
  }

  /** The wiki whose URLs most often name one of these pages. Every wiki has a Home, so that says nothing. */
  #findOwnUrl(texts: string[]): string | undefined {
    const scores = new Map<string, number>()
    for (const text of texts) {
      for (const { 0: url, index } of text.matchAll(WIKI_URL)) {
        const name = /^[^\s#)\]>"|]*/.exec(text.slice(index + url.length, index + url.length + 300))![0]
        const key = url.toLowerCase().replace(/\/$/, '')
        if (!/^(home)?$/i.test(name)) scores.set(key, (scores.get(key) ?? 0) + (this.find(name) ? 1 : -1))
      }
    }
    const [url, score = 0] = [...scores].sort(([, a], [, b]) => b - a)[0] ?? []
    return score >= 2 ? url : undefined
  }
}

function keyOf(name: string): string {
  return name
    .trim()
    .normalize()
    .toLowerCase()
    .replace(/[\s/\u2010]/g, '-')
}
