import { all, element, targetOf, whenStyled } from './page.js'

/** As in styles/shell/outline.css. */
const isBeside = matchMedia('(width >= 78rem)')

/** Where the outline is a bar above the text, it is a menu: closed at first, and again after use. */
export function foldOutline(outline: HTMLElement): void {
  const details = outline.querySelector('details')
  if (!details || !outline.matches('.ui-page .container > *')) return
  const reset = (): void => void (details.open = isBeside.matches)
  reset()
  isBeside.addEventListener('change', reset)
  document.addEventListener('click', ({ target }) => details.firstChild?.contains(target as Node) || reset())
  outline.addEventListener('keydown', ({ key }) => {
    if (key !== 'Escape') return
    reset()
    details.querySelector('summary')?.focus()
  })
}

/** Marks the section that is being read. */
export function enableOutline(): void {
  const sections = all<HTMLAnchorElement>('.ui-outline a').map((link) => ({ link, heading: targetOf(link.hash) }))
  if (!sections.length) return
  const label = element('span', { 'aria-hidden': 'true' })
  document.querySelector('.ui-outline summary')?.append(label)
  let marked: HTMLAnchorElement | undefined

  function update(): void {
    const { scrollHeight } = document.documentElement
    const line = (parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) || 0) + 24
    const tops = sections.flatMap(({ link, heading }) =>
      heading?.offsetParent ? { link, top: heading.getBoundingClientRect().top } : [],
    )
    // The last headings may never reach the line. At the end, it is the one that was asked for, else the last.
    const isAtEnd = scrollY > 0 && scrollY + innerHeight >= scrollHeight - 2
    const asked = tops.find(({ link, top }) => link.hash === location.hash && top > 0)
    const link = (
      isAtEnd ? (asked ?? tops.at(-1)) : tops.findLast(({ top }, at) => top <= (at ? line : innerHeight / 2))
    )?.link
    if (link === marked) return
    marked?.removeAttribute('aria-current')
    link?.setAttribute('aria-current', 'location')
    label.textContent = link?.textContent ?? ''
    marked = link
    if (link) keepInView(link)
  }

  whenStyled(update)
  for (const type of ['scroll', 'resize', 'hashchange']) addEventListener(type, update, { passive: true })
}

/** Scrolls a long outline, and never the page. */
function keepInView(link: HTMLElement): void {
  const frame = link.closest('details')
  if (!frame) return
  const offset = link.offsetTop - frame.scrollTop
  if (offset < 48 || offset > frame.clientHeight - 96) frame.scrollTop = link.offsetTop - frame.clientHeight / 2
}
