const MARK = 'data-preview-mark'
const SHOWN = 'data-preview-marks'

const all = <Found extends Element>(selector: string): Found[] => [...document.querySelectorAll<Found>(selector)]

/** What was deleted waits in templates, so that until now the page has read and copied exactly as it will when live. */
export function showMarks(): void {
  hideMarks()
  document.documentElement.setAttribute(SHOWN, '')
  for (const template of all<HTMLTemplateElement>(`template[${MARK}]`)) template.after(template.content.cloneNode(true))
  for (const inserted of all(`ins[${MARK}]`)) inserted.removeAttribute('role')
}

export function hideMarks(): void {
  document.documentElement.removeAttribute(SHOWN)
  for (const deleted of all(`[${MARK}="deleted"]:not(template)`)) deleted.remove()
  for (const inserted of all(`ins[${MARK}]`)) inserted.setAttribute('role', 'none')
}

export function editJumper(): { next(): void; bringOneIntoView(): void } {
  let current = -1
  const goTo = (index: number): void => {
    const found = edits()
    current = index % found.length
    const edit = found[current]
    if (!edit) return
    reveal(edit)
    edit.scrollIntoView({ block: edit.getBoundingClientRect().height > innerHeight / 2 ? 'start' : 'center' })
    edit.animate({ outline: ['3px solid #f59e0b', '3px solid transparent'] }, { duration: 1200, easing: 'ease-in' })
  }
  return {
    next: () => goTo(current + 1),
    bringOneIntoView() {
      if (!edits().some(isInView)) goTo(0)
    },
  }
}

/** The paragraphs, rows and lines that hold marks; a block that is marked whole counts once. */
function edits(): Element[] {
  const outermost = all(`[${MARK}]:not(template)`).filter(
    (mark) => !mark.parentElement?.closest(`[${MARK}="inserted"], [${MARK}="deleted"]`),
  )
  return [...new Set(outermost.map((mark) => mark.closest('p, tr, li, .line, h1, h2, h3, h4, h5, h6') ?? mark))]
}

function isInView(element: Element): boolean {
  const { top, bottom, height } = element.getBoundingClientRect()
  return height > 0 && bottom > 0 && top < innerHeight && !element.closest('details:not([open])')
}

/** Opens the folds and chooses the tabs that hide an element. */
function reveal(element: Element): void {
  for (let outer: Element | null = element; outer; outer = outer.parentElement) {
    if (outer instanceof HTMLDetailsElement) outer.open = true
    if (outer.id) all<HTMLElement>(`[role="tab"][aria-controls="${CSS.escape(outer.id)}"]`)[0]?.click()
  }
}
