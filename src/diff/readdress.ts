import { decodeHTMLAttribute } from 'entities/decode'
import type { Site } from '../build/site.js'
import { decodeLoosely, encodePath } from '../formats/url.js'
import { areSameBytes, type PagePair } from './side.js'

const TAG = /<[a-z][^<>]*>/gi
/** The path of a root-relative address that starts an attribute or a member of a `srcset`. */
const PATH = /(?<==["']?|, ?)\/(?!\/)(?:&#\w+;|'(?![\s>])|[^\s"'#?<>])*/g

/**
 * Returns what gives a page's old body the addresses of the new site, so that the only addresses that still differ are
 * those that lead somewhere else. A link follows a page or a file that moved; a file that was replaced gets an address
 * that the new page cannot have.
 */
export function readdresser(base: Site, head: Site, pairs: PagePair[]): (pair: PagePair) => string {
  const newUrls = new Map(base.pages.map(({ url }) => [url, url]))
  for (const { before, after } of pairs) newUrls.set(before.url, after.url)
  const [basePrefix, headPrefix] = [decodeLoosely(base.basePath), decodeLoosely(head.basePath)]
  const keepsAddresses = basePrefix === headPrefix && pairs.every(({ before, after }) => before.url === after.url)

  return ({ before, after }) => {
    const [oldAssets, newAssets] = [new Set(before.assets), new Set(after.assets)]
    const arrivals = [...newAssets].filter((asset) => !oldAssets.has(asset))
    const successorOf = (asset: string): string | undefined => {
      const candidates = newAssets.has(asset) ? [asset] : arrivals
      const index = candidates.findIndex((other) => areSameBytes(base.files.read(asset), head.files.read(other)))
      // Files that move together keep their order, so the next one is found at once.
      return candidates.splice(index, index < 0 ? 0 : 1)[0]
    }
    const newAssetUrls = new Map([...oldAssets].map((old) => [`/${old}`, `/${successorOf(old) ?? `${old}/replaced`}`]))
    if (keepsAddresses && [...newAssetUrls].every(([old, fresh]) => old === fresh)) return before.content

    const readdress = (written: string): string => {
      const address = decodeLoosely(decodeHTMLAttribute(written))
      const url = address.startsWith(basePrefix) ? address.slice(basePrefix.length) : ''
      const newUrl = newAssetUrls.get(url) ?? newUrls.get(url)
      if (newUrl === undefined || headPrefix + newUrl === address) return written
      return encodePath(headPrefix + newUrl)
    }
    return before.content.replace(TAG, (tag) => tag.replace(PATH, readdress))
  }
}
