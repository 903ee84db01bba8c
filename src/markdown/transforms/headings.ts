import { decodeHTML } from 'entities/decode'
import Slugger from 'github-slugger'
import type { Heading, Html } from 'mdast'
import { escapeHtml } from '../../html/escape.js'
import { attributeOf, readTags, type Tag } from '../html-tags.js'
import { plainText } from '../nodes.js'
import type { Page } from '../page.js'
import { anchorsOf } from '../raw-html.js'
import { applyEdits, type Edit } from '../source.js'
import { setProperty, type Survey, transform } from './survey.js'

type MakeId = (text: string) => string

/** Lists the page's headings and anchors, and gives GitHub's id to each heading that has none. */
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
  for (const node of nodes.anchors) {
    if (node.type === 'heading') addHeading(node, makeId, page)
    else if (node.type === 'html') addRawHeadings(node, tags.get(node) ?? [], makeId, page)
  }
  for (const { id } of page.headings) page.ids.add(id)
})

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

function addHeading(node: Heading, makeId: MakeId, page: Page): void {
  const text = plainText(node)
  const given = node.data?.hProperties?.id
  const id = typeof given === 'string' && given ? given : makeId((node.data?.idText ?? text).replaceAll('\n', ' '))
  setProperty(node, 'id', id)
  page.headings.push({ depth: node.depth, id, text: collapse(text), source: node.data?.source ?? text })
}

function addRawHeadings(node: Html, tags: Tag[], makeId: MakeId, page: Page): void {
  const headingTags = tags.filter(({ name }) => /^h[1-6]$/.test(name))
  const edits: Edit[] = []
  headingTags.forEach((tag, index) => {
    if (tag.closing) return
    const source = node.value.slice(tag.end, headingTags[index + 1]?.start).replace(/\0\d*\0/g, '')
    const text = collapse(decodeHTML(source.replace(/<(br\b)?[^<>]*>/gi, (_tag, isBreak) => (isBreak ? ' ' : ''))))
    const given = attributeOf(tag, 'id')
    if (!text && !given) return
    const id = given || makeId(text)
    if (!given) edits.push({ start: tag.attributesEnd, end: tag.attributesEnd, text: ` id="${escapeHtml(id)}"` })
    page.headings.push({ depth: Number(tag.name[1]), id, text, source })
  })
  node.value = applyEdits(node.value, edits)
}

function collapse(text: string): string {
  return text.replace(/\s+/g, ' ').trim()
}
