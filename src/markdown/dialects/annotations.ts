import type { Code, List, Nodes, RootContent } from 'mdast'
import { escapeHtml } from '../../html/escape.js'
import { type AnyParent, childrenOf, eachNode, holdsText } from '../nodes.js'
import type { Dialect } from '../parser/rules.js'
import type { RenderState } from '../render-state.js'
import { transform } from '../transforms/survey.js'

const MARKER = /\((\d{1,3})\)(!?)/g
const COMMENT = /(?:^|[\s,;)\]}])(?:#|--|;|%|REM\b|\(\*|\{#)|\/[/*]|<!--/
const ASKS_FOR_THEM = /[{\s]\.annotate\b/
/** Holds a marker's place while the code is highlighted. It is a noncharacter, which no text has. */
const PLACE = '\uFDD3'
/** The place in the highlighted code, with the comment around it if that says nothing else. */
const PLACE_IN_HTML = /(?:(?:\{?#|\/[/*]|&lt;!--|--|;|%|\(\*) ?)?\uFDD3(?: ?(?:\*\/|--&gt;|#\}|\*\)))?/g

declare module 'mdast' {
  interface Code {
    /** The HTML for each `PLACE` in the code. */
    markers?: string[]
  }
}

/** Gives the button for an item of the list, if it has one of that number. */
type MarkerFor = (number: number) => string | undefined

function markersOf(list: List, page: RenderState, newId: () => string): MarkerFor {
  return (number) => {
    const item = list.children[number - 1]
    if (!item) return undefined
    list.data = { hProperties: { className: ['ui-annotations'] } }
    const properties = ((item.data ??= {}).hProperties ??= {})
    const id = escapeHtml(String((properties.id ??= newId())))
    Object.assign(properties, { popover: 'auto', value: number })
    const name = `${page.slots.phrase('Note')} ${number}`
    return `<button type="button" class="ui-annotation" popovertarget="${id}" data-number="${number}" aria-label="${name}"></button>`
  }
}

function annotateCode(code: Code, markerFor: MarkerFor, isAsked: boolean, page: RenderState): void {
  if (code.lang === 'mermaid' || code.value.includes(PLACE)) return
  const takesPlainMarkers = isAsked || ASKS_FOR_THEM.test(`${code.lang} ${code.meta}`)
  const annotateLine = (line: string, index: number): string => {
    const comment = line.search(COMMENT)
    if (comment < 0) return line
    return line.replace(MARKER, (written, number: string, bang: string, at: number) => {
      // `f(1)` in a comment is a call.
      const isMarker = at > comment && (bang !== '' || (takesPlainMarkers && !/\w/.test(line[at - 1] ?? '')))
      const marker = isMarker && markerFor(Number(number))
      if (marker) (code.markers ??= []).push(marker)
      else if (isMarker && bang) {
        const fix = 'Add that item, or correct the number.'
        page.problems.warn(
          page.originOf(code, index + 1),
          `the list below has no item for the annotation "${written}"`,
          fix,
        )
      }
      return marker ? PLACE : written
    })
  }
  code.value = code.value.split('\n').map(annotateLine).join('\n')
}

function annotateText(parent: AnyParent, markerFor: MarkerFor): void {
  if (parent.type === 'link' || parent.type === 'linkReference') return
  parent.children = childrenOf(parent).flatMap((child): RootContent | RootContent[] => {
    if (child.type !== 'text') return child
    return child.value.split(/(\(\d{1,3}\))/).map((piece, index) => {
      const marker = index % 2 === 1 && markerFor(Number(piece.slice(1, -1)))
      return marker ? { type: 'html', value: marker, position: child.position } : { ...child, value: piece }
    })
  })
}

function hasClass({ data }: Nodes): boolean {
  return /\bannotate\b/.test(String(data?.hProperties?.className ?? ''))
}

/** The blocks with the class `annotate` that end right before `index`. A `<div>`'s tags are siblings of its content. */
function annotatedBefore(siblings: RootContent[], index: number): RootContent[] {
  const last = siblings[index - 1]!
  if (last.type !== 'html' || last.value.trim() !== '</div>') return hasClass(last) ? [last] : []
  for (let at = index - 2, depth = 1; at >= Math.max(0, index - 200); at--) {
    const node = siblings[at]!
    if (node.type !== 'html') continue
    depth += node.value.split('</div').length - node.value.split('<div').length
    if (depth <= 0) return /class=["'][^"']*\bannotate\b/.test(node.value) ? siblings.slice(at, index) : []
  }
  return []
}

/** Material's annotations: `# (1)!` in code, or `(1)` in a block with the class `annotate`, above a numbered list. */
export const annotations: Dialect = {
  finish(root, page) {
    if (!page.source.text.includes('(1)') && !page.source.text.includes(')!')) return
    let count = 0
    const newId = (): string => `annotation-${++count}`
    eachNode(root, (parent) => {
      if (!('children' in parent) || holdsText(parent)) return
      childrenOf(parent).forEach((list, index, siblings) => {
        const before = siblings[index - 1]
        if (list.type !== 'list' || !list.ordered || !before) return
        const markerFor = markersOf(list, page, newId)
        if (before.type === 'code')
          return annotateCode(before, markerFor, !!page.options.markdown?.codeAnnotations, page)
        for (const block of annotatedBefore(siblings, index)) {
          eachNode(block, (node) => {
            if (node.type === 'code') annotateCode(node, markerFor, true, page)
            else if ('children' in node) annotateText(node, markerFor)
          })
        }
      })
    })
  },
}

/** Puts the markers into the code blocks, once those are HTML. */
export const annotationMarkers = transform((nodes) => {
  for (const code of nodes.of('code')) {
    const { markers } = code
    if (markers) code.value = code.value.replace(PLACE_IN_HTML, () => markers.shift() ?? '')
  }
})
