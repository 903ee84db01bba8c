import type { Paragraph, Root, RootContent } from 'mdast'
import { MAX_NESTING, tooDeep } from '../limits.js'
import { type AnyParent, childrenOf, type Closer, holdsText } from '../nodes.js'
import type { RenderState } from '../render-state.js'

/**
 * Containers, components and shortcodes are parsed as a lone opening node and a closer, so that no rule has to look
 * ahead past code. This moves what lies between them into the opening node.
 */
export function pairUp(root: Root, page: RenderState): void {
  const pairing = new TagPairing(page, spareClosers(root))
  pairing.fill(root, 0)
  pairing.reportUnclosed()
}

/** For each `:::`, how many like it follow that no later opening needs. */
function spareClosers(root: Root): Map<Closer, number> {
  const after = new Map<Closer, number>()
  const spare = new Map<string, number>()
  function visit(node: RootContent): void {
    if (!('children' in node && holdsText(node))) childrenOf(node).toReversed().forEach(visit)
    const key = node.type === 'closer' ? node.key : node.data?.opens?.closer
    if (!key?.startsWith(':::')) return
    const count = spare.get(key) ?? 0
    if (node.type === 'closer') after.set(node, count)
    spare.set(key, node.type === 'closer' ? count + 1 : Math.max(0, count - 1))
  }
  root.children.toReversed().forEach(visit)
  return after
}

class TagPairing {
  /** The nodes that wait for their closer, outermost first. */
  readonly #open: AnyParent[] = []
  /** Nodes that ended with their list item or quote. Their closer may still come next. */
  #cutShort: AnyParent[] = []

  constructor(
    private readonly page: RenderState,
    private readonly spareAfter: Map<Closer, number>,
  ) {}

  /** Returns the closers that belong to a node outside `parent`, as when a formatter indented one into a list. */
  fill(parent: AnyParent, depth: number): Closer[] {
    const open = this.#open
    const base = open.length
    const escaped: Closer[] = []
    const inText = holdsText(parent)
    const children = inText ? parent.children : parent.children.flatMap(splitParagraph)
    parent.children = []
    const place = (node: RootContent): void => {
      const target = open.length > base ? open.at(-1)! : parent
      ;(target.children as RootContent[]).push(node)
    }
    const close = (closer: Closer): void => {
      if (this.#forgive(closer)) return
      const index = this.#openerOf(closer)
      if (index < 0) place(this.#stray(closer, inText))
      else if (index < base) escaped.push(closer)
      else this.#end(this.#outermostEndedBy(closer, index, base), closer)
    }

    for (const child of children) {
      if (child.type === 'closer') {
        close(child)
        continue
      }
      this.reportUnclosed()
      place(child)
      if (!('children' in child)) continue
      if (depth + open.length > MAX_NESTING) throw tooDeep(this.page.originOf(child))
      if (child.type === 'group' || child.type === 'shortcode') child.inline ||= inText
      const closers = this.fill(child, depth + 1)
      if (child.data?.opens) open.push(child)
      closers.forEach(close)
    }
    this.#cutShort.push(...open.splice(base))
    return escaped
  }

  reportUnclosed(): void {
    if (this.#cutShort.length === 0) return
    for (const node of this.#cutShort) {
      const { text, closer } = node.data!.opens!
      const severity = node.type === 'shortcode' ? 'error' : 'warning'
      const fix = `End it with ${closer}${node.type === 'shortcode' ? ', or write "/>}}" if it has no body' : ''}.`
      this.page.problems.add({ severity, ...this.page.originOf(node), message: `"${text}" is never closed`, fix })
    }
    this.#cutShort = []
  }

  /** In some dialects one `:::` ends every container around it. Here it ends those that have no closer of their own. */
  #outermostEndedBy(closer: Closer, innermost: number, base: number): number {
    const isAlike = (node: AnyParent | undefined): boolean => node?.data?.opens?.closer === closer.key
    let unclosed = this.#open.slice(0, innermost).filter(isAlike).length - (this.spareAfter.get(closer) ?? Infinity)
    let index = innermost
    while (index > base && unclosed-- > 0 && isAlike(this.#open[index - 1])) index--
    return index
  }

  /** A code group needs no closer of its own. Of any other container, the author is told. */
  #end(index: number, { key }: Closer): void {
    const inner = this.#open.splice(index).slice(1)
    this.#cutShort.push(...inner.filter(({ type }) => type !== 'tabs' || !key.startsWith(':::')))
  }

  #forgive(closer: Closer): boolean {
    const index = this.#cutShort.findLastIndex((node) => node.data?.opens?.closer === closer.key)
    return index >= 0 && this.#cutShort.splice(index, 1).length > 0
  }

  /** A container's closer may have more or fewer colons than its opening. */
  #openerOf({ key }: Closer): number {
    const exact = this.#open.findLastIndex((node) => node.data?.opens?.closer === key)
    if (exact >= 0 || !key.startsWith(':::')) return exact
    return this.#open.findLastIndex((node) => node.data?.opens?.closer.startsWith(':::'))
  }

  #stray(closer: Closer, inText: boolean): RootContent {
    const { key, text: value, position } = closer
    this.page.problems.warn(this.page.originOf(closer), `"${key}" closes nothing`, 'Remove it, or check its opening.')
    const text = { type: 'text', value, position } as const
    return inText ? text : { type: 'paragraph', children: [text], position }
  }
}

/** Breaks a paragraph at each opening or closer whose partner lies outside it, and around those of blocks. */
function splitParagraph(node: RootContent): RootContent | RootContent[] {
  if (node.type !== 'paragraph') return node
  const breaks = findBreaks(node.children)
  if (breaks.size === 0) return node
  const result: RootContent[] = []
  let run: Paragraph['children'] = []
  const endRun = (): void => {
    const children = trimmed(run)
    const isMarkup = children.every((child) => child.type === 'html' || (child.type === 'text' && !child.value.trim()))
    if (children.length > 0) {
      const { position } = node
      result.push(isMarkup ? { type: 'group', inline: true, children, position } : { ...node, children })
    }
    run = []
  }
  for (const child of node.children) {
    if (!breaks.has(child)) run.push(child)
    else {
      endRun()
      result.push(child)
    }
  }
  endRun()
  return result
}

function findBreaks(children: RootContent[]): Set<RootContent> {
  const breaks = new Set<RootContent>()
  const open: RootContent[] = []
  for (const child of children) {
    const opener = open.at(-1)
    if (child.type === 'closer' && opener?.data?.opens?.closer === child.key) {
      open.pop()
      if (opener.type === 'group' || opener.type === 'shortcode' || opener.type === 'link') breaks.delete(opener)
      else breaks.add(child)
    } else if (child.type === 'closer' || child.data?.opens) {
      breaks.add(child)
      if (child.type !== 'closer') open.push(child)
    }
  }
  return breaks
}

function trimmed(run: Paragraph['children']): Paragraph['children'] {
  const [first, last] = [run[0], run.at(-1)]
  if (first?.type === 'text') first.value = first.value.trimStart()
  if (last?.type === 'text') last.value = last.value.trimEnd()
  return run.filter((node) => node.type !== 'text' || node.value)
}
