import type { Link, Nodes, PhrasingContent, RootContent } from 'mdast'
import { fileName, joinPath, parentPath } from '../../files/paths.js'
import { decodeLoosely, isExternal, splitUrl } from '../../formats/url.js'
import { withoutCode } from '../fences.js'
import { type Group, plainText } from '../nodes.js'
import type { RenderState } from '../render-state.js'
import { titledCallout } from './callouts.js'

export type BlockOptions = Record<string, string | undefined>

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
const headed = (title: string | undefined): Group =>
  element(undefined, title ? [paragraph([{ type: 'strong', children: words(title) }])] : [])

/** Each takes in what follows, up to its `end…` tag. */
export const BLOCKS: Record<string, (options: BlockOptions, page: RenderState, line: number) => RootContent> = {
  hint: ({ style = 'info' }) => titledCallout(style),
  tabs: () => ({ type: 'tabs', children: [] }),
  tab: ({ title }) => ({ type: 'tab', children: [{ type: 'label', word: 'Tab', children: words(title) }] }),
  code: (options) => ({ ...element(), data: { codeOptions: infoOf(options) } }),
  stepper: () => element('ui-steps'),
  step: () => ({ type: 'listItem', spread: true, children: [] }),
  columns: () => element('ui-cards'),
  column: () => element('ui-column'),
  updates: () => element(),
  update: ({ date }) => headed(date),
  'content-ref': ({ url = '' }, page, line) => ({ ...card(pageLink(url, page, line)), data: { dropsBody: true } }),
  'page-ref': ({ page: url = '' }, page, line) => card(pageLink(url, page, line)),
  embed: ({ url, caption }) => card(link(url, caption || url)),
  file: ({ src = '', caption }) => card(link(src, caption || fileName(decodeLoosely(src)))),
}
declare module 'mdast' {
  interface Data {
    /** What `{% code %}` adds to the fence within it. */
    codeOptions?: string
    /** The block's content only repeats its tag. */
    dropsBody?: boolean
  }
}

function infoOf({ title, lineNumbers }: BlockOptions): string {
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

export function apiBlock(name: string, options: BlockOptions, page: RenderState, line: number): Group {
  if (/^(swagger|openapi(-operation|-schemas|-webhook)?|api-method)$/.test(name)) {
    const fix = 'Only its text is shown. Give the OpenAPI file a section of its own instead.'
    page.problems.warnOnce('gitbook api', page.source.origin(line), `GitBook's "${name}" block is not rendered`, fix)
  }
  const { method, path, name: parameter, status, httpCode, summary, description } = options
  return headed(
    [method?.toUpperCase(), path, parameter, status, httpCode, summary, description].filter(Boolean).join(' '),
  )
}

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

/** Finishes a node of a page that has GitBook's markup, once its content is in place. */
export function finishNode(node: Nodes, page: RenderState): void {
  if (node.type === 'group') complete(node)
  if (node.type !== 'link' || node.title !== 'mention') return
  node.title = null
  const title = node.url.includes('#') ? undefined : titleAt(node.url, page, page.originOf(node).file)
  if (title) node.children = words(title)
}
