import { fileName, parentPath } from '../files/paths.js'
import { indexRank, splitPrefix } from './names.js'
import type { PageFile } from './page.js'

export interface PageHeading {
  depth: number
  text: string
}

export function firstTopHeading(headings: PageHeading[]): string | undefined {
  return headings.find(({ depth }) => depth === 1)?.text || undefined
}

/** The titles in pages that were written for GitHub, where nothing asks for a level-1 heading of the page's own. */
export function inferredTitles(
  files: PageFile[],
  siteName: string,
  headingsOf: (file: PageFile) => PageHeading[],
): (file: PageFile) => string | undefined {
  const home = files.find((file) => file.mount.url === '/' && isIndex(file) && parentPath(file.stem) === '')
  const topOf = (file: PageFile): string => wordsOf(firstTopHeading(headingsOf(file)) ?? '')
  const projectNames = new Set([wordsOf(siteName), home && topOf(home)].filter(Boolean))
  // One page may be about the project's namesake, such as its command. On several, the name is a banner.
  const bannered = new Set(
    files.filter((file) => file !== home && projectNames.has(topOf(file))).map(({ file }) => file),
  )

  return (file) => {
    const all = headingsOf(file)
    const hasBanner = bannered.size > 1 && bannered.has(file.file)
    const own = hasBanner ? all.slice(all.findIndex(({ depth }) => depth === 1) + 1) : all
    const top = !hasBanner || own[0]?.depth === 1 ? firstTopHeading(own) : undefined
    // A folder's name is a better label than "Guides: contents".
    return top ?? (isIndex(file) ? undefined : headingThatNames(splitPrefix(fileName(file.stem)).name, own))
  }
}

/** The first heading, if it spells the file's name, or has that name in it and every other heading below it. */
function headingThatNames(name: string, [first, ...rest]: PageHeading[]): string | undefined {
  const [wanted, words] = [wordsOf(name), wordsOf(first?.text ?? '')]
  if (!first || !wanted) return undefined
  const isSame = words.replaceAll(' ', '') === wanted.replaceAll(' ', '')
  const isOverAll = ` ${words} `.includes(` ${wanted} `) && rest.every(({ depth }) => depth > first.depth)
  return isSame || isOverAll ? first.text : undefined
}

function isIndex({ stem }: PageFile): boolean {
  return indexRank(fileName(stem)) >= 0
}

function wordsOf(text: string): string {
  return (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join(' ')
}
