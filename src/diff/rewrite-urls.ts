import { decodeHTMLAttribute } from 'entities/decode'
import type { Site } from '../pipeline/site.js'
import { decodeLoosely, encodePath } from '../formats/url.js'
import { FILES_BEFORE } from './markup.js'
import { areSameBytes, type PagePair } from './side.js'

const TAG = /<[a-z][^<>]*>/gi
/** The path of a root-relative URL that starts an attribute or a member of a `srcset`. */
const PATH = /(?<==["']?|, ?)\/(?!\/)(?:&#\w+;|'(?![\s>])|[^\s"'#?<>])*/g

/** For each file that a page showed or linked to, the one with the same bytes that it has now, if any. */
export type Successors = Map<string, string | undefined>

export function assetSuccessors(base: Site, head: Site, { before, after }: PagePair): Successors {
  const [oldAssets, newAssets] = [new Set(before.assets), new Set(after.assets)]
  const arrivals = [...newAssets].filter((asset) => !oldAssets.has(asset))
  const successorOf = (asset: string): string | undefined => {
    const candidates = newAssets.has(asset) ? [asset] : arrivals
    const index = candidates.findIndex((other) => areSameBytes(base.files.read(asset), head.files.read(other)))
    // Files that move together keep their order, so the next one is found at once.
    return index < 0 ? undefined : candidates.splice(index, 1)[0]
  }
  return new Map([...oldAssets].map((asset) => [asset, successorOf(asset)]))
}

/**
 * Returns what gives a page's old body the URLs of the new site, so that the only URLs that still differ are
 * those that lead somewhere else. A link follows a page or a file that moved; a file that was replaced or dropped
 * gets the URL at which a preview keeps its old version.
 */
export function urlRewriter(
  base: Site,
  head: Site,
  pairs: PagePair[],
): (before: string, after: string, assets: Successors) => string {
  const newUrls = new Map(base.pages.map(({ url }) => [url, url]))
  for (const { before, after } of pairs) newUrls.set(before.url, after.url)
  const [basePrefix, headPrefix] = [decodeLoosely(base.basePath), decodeLoosely(head.basePath)]

  return (before, after, assets) => {
    const isSame = before === after && [...assets].every(([old, fresh]) => old === fresh)
    if (isSame) return before
    // A link that was not updated arrives through a redirect, or is reported as dead.
    const stillWritten = new Set(after.match(TAG)?.flatMap((tag) => tag.match(PATH) ?? []))
    const rewrite = (written: string): string => {
      const path = decodeLoosely(decodeHTMLAttribute(written))
      const url = path.startsWith(`${basePrefix}/`) ? path.slice(basePrefix.length) : ''
      const asset = url.slice(1)
      if (assets.has(asset)) return encodePath(`${headPrefix}/${assets.get(asset) ?? FILES_BEFORE + asset}`)
      const newUrl = newUrls.get(url)
      return newUrl === undefined || stillWritten.has(written) ? written : encodePath(headPrefix + newUrl)
    }
    return before.replace(TAG, (tag) => tag.replace(PATH, rewrite))
  }
}
