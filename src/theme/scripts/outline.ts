import { all, element, targetOf, whenStyled, whenSwapped } from './page.js'

/** As in styles/shell/outline.css. */
const isBeside = matchMedia('(width >= 78rem)')

const menu = (): HTMLDetailsElement | null => document.querySelector('.ui-page .container > .ui-outline details')

/** Where the outline is a bar above the text, it is a menu: closed at first, and again after use. */
export function foldOutline(): void {
  menu()?.toggleAttribute('open', isBeside.matches)
}

export function enableOutline(): void {
  isBeside.addEventListener('change', foldOutline)
  document.addEventListener('click', ({ target }) => menu()?.firstChild?.contains(target as Node) || foldOutline())
  document.addEventListener('keydown', ({ key, target }) => {
    if (key !== 'Escape' || !menu()?.contains(target as Node)) return
    foldOutline()
    menu()?.querySelector('summary')?.focus()
  })

  whenStyled(markSection)
  whenSwapped(markSection)
  for (const type of ['scroll', 'resize', 'hashchange']) addEventListener(type, markSection, { passive: true })
}

/** Marks the section that is being read. */
function markSection(): void {
  const links = all<HTMLAnchorElement>('.ui-outline a')
  if (!links.length) return
  const { scrollHeight } = document.documentElement
  const line = (parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0) + 24
  const tops = links.flatMap((link) => {
    const heading = targetOf(link.hash)
    return heading?.offsetParent ? { link, top: heading.getBoundingClientRect().top } : []
  })
  // The last headings may never reach the line. At the end, it is the one that was asked for, else the last.
  const isAtEnd = scrollY > 0 && scrollY + innerHeight >= scrollHeight - 2
  const asked = tops.find(({ link, top }) => link.hash === location.hash && top > 0)
  const link = (isAtEnd ? (asked ?? tops.at(-1)) : tops.findLast(({ top }, at) => top <= (at ? line : innerHeight / 2)))
    ?.link
  const marked = links.find(({ ariaCurrent }) => ariaCurrent)
  if (link === marked) return
  marked?.removeAttribute('aria-current')
  link?.setAttribute('aria-current', 'location')
  const summary = document.querySelector('.ui-outline summary')
  summary?.querySelector('.ui-section')?.remove()
  summary?.append(element('span', { class: 'ui-section', 'aria-hidden': 'true' }, link?.textContent ?? ''))
  if (link) keepInView(link)
}

/** Scrolls a long outline, and never the page. */
function keepInView(link: HTMLElement): void {
  const frame = link.closest('details')
  if (!frame) return
  const offset = link.offsetTop - frame.scrollTop
  if (offset < 48 || offset > frame.clientHeight - 96) frame.scrollTop = link.offsetTop - frame.clientHeight / 2
}
