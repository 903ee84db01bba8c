import { all, element, whenShown } from './page.js'

/** How long a pointer must rest on a link, so that crossing a list loads none of it. */
const REST = 40
const KEPT_RULES = 3
const MOST_IN_DRAWER = 16
const PAGE_PATH = /\/[^./]*$|\.html?$/

/** Loads a page as soon as the reader shows that they may go there. */
export function enablePrefetch(): void {
  const rules = new Map<string, HTMLElement>()
  const fetched = new Set<string>()
  let timer: number | undefined

  function load(target: EventTarget | null): void {
    const url = pageAt(target)
    if (url && HTMLScriptElement.supports('speculationrules')) speculate(url)
    else cache(url)
  }

  function cache(url: string | undefined): void {
    if (!url || fetched.has(url)) return
    fetched.add(url)
    // The body must be read, or the download may stop early.
    fetch(url, { priority: 'low' })
      .then((response) => response.blob())
      .catch(() => fetched.delete(url))
  }

  function speculate(url: string): void {
    if (rules.has(url)) return
    const urls = [{ source: 'list', urls: [url] }]
    // Prerendering runs a page's scripts, and another host's may count that as a visit.
    const isSelfContained = all<HTMLScriptElement>('script[src]').every(({ src }) =>
      src.startsWith(`${location.origin}/`),
    )
    const rule = element(
      'script',
      { type: 'speculationrules' },
      JSON.stringify({ prefetch: urls, prerender: isSelfContained ? urls : [] }),
    )
    rules.set(url, document.head.appendChild(rule))
    for (const [old, script] of [...rules].slice(0, -KEPT_RULES)) {
      script.remove()
      rules.delete(old)
    }
  }

  for (const type of ['pointerover', 'focusin', 'ui:intent']) {
    document.addEventListener(type, ({ target }) => {
      clearTimeout(timer)
      timer = setTimeout(() => load(target), REST)
    })
  }
  document.addEventListener('pointerout', ({ pointerType }) => pointerType === 'mouse' && clearTimeout(timer))
  // A touch that turns out to be a scroll.
  document.addEventListener('pointercancel', () => clearTimeout(timer))
  document.addEventListener('mousedown', ({ target }) => load(target))

  // A finger gives no warning, so opening the drawer and having come from another page must count as intent.
  document.querySelector('.ui-drawer')?.addEventListener('toggle', ({ currentTarget }) => {
    for (const link of all('a', currentTarget as Element)
      .filter(isInView)
      .slice(0, MOST_IN_DRAWER))
      cache(pageAt(link))
  })
  if (document.referrer.startsWith(`${location.origin}/`))
    whenShown(() => cache(pageAt(document.querySelector('a[rel=next]'))))
}

function isInView(link: Element): boolean {
  const { top, bottom } = link.getBoundingClientRect()
  return bottom > 0 && top < innerHeight && link.checkVisibility()
}

/** The other page of this host that a link opens in this tab, if it is worth loading ahead. */
function pageAt(target: EventTarget | null): string | undefined {
  const link = target instanceof Element && target.closest('a[href]:not([download], [target=_blank])')
  if (!(link instanceof HTMLAnchorElement) || link.origin !== location.origin || link.search || savesData())
    return undefined
  return link.pathname !== location.pathname && PAGE_PATH.test(link.pathname) ? link.href : undefined
}

function savesData(): boolean {
  const { saveData, effectiveType = '' } =
    (navigator as { connection?: { saveData?: boolean; effectiveType?: string } }).connection ?? {}
  return saveData === true || effectiveType.endsWith('2g') || matchMedia('(prefers-reduced-data: reduce)').matches
}
