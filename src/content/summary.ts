import { decodeHTMLStrict } from 'entities/decode'
import type { DeclaredNav, NavEntry } from '../config/nav-entry.js'
import { joinPath } from '../files/paths.js'
import { readText } from '../files/text.js'
import type { FileTree } from '../files/tree.js'
import type { Problems } from '../problems/problems.js'
import type { Mount } from './page.js'

const MAX_DEPTH = 50
const LONGEST_ROW = 2000
const HIDDEN = /^---\n\w+:.*?\n---$|<!--.*?(-->|$(?!\n))|^```.*?(^```|$(?!\n))/gms
const DEFINITION = /^\[([^\]\n]+)\]: *<?([^\s>]+).*/gm
const BULLET = /^([ \t]*)(?:[-*+]|\d+[.)])[ \t]+(.*)/
/** A row's first link, whatever stands around it. Its URL may hold spaces. */
const LINK = /^[^[]*\[((?:\\.|\[[^[\]]*\]|[^[\]\\])*)\](?:\(((?:[^()]|\([^()]*\))*)\)|\[([^\]]*)\])/

export function summaryFileOf(tree: FileTree, mount: Mount): string | undefined {
  const entry = tree.list(mount.source).find(({ name, kind }) => kind === 'file' && /^SUMMARY\.(md|MD)$/.test(name))
  return entry && joinPath(mount.source, entry.name)
}

export function readSummary(tree: FileTree, mount: Mount, problems: Problems): DeclaredNav | undefined {
  const summary = summaryFileOf(tree, mount)
  if (summary === undefined) return undefined
  const file = tree.realPath(summary)
  return { file, entries: parseSummary(problems.attempt(() => readText(tree, file, problems)) ?? '') }
}

/** Reads a `SUMMARY.md`: nested lists of links, with headings for parts. */
export function parseSummary(text: string): NavEntry[] {
  const top: NavEntry[] = []
  let open = [{ indent: -1, entries: top }]
  let hasBegun = false

  const visible = text.replace(HIDDEN, (hidden) => hidden.replace(/[^\n]/g, ''))
  const defined = new Map([...visible.matchAll(DEFINITION)].map(([, label, url]) => [label?.toLowerCase(), url]))
  for (const [index, whole] of visible.split('\n').entries()) {
    const row = whole.slice(0, LONGEST_ROW)
    const line = index + 1
    const heading = /^(#+) +(.*)/.exec(row)
    const [, indentation = '', item] = BULLET.exec(row) ?? []
    const [link, words = item ?? '', inline, label] = LINK.exec(row) ?? []

    if (heading) {
      // A first heading of level 1 is the table's own title.
      if (hasBegun || heading[1] !== '#') {
        const part = { title: inlineText(heading[2] ?? ''), line, children: [] }
        top.push(part)
        open = [{ indent: -1, entries: part.children }]
      }
      hasBegun = true
    } else if (item !== undefined || (link && /^[\s*_]*\[/.test(link))) {
      const indent = indentation.replaceAll('\t', '    ').length
      if (item === undefined) open = [{ indent: -1, entries: top }]
      while ((open.at(-1)?.indent ?? -1) >= indent) open.pop()
      const url =
        inline
          ?.replace(/ "[^"]*"\s*$/, '')
          .trim()
          .replace(/^<(.*)>$/, '$1') ?? defined.get((label || words).toLowerCase())
      const entry = { title: inlineText(words), link: url || undefined, line, children: [] }
      open.at(-1)?.entries.push(entry)
      if (item !== undefined && open.length < MAX_DEPTH) open.push({ indent, entries: entry.children })
      hasBegun = true
    }
  }
  return top
}

/** The text of a line of Markdown, without its emphasis, code marks and escapes. */
export function inlineText(markdown: string): string {
  const markup = /`([^`]*)`|\\(\p{P}|\p{S})|(&#?\w+;)|(?<!\w)[*_]+|[*_]+(?!\w)|<a [^>]*>|<\/a>/gu
  return markdown
    .replace(
      markup,
      (_, code?: string, escaped?: string, entity: string = '') => code ?? escaped ?? decodeHTMLStrict(entity),
    )
    .trim()
}
