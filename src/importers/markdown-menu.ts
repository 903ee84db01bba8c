import { allEntries, type NavEntry } from '../config/nav-entry.js'
import { parseSummary } from '../content/summary.js'

const LONGEST_ROW = 2000
const ITEM = /^([ \t]*)(?:[-*+]|\d+[.)])[ \t]+(.*)/
const HEADING = /^ {0,3}(#{1,6}) +(.*)|<summary\b[^>]*>(.*?)(?:<\/summary>|$)/
const BOLD_LABEL = /^(\*\*|__)[^[]*\1:?$/
const LINK = /\]\(|\]\[/
/** Below every heading. */
const LABEL_LEVEL = 7

/**
 * Reads a sidebar that is free Markdown, and not only nested lists: headings, bold lines and `<summary>` name groups,
 * and a line with a link is an entry.
 */
export function parseMenu(text: string): NavEntry[] {
  const rows = text.replace(/<!--[^]*?(?:-->|$)/g, (comment) => comment.replace(/[^\n]/g, '')).split('\n')
  let levels: number[] = []
  const asList = rows.map((whole) => {
    const row = whole.slice(0, LONGEST_ROW)
    const [, indent, item] = ITEM.exec(row) ?? []
    const [isHeading, marks, heading, summary] = (item === undefined && HEADING.exec(row)) || []
    const words = simplified(item ?? heading ?? summary ?? row)
    const isGroup = isHeading || (item === undefined && BOLD_LABEL.test(words))
    if (isGroup) levels = levels.filter((level) => level < (marks?.length ?? LABEL_LEVEL))
    const margin = '  '.repeat(levels.length)
    if (isGroup) levels.push(marks?.length ?? LABEL_LEVEL)
    if (/^ {0,3}([-*_]) *\1 *\1[-*_ ]*$|<\/details>/.test(row)) {
      levels = levels.filter((level) => level < LABEL_LEVEL)
      return ''
    }
    if (/^\[[^\]]+\]: /.test(row)) return row
    return words && (isGroup || item !== undefined || LINK.test(words)) ? `${margin}${indent ?? ''}- ${words}` : ''
  })
  const entries = withLabelsAsGroups(parseSummary(asList.join('\n')))
  // One heading over everything is the sidebar's own title.
  const [only] = entries
  return entries.length === 1 && !only!.link && /^\s*# /.test(rows[only!.line! - 1]!) ? only!.children : entries
}

/** With HTML links as Markdown, and without pictures, other tags, emoji names and the titles of links. */
function simplified(row: string): string {
  return row
    .replace(/<a\s[^<>]*?href=["']([^"']*)["'][^<>]*>(.*?)<\/a>/gi, '[$2]($1)')
    .replace(
      /!\[[^\]]*\]\([^)]*\)|<\/?(?:b|i|em|strong|span|small|su[bp]|img|br|p|div|h\d|font|center|ul|li)\b[^<>]*>/gi,
      '',
    )
    .replace(/(?<![\w/]):[a-z][\w+-]*:(?!\w)/g, '')
    .replace(/ +'[^']*' *\)/g, ')')
    .trim()
}

/** A label with nothing under it heads the entries that follow it. */
function withLabelsAsGroups(entries: NavEntry[]): NavEntry[] {
  const result: NavEntry[] = []
  let group: NavEntry | undefined
  for (const entry of entries) {
    entry.children = withLabelsAsGroups(entry.children)
    if (entry.link && group) group.children.push(entry)
    else {
      result.push(entry)
      group = !entry.link && entry.children.length === 0 ? entry : undefined
    }
  }
  return result
}

/** The pages that some entries list, at any depth. */
export function listedPages(entries: NavEntry[]): string[] {
  return allEntries(entries).flatMap(({ page }) => page || [])
}
