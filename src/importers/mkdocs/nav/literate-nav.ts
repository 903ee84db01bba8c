import type { RuleContext } from '../../../config/conventions.js'
import type { NavEntry } from '../../../config/nav-entry.js'
import { parseSummary } from '../../../content/summary.js'
import { joinPath } from '../../../files/paths.js'
import { decodeLoosely, isExternal } from '../../../formats/url.js'
import type { MkdocsConfig } from '../config.js'
import { readLines } from '../lines.js'
import { type FolderRules, itemFor, type NavItem } from './items.js'

const MARKER = /^\s*<!-- ?nav ?-->\s*$/
const WILDCARD = /^(\s*[-*+] +)([^\s[]*\*\S*)\s*$/

/** The name of the files that hold a folder's navigation. */
export function navFileName({ plugins }: MkdocsConfig): string | undefined {
  const plugin = plugins.get('literate-nav')
  return plugin && (plugin.get('nav_file').text ?? 'SUMMARY.md')
}

/** The list of links that literate-nav finds in a folder of the repository. */
export function readLiterateRules(folder: string, config: MkdocsConfig, context: RuleContext): FolderRules | undefined {
  const name = navFileName(config)
  const file = joinPath(folder, name ?? '')
  const lines = name ? readLines(file, context) : undefined
  if (!lines) return undefined
  const start = lines.findIndex(({ text }) => MARKER.test(text))
  const rows = lines.map(({ text }, index) =>
    index > start && /^\s*(?:[-*+]|\d+\.) /.test(text)
      ? text.replace(WILDCARD, (_, bullet: string, pattern: string) => `${bullet}[](${pattern.replaceAll('\\', '')})`)
      : '',
  )
  const itemOf = ({ title, link, line, children }: NavEntry): NavItem => {
    const place = { file, line }
    const own = link ? itemFor(title, isExternal(link) ? link : decodeLoosely(link), place) : { title, place }
    return children.length > 0 ? { ...own, children: children.map(itemOf) } : own
  }
  const items = parseSummary(rows.join('\n')).map(itemOf)
  const hasImplicitIndex = config.plugins.get('literate-nav')?.get('implicit_index').flag
  return { items: hasImplicitIndex ? [itemFor('', '... | {index,README}.md', { file }), ...items] : items }
}
