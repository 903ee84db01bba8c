import { joinPath, parentPath, pathWithin } from '../files/paths.js'
import { decodeLoosely, splitUrl } from '../formats/url.js'
import { splitPrefix, stemOf, urlSegments } from './names.js'
import type { RoutedFile } from './page.js'

/** A link of a page, as written: a URL, or the title that a wiki link names. */
export interface WrittenLink {
  target: string
  /** Whether it opens an item of a list, as in a table of contents. */
  isListed: boolean
}

/** A folder's own page. */
interface IndexPage {
  folder: string
  file: RoutedFile
  links: WrittenLink[]
}

/** An entry of a folder: the name of its file or folder, and its label. */
interface Named {
  name: string
  label: string
}

const INTRODUCTION = /^(intro|introduction|overview|welcome)$/
/** In their order. Other entries come between the two lists. */
const FIRST = [INTRODUCTION, /^get(ting)? ?started$/, /^install(ation|ing)?$/, /^(quick ?start|first steps)$/]
const LAST = [
  /^(contribut(e|ing|ors)|code of conduct)$/,
  /^(change ?log|changes|history|releases|release notes|what'?s new)$/,
  /^(blog|news|posts)$/,
  /^(acknowledge?ments|credits|licen[cs]e)$/,
]
/** `part-2-data`, `ch03`, `2026-03-05-outage` */
const NUMBERED = /^\D{0,12}(?=\d)/

export function isIntroduction(entry: Named): boolean {
  return kindIn([INTRODUCTION], entry) === 0
}

/** Sorts the entries of a folder as a reader would go through them. */
export function inReadingOrder<Entry extends Named>(
  entries: Entry[],
  byText: (a: string, b: string) => number,
  index?: IndexPage,
): Entry[] {
  const links = index && linksByName(index)
  const series = new Map<string | undefined, number>()
  for (const { name } of entries) series.set(NUMBERED.exec(name)?.[0], (series.get(NUMBERED.exec(name)?.[0]) ?? 0) + 1)

  const ranked = entries.map((entry) => {
    const link =
      links?.get(splitPrefix(entry.name).name.normalize().toLowerCase()) ?? links?.get(entry.label.toLowerCase())
    const lead = NUMBERED.exec(entry.name)?.[0]
    const isInSeries = lead !== undefined && series.get(lead) !== 1
    return {
      entry,
      tier: link?.isListed ? 0 : tierOf(entry),
      position: link?.position ?? Infinity,
      text: isInSeries ? entry.name : entry.label,
    }
  })
  ranked.sort(
    (a, b) =>
      a.tier - b.tier || a.position - b.position || byText(a.text, b.text) || byText(a.entry.name, b.entry.name),
  )
  return ranked.map(({ entry }) => entry)
}

/** By the name of the entry that each leads to, or the title that it names. */
function linksByName({ folder, file, links }: IndexPage): Map<string, { position: number; isListed: boolean }> {
  const byName = new Map<string, { position: number; isListed: boolean }>()
  for (const [position, { target, isListed }] of links.entries()) {
    for (const key of [nameAt(target, folder, file), target.toLowerCase()]) {
      // Its place in a list says more than a mention before it.
      if (!byName.has(key) || (isListed && !byName.get(key)?.isListed)) byName.set(key, { position, isListed })
    }
  }
  return byName
}

/** Below 0 for what comes first, and above for what comes last. */
function tierOf(entry: Named): number {
  const first = kindIn(FIRST, entry)
  return first >= 0 ? first - FIRST.length : kindIn(LAST, entry) + 1
}

function kindIn(kinds: RegExp[], { name, label }: Named): number {
  const texts = [name.replace(/[-_]/g, ' ').toLowerCase(), label.toLowerCase()]
  return kinds.findIndex((kind) => texts.some((text) => kind.test(text)))
}

/** The name of the entry of `folder` that a URL leads to or into, in lower case. Empty if there is none. */
function nameAt(url: string, folder: string, { stem, mount }: RoutedFile): string {
  const written = decodeLoosely(splitUrl(url).path)
  const fromRoot = written.startsWith('/') ? (pathWithin(mount.url.slice(1, -1), written.slice(1)) ?? '') : undefined
  const path = stemOf(fromRoot ?? joinPath(parentPath(stem), written)).replace(/\.html$/, '')
  const inFolder = pathWithin(urlSegments(folder).join('/'), urlSegments(path).join('/'))
  return inFolder?.split('/')[0]?.toLowerCase() ?? ''
}
