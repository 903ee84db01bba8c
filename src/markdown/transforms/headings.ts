import { decodeHTML } from 'entities/decode'
import Slugger from 'github-slugger'
import type { Heading, Html, Nodes } from 'mdast'
import { escapeHtml } from '../../html/escape.js'
import { HEADING_ID_RULES } from '../dialects/heading-ids.js'
import { attributeOf, readTags, type Tag } from '../html-tags.js'
import { eachNode, plainText } from '../nodes.js'
import type { RenderState } from '../render-state.js'
import { anchorsOf } from '../raw-html.js'
import { applyEdits, type Edit } from '../source.js'
import { setProperty, type Survey, transform } from './survey.js'

type MakeId = (text: string) => string

/** How far a raw heading may reach beyond the HTML that opens it. */
const MOST_NODES = 50

/** Lists the page's headings and anchors, and gives an id to each heading that has none. */
export const headings = transform((nodes, page) => {
  const tags = new Map(nodes.of('html').map((node) => [node, readTags(node.value)]))
  const slugger = new Slugger()
  const reserve = (id: unknown): void => {
    if (typeof id !== 'string' || id === '') return
    slugger.occurrences[id] = 0
    page.ids.add(id)
  }
  for (const node of nodes.anchors) reserve(node.data?.hProperties?.id)
  for (const tag of [...tags.values()].flat()) {
    reserve(attributeOf(tag, 'id'))
    for (const anchor of anchorsOf(tag)) page.ids.add(anchor)
  }
  footnoteIds(nodes).forEach(reserve)

  const makeId: MakeId = (text) => slugger.slug(text) || slugger.slug('heading')
  const imported = importedIds(nodes, page)
  const taken = new Set(imported.values())
  const makeFreeId: MakeId = (text) => {
    const id = makeId(text)
    return taken.has(id) ? makeFreeId(text) : id
  }
  const restAfter = continuations(nodes)
  for (const node of nodes.anchors) {
    if (node.type === 'html') addRawHeadings(node, tags.get(node) ?? [], restAfter, makeFreeId, page)
    if (node.type !== 'heading') continue
    const githubId = givenId(node) ?? makeId(idText(node))
    addHeading(node, imported.get(node) ?? githubId, page)
    if (!imported.has(node) || taken.has(githubId)) continue
    node.children.unshift({ type: 'html', value: `<span id="${escapeHtml(githubId)}"></span>` })
    page.ids.add(githubId)
  }
  for (const { id } of page.headings) page.ids.add(id)
})

/** The ids that the site's former generator gave. */
function importedIds(nodes: Survey, page: RenderState): Map<Heading, string> {
  const options = page.options.markdown
  if (!options?.headingIds) return new Map()
  const makeId = HEADING_ID_RULES[options.headingIds](page.ids, options)
  const unnamed = nodes.anchors.filter((node): node is Heading => node.type === 'heading' && !givenId(node))
  const ids = unnamed.map(
    (node) => [node, makeId({ text: idText(node), shown: plainText(node), source: node.data?.source ?? '' })] as const,
  )
  return new Map(ids.filter(([, id]) => id !== ''))
}

/** As remark-html writes them. */
function footnoteIds(nodes: Survey): string[] {
  const counts = new Map<string, number>()
  return nodes.of('footnoteReference').flatMap(({ identifier }) => {
    const count = (counts.get(identifier) ?? 0) + 1
    counts.set(identifier, count)
    const back = `user-content-fnref-${identifier}${count > 1 ? `-${count}` : ''}`
    return ['footnote-label', `user-content-fn-${identifier}`, back]
  })
}

function givenId({ data }: Heading): string | undefined {
  const id = data?.hProperties?.id
  return typeof id === 'string' && id ? id : undefined
}

function idText(node: Heading): string {
  const words = (node.data?.idText ?? plainText(node)).replaceAll('\n', ' ')
  // The space before a badge would end the id in a hyphen.
  let hasComponent = false
  eachNode(node, ({ type }) => (hasComponent ||= type === 'group' || type === 'shortcode'))
  return hasComponent ? words.trim() : words
}

function addHeading(node: Heading, id: string, page: RenderState): void {
  const text = plainText(node)
  setProperty(node, 'id', id)
  page.headings.push({
    depth: node.depth,
    id,
    text: collapse(text) || altText(node),
    source: node.data?.source ?? text,
  })
}

/** A README's title is often its logo. */
function altText(heading: Heading): string {
  let alt = ''
  eachNode(
    heading,
    (node) => (alt ||= 'alt' in node ? (node.alt ?? '') : node.type === 'html' ? altIn(node.value) : ''),
  )
  return collapse(alt)
}

function altIn(html: string): string {
  return readTags(html).flatMap((tag) => attributeOf(tag, 'alt') ?? [])[0] ?? ''
}

function addRawHeadings(
  node: Html,
  tags: Tag[],
  restAfter: (node: Html) => string,
  makeId: MakeId,
  page: RenderState,
): void {
  const headingTags = tags.filter(({ name }) => /^h[1-6]$/.test(name))
  const edits: Edit[] = []
  headingTags.forEach((tag, index) => {
    if (tag.closing) return
    const end = headingTags[index + 1]?.start
    const source = (node.value.slice(tag.end, end) + (end ? '' : restAfter(node))).replace(/\0\d*\0/g, '')
    const words = source.replace(/<(br\b)?[^<>]*>/gi, (_tag, isBreak) => (isBreak ? ' ' : ''))
    const text = collapse(decodeHTML(words)) || collapse(altIn(source))
    const given = attributeOf(tag, 'id')
    const id = given || makeId(text)
    if (!given) edits.push({ start: tag.attributesEnd, end: tag.attributesEnd, text: ` id="${escapeHtml(id)}"` })
    page.headings.push({ depth: Number(tag.name[1]), id, text, source })
  })
  node.value = applyEdits(node.value, edits)
}

/** Gives what follows a piece of HTML up to a heading's closing tag, for a raw heading that holds Markdown. */
function continuations(nodes: Survey): (node: Html) => string {
  const leaves: Nodes[] = []
  const indexes = new Map<Nodes, number>()
  return (opening) => {
    if (leaves.length === 0) {
      eachNode(nodes.of('root')[0]!, (node) => 'children' in node || indexes.set(node, leaves.push(node)))
    }
    const next = indexes.get(opening) ?? leaves.length
    let html = ''
    for (const node of leaves.slice(next, next + MOST_NODES)) {
      const piece = node.type === 'html' ? node.value : escapeHtml(plainText(node))
      const end = piece.search(/<\/?h[1-6]\b/i)
      if (end >= 0) return piece[end + 1] === '/' ? html + piece.slice(0, end) : ''
      html += piece
    }
    return ''
  }
}

function collapse(text: string): string {
  return text.replace(/\s+/g, ' ').trim()
}
