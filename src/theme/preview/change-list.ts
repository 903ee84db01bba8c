import { all, element } from '../scripts/page.js'
import type { ChangeList } from './change-list-data.js'
import { dot } from './marks.js'

const KINDS = { changed: 'Changed', added: 'Added', moved: 'Moved', removed: 'Removed' }

/** Fills the banner's list of changed pages, and marks those pages in the site's navigation. */
export async function loadChangeList(): Promise<void> {
  const popover = document.querySelector<HTMLElement>('#docs-action-changes')
  if (!popover?.dataset.list) return
  const list = await fetch(popover.dataset.list)
    .then((response) => response.json() as Promise<ChangeList>)
    .catch(() => undefined)
  if (!list) return popover.append(element('p', {}, 'The list could not be loaded. Reload the page.'))

  const fill = (): void => popover.replaceChildren(element('ul', {}, ...list.pages.map(listItem)))
  if (popover.matches(':popover-open')) fill()
  else popover.addEventListener('beforetoggle', fill, { once: true })
  popover.addEventListener('toggle', () =>
    popover.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' }),
  )

  const builtIn = all('.ui-sidebar')
  for (const nav of builtIn.length > 0 ? builtIn : all('nav:not(#docs-action-changes)')) {
    markNavigation(nav, list)
    // A large site's sidebar loads its lists when they are opened.
    new MutationObserver(() => markNavigation(nav, list)).observe(nav, { childList: true, subtree: true })
  }
}

function listItem({ kind, title, url, href }: ChangeList['pages'][number]): HTMLElement {
  const parts = [
    element('b', { 'data-kind': kind }, KINDS[kind]),
    element('span', {}, title),
    element('small', {}, url),
  ]
  if (kind === 'removed') return element('li', {}, element('div', {}, ...parts))
  const link = element('a', { href, rel: 'noreferrer' }, ...parts)
  if (link.pathname === location.pathname) link.ariaCurrent = 'page'
  return element('li', {}, link)
}

function markNavigation(nav: HTMLElement, { pages, sections }: ChangeList): void {
  const kinds = new Map(pages.map(({ href, kind }) => [href, kind]))
  const mark = (entry: Element | null | undefined, kind: string, label = kind): void => {
    if (entry && !entry.querySelector('.preview-dot')) entry.append(dot(label, { 'data-kind': kind }))
  }
  const isOwnPage = (link: HTMLAnchorElement): boolean => link.origin === location.origin && !link.hash

  for (const link of all<HTMLAnchorElement>('a[href]:not([data-more] > a)', nav).filter(isOwnPage)) {
    const kind = kinds.get(link.pathname)
    if (kind && kind !== 'removed') mark(link, kind)
    else if (link.matches(':has(+ details)') && sections.includes(link.pathname)) mark(link, 'section', 'has changes')
  }
  for (const summary of all('details:has(.preview-dot):not(a + *) > summary', nav))
    mark(summary, 'section', 'has changes')
}
