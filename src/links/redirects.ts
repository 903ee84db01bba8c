import { posix } from 'node:path'
import type { Config } from '../config/config.js'
import { outputPathOf, type Page } from '../content/page.js'
import { isSafeUrl } from '../content/routes.js'
import { pathWithin } from '../files/paths.js'
import { decodeLoosely, isExternal, splitUrl, withEndSlashes } from '../formats/url.js'
import type { Place } from '../problems/problem.js'
import type { Problems } from '../problems/problems.js'
import type { Links } from './links.js'
import { urlKey } from './page-index.js'
import type { RedirectRule } from './redirect-rules.js'

interface Redirect {
  from: string
  /** A page, or a URL as the config has it. */
  to: Page | string
  place: Place
}

const LOOP_NAMED = 10

/** By the path of the file that redirects. */
export type Redirects = Map<string, Redirect>

/** The config's redirects, then the pages' own, then a `_redirects` file's, then those that we worked out. A real page wins over all of them. */
export function collectRedirects(
  pages: Page[],
  inferred: [string, Page][],
  rules: RedirectRule[],
  config: Config,
  problems: Problems,
): Redirects {
  const redirects: Redirects = new Map()
  // The imported generator made no page for a folder, so its own redirect from there still applies.
  const written = config.imported ? [...Object.keys(config.redirects), ...rules.map(({ from }) => from)] : []
  const declared = new Set(written.map((from) => oldUrl(from, '/', config)))
  const kept = pages.filter(({ url, generated }) => generated !== 'folder' || !declared.has(url))
  const taken = new Set(kept.map(({ url }) => outputPathOf(url)))

  function add(from: string, to: Redirect['to'], place: Place): void {
    const path = outputPathOf(from)
    if (!taken.has(path) && isSafeUrl(from)) redirects.set(path, { from, to, place })
    taken.add(path)
  }

  function addWritten(written: string, start: string, to: Redirect['to'], place: Place): boolean {
    const from = oldUrl(written, start, config)
    const isPlain = !isExternal(written) && !/[*?#]/.test(written) && isSafeUrl(from)
    const existing = redirects.get(outputPathOf(from))?.to
    if (!isPlain)
      problems.warn(place, `a static site cannot redirect from "${written}"`, 'Give one plain path, like /old/page/.')
    else if (typeof existing === 'object' && existing !== to && written.startsWith('/'))
      problems.warn(place, `"${written}" already redirects to ${existing.url}`, 'Remove it from one of the two pages.')
    else add(from, to, place)
    return isPlain
  }

  for (const [from, to] of Object.entries(config.redirects))
    addWritten(from, '/', to, config.placeOf(['redirects', from]))
  const siblings: [string, Page][] = []
  for (const page of pages) {
    const place = (): Place => page.matter.placeOf(['aliases' in page.matter.fields ? 'aliases' : 'redirect_from'])
    for (const alias of page.matter.aliases) {
      // Generators disagree on whether a bare path starts at the root or beside the page, so both redirect.
      const isBeside = /^\.\.?\//.test(alias)
      const isAdded = addWritten(alias, isBeside ? posix.dirname(page.url) : '/', page, place())
      if (isAdded && !isBeside && !alias.startsWith('/') && 'aliases' in page.matter.fields)
        siblings.push([oldUrl(alias, posix.dirname(page.url), config), page])
    }
  }
  for (const { from, to, place } of rules) add(oldUrl(from, '/', config), to, place)
  for (const [from, page] of [...siblings, ...inferred]) add(from, page, {})
  return redirects
}

function oldUrl(written: string, start: string, { basePath, languagePath }: Config): string {
  const joined = posix.join(start, decodeLoosely(written).normalize())
  const prefixes = [decodeLoosely(basePath), languagePath, ''].map((prefix) => prefix.slice(1))
  const path = `/${prefixes.map((prefix) => pathWithin(prefix, joined.slice(1))).find((rest) => rest !== undefined)}`
  return /\.html?$/.test(path) ? path : /\.md$/.test(path) ? urlKey(path) : withEndSlashes(path)
}

/** Where each redirect ends up, by the path of its file. Chains are collapsed, and a loop is an error. */
export function followRedirects(
  redirects: Redirects,
  links: Links,
  config: Config,
  problems: Problems,
): Map<string, string> {
  const hrefs = new Map<string, string>()
  // A fault in another generator's config does not stop the build.
  const fail: Problems['error'] = (place, ...fault) => {
    const isOurs = !config.imported || (place.file === config.files[0] && place.file !== config.imported.file)
    problems[isOurs ? 'error' : 'warn'](place, ...fault)
  }
  const ends = new Map<Redirect, ChainEnd | undefined>()
  for (const [path, start] of redirects) {
    const end = endOf(start, ends, (to) => redirects.get(outputPathOf(oldUrl(splitUrl(to).path, '/', config))), fail)
    if (!end) continue
    const { to, place, anchor } = end
    if (typeof to !== 'string') hrefs.set(path, links.hrefOf(to) + anchor)
    else if (!isExternal(to) || /^(https?:)?\/\//i.test(to))
      hrefs.set(path, links.resolve({ ...place, kind: 'link', written: to.includes('#') ? to : to + anchor }).href)
    else fail(place, `a redirect cannot lead to "${to}"`, 'Give a path in the site, or a full URL.')
  }
  return hrefs
}

/** A chain's last redirect, and the last anchor on the way there. */
type ChainEnd = Redirect & { anchor: string }

/** Undefined in a loop. `ends` keeps what was found, so each redirect is followed once. */
function endOf(
  start: Redirect,
  ends: Map<Redirect, ChainEnd | undefined>,
  redirectAt: (url: string) => Redirect | undefined,
  fail: Problems['error'],
): ChainEnd | undefined {
  const chain = new Set<Redirect>()
  let next: Redirect | undefined = start
  while (next && !ends.has(next) && !chain.has(next)) {
    chain.add(next)
    next = typeof next.to === 'string' && !isExternal(next.to) ? redirectAt(next.to) : undefined
  }
  const steps = [...chain]
  if (next && chain.has(next)) {
    const urls = [...steps.slice(steps.indexOf(next)), next].map(({ from }) => from)
    const loop = (urls.length > LOOP_NAMED ? [...urls.slice(0, LOOP_NAMED), '…'] : urls).join(' → ')
    fail(next.place, `these redirects form a loop: ${loop}`, 'Point one of them at a page.')
  }
  let end = next ? ends.get(next) : { ...(steps.at(-1) as Redirect), anchor: '' }
  for (const step of steps.reverse()) {
    const anchor = typeof step.to === 'string' ? /#.*/.exec(step.to)?.[0] : undefined
    if (end && !end.anchor && anchor) end = { ...end, anchor }
    ends.set(step, end)
  }
  return end
}
