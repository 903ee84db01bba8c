// A browser restores only the window's position, and a layout may scroll its content in a box of its own.

const STORAGE_KEY = 'docs-action-scroll'

type ScrollPosition = [selector: string, top: number]

export function saveScroll(): void {
  const scrolled = [...document.querySelectorAll('*')].filter(({ scrollTop }) => scrollTop > 0)
  const positions = scrolled.map((element): ScrollPosition => [selectorOf(element), element.scrollTop])
  try {
    sessionStorage.setItem(STORAGE_KEY, JSON.stringify(positions))
  } catch {
    // With storage forbidden, what the browser restores must do.
  }
}

export function restoreScroll(): void {
  try {
    const positions = JSON.parse(sessionStorage.getItem(STORAGE_KEY) ?? '[]') as ScrollPosition[]
    sessionStorage.removeItem(STORAGE_KEY)
    for (const [selector, top] of positions) document.querySelector(selector)?.scrollTo({ top, behavior: 'instant' })
  } catch {
    // As above.
  }
}

function selectorOf(element: Element): string {
  const parent = element.parentElement
  return parent ? `${selectorOf(parent)} > :nth-child(${[...parent.children].indexOf(element) + 1})` : ':root'
}
