import type { Place } from '../../../problems/problem.js'
import type { Setting } from '../../setting.js'
import { globTest, type PathTest, regexTest } from '../../path-patterns.js'

/** An entry of a navigation as MkDocs or one of its plugins has it. Paths start from the folder of its list. */
export interface NavItem {
  title: string
  place: Place
  /** A page, a folder or a URL. */
  target?: string
  children?: NavItem[]
  /** It stands for what no other entry names. */
  rest?: Rest
}

export interface Rest {
  /** A folder's path ends in a slash. Undefined for all. */
  matches?: PathTest
  /** Pages are listed without their folders. */
  isFlat?: boolean
}

/** What a folder's own file says of its navigation. */
export interface FolderRules {
  title?: string
  isHidden?: boolean
  items?: NavItem[]
  /** Its only entry takes its place. */
  collapses?: boolean
  /** Subfolders inherit these. */
  inherited?: InheritedRules
}

export interface InheritedRules {
  isDescending?: boolean
  folders?: 'first' | 'last' | 'mixed'
  isNatural?: boolean
  byTitle?: boolean
  collapsesSingles?: boolean
  isIgnored?: PathTest
}

const MAX_DEPTH = 50

/** A list in the shape of `nav`. */
export function itemsOf(list: Setting, depth = 0): NavItem[] {
  if (depth > MAX_DEPTH) return []
  // MkDocs takes a table for a list, too.
  return [...list.list, list].flatMap((item): NavItem[] => {
    const { place } = item
    if (item !== list && item.text) return [itemFor('', item.text, place)]
    if (item.get('glob').text) return [itemFor('', item.get('glob').text!, place)]
    return item.entries.map(([title, value]) =>
      value.text ? itemFor(title, value.text, place) : { title, place, children: itemsOf(value, depth + 1) },
    )
  })
}

/** awesome-pages writes the rest as `... | flat | pattern`, and the other plugins as a bare pattern. */
export function itemFor(title: string, written: string, place: Place): NavItem {
  const [dots, flat, kind, pattern] = /^\.{3}(?: *\| *(flat)\b)?(?: *\| *(?:(glob|regex)=)?(.+))?$/.exec(written) ?? []
  if (!dots && (!written.includes('*') || written.includes('://'))) return { title, place, target: written }
  const matches = kind === 'regex' ? regexTest(pattern!) : patternTest(dots ? pattern : written)
  const rest = { title: '', place, rest: { matches, isFlat: dots ? !!flat : written.includes('**') } }
  return title ? { title, place, children: [rest] } : rest
}

function patternTest(pattern: string | undefined): PathTest | undefined {
  if (pattern === undefined || pattern === '*') return undefined
  const test = globTest(pattern.replace(/\/$/, ''))
  return (path) => (path.endsWith('/') || !pattern.endsWith('/')) && test(path.replace(/\/$/, ''))
}
