import type { StateBlock } from 'markdown-it'
import type { Callout, Group, TabNode, Tabs } from '../nodes.js'
import {
  type BlockRule,
  type Dialect,
  indentOf,
  INTERRUPTS,
  lineText,
  pageIn,
  pushBlock,
  pushLabel,
  pushParent,
  pushText,
  startsWith,
} from '../parser/rules.js'
import { parseAttributeList } from './attribute-lists.js'
import { callout, defaultTitle, isCalloutWord } from './callouts.js'
import { openContainers, tabLabel } from './tab-labels.js'
import { elementOf } from './slash-blocks.js'

const OPENING = /^(:{3,}|\/{3,})[ \t]*(?:\{\.?(?:callout-)?([\w-]+)([^{}]*)\}|([\p{L}_][\p{L}\w.-]*))(.*)$/u
const TAB_GROUPS = new Set(['code-group', 'codegroup', 'code-tabs', 'tabs', 'tab-set'])
const TABS = new Set(['tab', 'tab-item', 'code-group-item'])
/** These only tell their generator to leave the content alone, or to set it differently. */
const PLAIN = new Set([
  'raw',
  'v-pre',
  'div',
  'section',
  'article',
  'center',
  'caption',
  'figure-caption',
  'table-caption',
  'define',
  'html',
])

interface Opening {
  marker: string
  name: string
  title: string
  /** The body of a container that ends on its own line. */
  text?: string
  options: Record<string, string>
}

const container: BlockRule = (state, line, endLine, silent) => {
  if (!startsWith(state, line, ':') && !startsWith(state, line, '/')) return false
  const written = lineText(state, line).trimEnd()
  if (/^:{3,}$/.test(written) || (state.env.hasSlashBlocks && /^\/{3,}$/.test(written))) {
    pageIn(state).uses.add('pairs')
    if (!silent) openContainers(state).pop()
    return silent || pushBlock(state, { type: 'closer', key: written, text: written }, line)
  }
  const opening = readOpening(written)
  if (!opening) return false
  if (pageIn(state).options.markdown?.calloutBlocks?.includes(opening.name)) {
    Object.assign(opening, { name: 'admonition', options: { type: opening.name } })
  }
  if (!isKnownContainer(opening.name) && !isUnknownContainer(state, line, opening, silent)) return false
  return silent || pushOpening(state, line, endLine, opening)
}

function readOpening(written: string): Opening | undefined {
  const [, marker, braced, inBraces, bare, after = ''] = OPENING.exec(written) ?? []
  if (!marker) return undefined
  const name = braced ?? bare!
  let rest = after.trim()
  if (rest.endsWith(` ${marker}`)) return { marker, name, title: '', text: rest.slice(0, -marker.length), options: {} }
  const list = /\{([^{}]*)\}$/.exec(rest)
  const trailing = list && (list[1] === 'open' ? { open: '' } : parseAttributeList(list[1]!))
  if (trailing) rest = rest.slice(0, list.index).trimEnd()
  const options = { ...parseAttributeList(inBraces ?? ''), ...trailing }
  const title = after.startsWith('[') && rest.endsWith(']') ? rest.slice(1, -1) : rest.replace(/^\| */, '')
  return { marker, name, title: title || (options.title ?? ''), options }
}

export function isKnownContainer(name: string): boolean {
  return isCalloutWord(name) || name === 'admonition' || [TAB_GROUPS, TABS, PLAIN].some((names) => names.has(name))
}

/** One that is never closed is rather a plugin's directive, which stays in sight. */
function isUnknownContainer(state: StateBlock, line: number, { marker, name }: Opening, silent: boolean): boolean {
  if (marker.startsWith('/')) return isUnknownBlock(state, line, `${marker} ${name}`, silent)
  const page = pageIn(state)
  const isClosed = !name.includes('.') && (state.env.hasCloser ??= /^[ \t>]*:::+[ \t]*$/m.test(state.src)) === true
  if (!silent) {
    const fix = isClosed ? 'Its content is shown without it.' : 'It stays as text: a build runs no plugins.'
    page.problems.warnOnce(`container ${name}`, page.source.origin(line), `unknown container "${marker} ${name}"`, fix)
  }
  return isClosed
}

/** Only a line of slashes below it tells a `///` block from a comment of Rust or C#. */
function isUnknownBlock(state: StateBlock, line: number, opening: string, silent: boolean): boolean {
  const isBlock = /^\/+ *[\w-]+ *(?:\||$)/.test(lineText(state, line))
  if (!isBlock || (state.env.hasSlashCloser ??= /^[ \t>]*\/{3,}[ \t]*$/m.test(state.src)) !== true) return false
  const { problems, source } = pageIn(state)
  const message = `unknown block "${opening}"`
  if (!silent) problems.warnOnce(message, source.origin(line), message, 'Its content is shown without it.')
  return true
}

function pushOpening(state: StateBlock, line: number, endLine: number, opening: Opening): true {
  const { marker, name, title, text, options } = opening
  let next = line + 1
  if (marker.startsWith('/')) {
    state.env.hasSlashBlocks = true
    for (; next < endLine && indentOf(state, next) >= indentOf(state, line) + 4; next++) {
      const [, key, value] = /^([a-z_]+):(.*)$/.exec(lineText(state, next)) ?? []
      if (!key) break
      options[key] = value!.trim()
    }
  }
  const word = options.type ?? (name === 'admonition' ? 'note' : name)
  const node = nodeFor(name, word, options)
  node.data = { ...node.data, opens: text ? undefined : { text: `${marker} ${name}`, closer: marker } }
  if (name === 'html' && marker.startsWith('/')) Object.assign(node.data, elementOf(title))
  if (!text) openContainers(state).push(name)
  if (options.id) node.data.hProperties = { ...node.data.hProperties, id: options.id }
  pageIn(state).uses.add('pairs')
  return pushParent(state, node, line, () => {
    const hasLabel = node.type === 'callout' || node.type === 'tab'
    if (hasLabel) pushLabel(state, line, title, defaultTitle(word))
    const paragraph = text ?? (hasLabel || node.type === 'tabs' || name === 'html' ? '' : title)
    if (paragraph)
      pushParent(state, { type: 'paragraph', children: [] }, line, () => pushText(state, paragraph.trim(), line))
    state.line = next
  })
}

function nodeFor(name: string, word: string, options: Record<string, string>): Callout | Group | TabNode | Tabs {
  if (TAB_GROUPS.has(name)) return { type: 'tabs', children: [] }
  if (TABS.has(name)) return { type: 'tab', startsGroup: options.new === 'true', children: [] }
  if (isCalloutWord(name) || name === 'admonition') {
    const isOpen = options.open !== undefined && options.open !== 'false'
    return callout(word, name.toLowerCase() === 'details' ? (isOpen ? 'open' : 'closed') : undefined)
  }
  return { type: 'group', children: [], data: { hName: 'div', hProperties: { className: [name] } } }
}

/** `::: tip Title` of VitePress and Docusaurus, and `/// tip | Title` of MkDocs, each up to its closing line. */
export const containers: Dialect = {
  rules(md) {
    md.block.ruler.before('fence', 'container', container, INTERRUPTS)
    md.block.ruler.before('fence', 'tab_label', tabLabel, INTERRUPTS)
  },
}
