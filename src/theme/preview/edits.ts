import { all } from '../scripts/page.js'
import { MARK, tabOf } from './marks.js'

export function editJumper(): Record<'next' | 'showFirst' | 'bringOneIntoView', () => void> {
  let current = -1
  const goTo = (index: number, isArrival = false): void => {
    const found = edits()
    current = index % found.length
    const edit = found[current]
    if (!edit) return
    reveal(edit)
    if (isArrival && isInView(edit)) return
    const block = edit.getBoundingClientRect().height > innerHeight / 2 ? 'start' : 'center'
    edit.scrollIntoView({ block, behavior: isArrival ? 'instant' : 'auto' })
    edit.animate({ outline: ['3px solid #f59e0b', '3px solid transparent'] }, { duration: 1200, easing: 'ease-in' })
  }
  return {
    next: () => goTo(current + 1),
    showFirst: () => goTo(0, true),
    bringOneIntoView() {
      if (!edits().some(isInView)) goTo(0)
    },
  }
}

/** The paragraphs and rows that hold marks. A block that is marked whole counts once, as do adjacent lines of code. */
function edits(): Element[] {
  const firsts = all(`[${MARK}]:not(template, .preview-dot, details[${MARK}="note"])`).filter(
    (mark) =>
      !mark.parentElement?.closest(`[${MARK}]:not([${MARK}="restyled"])`) &&
      !(isCodeLine(mark) && isCodeLine(mark.previousSibling)),
  )
  const holderOf = (mark: Element): Element =>
    isCodeLine(mark) ? mark : (mark.closest('p, pre, tr, li, h1, h2, h3, h4, h5, h6') ?? mark)
  return [...new Set(firsts.map(holderOf))]
}

function isCodeLine(node: Node | null): boolean {
  return node instanceof Element && node.hasAttribute('data-preview-line')
}

/** The banner covers the foot of the window. */
function isInView(element: Element): boolean {
  const { top, bottom, height } = element.getBoundingClientRect()
  return height > 0 && top > 0 && bottom < innerHeight - 64 && !element.closest('details:not([open])')
}

/** Opens the folds and chooses the tabs that hide an element. */
function reveal(element: Element): void {
  for (let outer: Element | null = element; outer; outer = outer.parentElement) {
    if (outer instanceof HTMLDetailsElement) outer.open = true
    const tab = tabOf(outer)
    if (tab?.ariaSelected !== 'true') tab?.click()
  }
}
