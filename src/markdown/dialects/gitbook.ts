import type { StateBlock } from 'markdown-it'
import type { Link, PhrasingContent, RootContent } from 'mdast'
import { fileName, joinPath, parentPath } from '../../files/paths.js'
import { own } from '../../formats/document.js'
import { decodeLoosely, isExternal, splitUrl } from '../../formats/url.js'
import { withoutCode } from '../fences.js'
import { eachNode, type Group, plainText } from '../nodes.js'
import {
  type BlockRule,
  type Dialect,
  type InlineRule,
  INTERRUPTS,
  lineStart,
  pageIn,
  parseRestOfLine,
  pushBlock,
  pushInline,
  startsWith,
} from '../parser/rules.js'
import type { RenderState } from '../render-state.js'
import { SourceText } from '../source.js'
import { titledCallout } from './callouts.js'

type Options = Record<string, string | undefined>

const TAG = /\{% *(end)?([a-z-]+)((?: +[\w-]+(?:=(?:"(?:\\.|[^"\\\n])*"|'[^'\n]*'|[\w.]+))?)*) *%\}/y
const INCLUDE = /\{% *include +"([./]*\.gitbook\/includes\/[^"<>\n]+)" *%\}/g
const OPTION = /([\w-]+)=(?:"((?:\\.|[^"\\])*)"|'([^']*)'|(\S+))/g
/** What stands between a tag and its end, if that is a caption: one line. */
const CAPTION = /[ \t]*\n?[^\n]{0,2000}\s{0,100}\{% *end([a-z-]+) *%\}/y

const words = (value: string | undefined): PhrasingContent[] => (value ? [{ type: 'text', value }] : [])
const link = (url = '', label = url): Link => ({ type: 'link', url, children: words(label) })
const paragraph = (children: PhrasingContent[], className?: string): RootContent => ({
  type: 'paragraph',
  children,
  data: className ? { hProperties: { className: [className] } } : undefined,
})
const element = (className?: string, children: RootContent[] = []): Group => ({
  type: 'group',
  children,
  data: className ? { hName: 'div', hProperties: { className: [className] } } : undefined,
})
const card = (title: Link): Group => element('card', [paragraph([title], 'ui-card-title')])
const signed = (title: string | undefined): Group =>
  element(undefined, title ? [paragraph([{ type: 'strong', children: words(title) }])] : [])

/** Each takes in what follows, up to its `end…` tag. */
const BLOCKS: Record<string, (options: Options, page: RenderState, line: number) => RootContent> = {
  hint: ({ style = 'info' }) => titledCallout(style),
  tabs: () => ({ type: 'tabs', children: [] }),
  tab: ({ title }) => ({ type: 'tab', children: [{ type: 'label', word: 'Tab', children: words(title) }] }),
  code: (options) => ({ ...element(), data: { codeOptions: infoOf(options) } }),
  stepper: () => element('ui-steps', []),
  step: () => ({ type: 'listItem', spread: true, children: [] }),
  columns: () => element('ui-cards'),
  column: () => element('ui-column'),
  updates: () => element(),
  update: ({ date }) => signed(date),
  'content-ref': ({ url = '' }, page, line) => ({ ...card(pageLink(url, page, line)), data: { dropsBody: true } }),
  'page-ref': ({ page: url = '' }, page, line) => card(pageLink(url, page, line)),
  embed: ({ url, caption }) => card(link(url, caption || url)),
  file: ({ src = '', caption }) => card(link(src, caption || fileName(decodeLoosely(src)))),
}
/** These have an end tag only after a caption. */
const MAY_STAND_ALONE = new Set(['embed', 'file', 'page-ref'])
/** Its blocks for a web API, from three generations of the editor. */
const API_BLOCK = /^(swagger|openapi|api-method)/

declare module 'mdast' {
  interface Data {
    /** What `{% code %}` adds to the fence within it. */
    codeOptions?: string
    /** The block's content only repeats its tag. */
    dropsBody?: boolean
  }
}

function infoOf({ title, lineNumbers }: Options): string {
  return [title && `title=${JSON.stringify(title)}`, lineNumbers === 'true' && 'linenums'].filter(Boolean).join(' ')
}

/** GitBook stores a file's name as the label, and shows the page's title. */
function pageLink(url: string, page: RenderState, line: number): Link {
  return link(url, titleAt(url, page, page.source.origin(line).file) ?? url)
}

function titleAt(url: string, page: RenderState, from: string): string | undefined {
  const { path } = splitUrl(url)
  if (isExternal(url) || !path) return undefined
  const file = joinPath(parentPath(from), decodeLoosely(path), path.endsWith('.md') ? '' : 'README.md')
  if (file.startsWith('..')) return undefined
  page.includes.add(file)
  const text = page.options.readFile(file)?.slice(0, 5000) ?? ''
  const heading = /^# +\S/m.exec(withoutCode(text))
  return heading ? /^# +(.*)/.exec(text.slice(heading.index))?.[1]?.replace(/\\(?=\p{P})|`/gu, '') : undefined
}

function readTag(text: string, at: number, page: RenderState, line: number): [RootContent, end: number] | undefined {
  TAG.lastIndex = at
  const [written, isEnd, name = '', list = ''] = TAG.exec(text) ?? []
  const make = own(BLOCKS, name)
  if (!written || (!make && !API_BLOCK.test(name))) return undefined
  const end = at + written.length
  const closer = `{% end${name} %}`
  page.uses.add('pairs').add('gitbook')
  if (isEnd) return [make ? { type: 'closer', key: closer, text: written } : element(), end]

  const options: Options = {}
  for (const [, key, double, single, bare] of list.matchAll(OPTION)) {
    options[key!] = double?.replace(/\\(.)/g, '$1') ?? single ?? bare
  }
  if (!make) return [apiBlock(name, options, page, line), end]
  const node = make(options, page, line)
  CAPTION.lastIndex = end
  const opens = !MAY_STAND_ALONE.has(name) || CAPTION.exec(text)?.[1] === name
  node.data = { ...node.data, opens: opens ? { text: `{% ${name} %}`, closer } : undefined }
  return [node, end]
}

function apiBlock(name: string, options: Options, page: RenderState, line: number): Group {
  if (/^(swagger|openapi(-operation|-schemas|-webhook)?|api-method)$/.test(name)) {
    const fix = 'Only its text is shown. Give the OpenAPI file a section of its own instead.'
    page.problems.warn(page.source.origin(line), `GitBook's "${name}" block is not rendered`, fix)
  }
  const { method, path, name: parameter, status, httpCode, summary, description } = options
  return signed(
    [method?.toUpperCase(), path, parameter, status, httpCode, summary, description].filter(Boolean).join(' '),
  )
}

const onOwnLine: BlockRule = (state: StateBlock, line, endLine, silent) => {
  if (!startsWith(state, line, '{')) return false
  const [node, end = 0] = readTag(state.src, lineStart(state, line), pageIn(state), line) ?? []
  return !!node && (silent || (pushBlock(state, node, line) && parseRestOfLine(state, line, endLine, end)))
}

/** Only an end tag may follow text on its line. */
const inText: InlineRule = (state, silent) => {
  if (!state.src.startsWith('{%', state.pos) || !/^\{% *end/.test(state.src.slice(state.pos, state.pos + 9)))
    return false
  const [node, end = 0] = readTag(state.src, state.pos, pageIn(state), 0) ?? []
  return !!node && end <= state.posMax && pushInline(state, silent, node, end)
}

/** Finishes a block, once it has its content. */
function complete(node: Group): void {
  const { codeOptions, dropsBody, opens } = node.data ?? {}
  if (dropsBody) {
    const [title, body] = node.children
    const [shown] = title?.type === 'paragraph' ? title.children : []
    // Another site's page has its title only in the link within.
    if (shown?.type === 'link' && plainText(shown) === shown.url && body) shown.children = words(plainText(body))
    Object.assign(node, element('card', node.children.slice(0, 1)))
  }
  if (codeOptions) {
    for (const code of node.children) {
      if (code.type === 'code')
        Object.assign(code, { lang: code.lang ?? 'text', meta: `${code.meta ?? ''} ${codeOptions}` })
    }
  }
  if (opens?.closer === '{% endstepper %}') {
    const steps = node.children.filter((child) => child.type === 'listItem')
    const others = node.children.filter((child) => child.type !== 'listItem')
    node.children = [...others, { type: 'list', ordered: true, spread: true, children: steps, position: node.position }]
  }
}

/** GitBook's blocks, such as `{% hint %}` and `{% tabs %}`, and its links that stand for a page's title. */
export const gitbook: Dialect = {
  prepare(page) {
    const { text, origin } = page.source
    if (text.includes(' "mention")')) page.uses.add('gitbook')
    if (text.includes('.gitbook/includes/'))
      page.source = new SourceText(text.replace(INCLUDE, '<!--@include: $1-->'), origin)
  },
  rules(md) {
    md.block.ruler.before('table', 'gitbook', onOwnLine, INTERRUPTS)
    md.inline.ruler.before('escape', 'gitbook', inText)
  },
  finish(root, page) {
    if (!page.uses.has('gitbook')) return
    eachNode(root, (node) => {
      if (node.type === 'group') complete(node)
      if (node.type !== 'link' || node.title !== 'mention') return
      node.title = null
      const title = node.url.includes('#') ? undefined : titleAt(node.url, page, page.originOf(node).file)
      if (title) node.children = words(title)
    })
  },
}
