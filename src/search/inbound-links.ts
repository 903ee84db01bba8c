import { decodeLoosely } from '../formats/url.js'
import type { SearchPage } from './search-page.js'

interface Inbound {
  /** How many pages link to it. */
  pages: number
  lastSource: string
  /** Anchor → the text of a link → how many links have it. */
  texts: Map<string, Map<string, number>>
}

/** What a site's pages say of each other. */
export class InboundLinks {
  readonly #byUrl = new Map<string, Inbound>()

  add({ url: source, links = [] }: SearchPage): void {
    for (const [href, text] of links) {
      const [url = '', fragment = ''] = href.split('#')
      if (url === source) continue
      let inbound = this.#byUrl.get(url)
      if (!inbound) this.#byUrl.set(url, (inbound = { pages: 1, lastSource: source, texts: new Map() }))
      if (inbound.lastSource !== source) inbound.pages++
      inbound.lastSource = source
      const anchor = fragment && decodeLoosely(fragment)
      const texts = inbound.texts.get(anchor) ?? new Map<string, number>()
      inbound.texts.set(anchor, texts.set(text, (texts.get(text) ?? 0) + 1))
    }
  }

  pagesLinkingTo(url: string): number {
    return this.#byUrl.get(url)?.pages ?? 0
  }

  /** The texts of the links to one anchor, with their counts. Each anchor's are given once. */
  takeTexts(url: string, anchor: string): Iterable<[text: string, count: number]> {
    const texts = this.#byUrl.get(url)?.texts
    const found = texts?.get(anchor)
    texts?.delete(anchor)
    return found ?? []
  }
}
