import { joinPath } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'
import type { Mount } from './page.js'

export interface SummaryEntry {
  title: string
  /** As written; none for a part's title or a chapter that is yet to be written. */
  address?: string
  line: number
  children: SummaryEntry[]
}

const MAX_DEPTH = 50
const BULLET = /^([ \t]*)(?:[-*+]|\d+[.)])[ \t]+(.*)/
const LINK = /^[*_]*\[(.*)\]\(\s*(?:<(.*)>|(.*?))(?: +"[^"]*")?\s*\)[*_]*$/

export function summaryFileOf(tree: FileTree, mount: Mount): string | undefined {
  const entry = tree.list(mount.source).find(({ name, kind }) => kind === 'file' && /^SUMMARY\.(md|MD)$/.test(name))
  return entry && joinPath(mount.source, entry.name)
}

/** Reads a table of contents as mdBook and GitBook write it: nested lists of links, with headings for parts. */
export function parseSummary(text: string): SummaryEntry[] {
  const top: SummaryEntry[] = []
  let open = [{ indent: -1, entries: top }]
  let hasBegun = false

  const visible = text.replace(/^---\n\w+:.*?\n---$|<!--.*?(-->|$(?!\n))/gms, (hidden) => hidden.replace(/[^\n]/g, ''))
  for (const [index, row] of visible.split('\n').entries()) {
    const line = index + 1
    const heading = /^(#+) +(.*)/.exec(row)
    const [, indentation = '', item] = BULLET.exec(row) ?? []
    const link = LINK.exec((item ?? row).trim())

    if (heading) {
      // A first heading of level 1 is the table's own title.
      if (hasBegun || heading[1] !== '#') {
        const part = { title: plain(heading[2] ?? ''), line, children: [] }
        top.push(part)
        open = [{ indent: -1, entries: part.children }]
      }
      hasBegun = true
    } else if (item !== undefined || link) {
      const indent = indentation.replaceAll('\t', '    ').length
      if (item === undefined) open = [{ indent: -1, entries: top }]
      while ((open.at(-1)?.indent ?? -1) >= indent) open.pop()
      const address = link?.[2] ?? link?.[3]
      const entry = { title: plain(link?.[1] ?? item ?? ''), address: address || undefined, line, children: [] }
      open.at(-1)?.entries.push(entry)
      if (item !== undefined && open.length < MAX_DEPTH) open.push({ indent, entries: entry.children })
      hasBegun = true
    }
  }
  return top
}

function plain(markdown: string): string {
  const markup = /`([^`]*)`|\\(\p{P}|\p{S})|\*+|(?<!\w)_+|_+(?!\w)|<a [^>]*>|<\/a>/gu
  return markdown.replace(markup, (_, code?: string, escaped?: string) => code ?? escaped ?? '').trim()
}
