import { announce } from './live-region.js'
import { fetchPage, pageLinkAt } from './page-cache.js'
import { type PageParts, parsePage, swapParts } from './page-parts.js'
import { all } from './page.js'
import { recall, remember } from './storage.js'

/** After this many milliseconds the browser takes over, since it shows that it is loading. */
const PATIENCE = 1000
const MOST_PAGES_KEPT = 10

/** Follows a link by swapping the parts that differ, if the next page is otherwise the same as this one. */
export function enableSwapping(): void {
  const firstPath = location.pathname
  let shownPath = firstPath
  let shell: string | undefined
  let reading: Promise<unknown> | undefined
  /** Pages as the reader left them, for Back and Forward. */
  const kept = new Map<string, PageParts>()
  /** Counts navigations, so that a slow one never replaces a newer. */
  let latest = 0
  /** By the time of `popstate`, a browser may have scrolled for the other page. */
  let lastScroll = scrollY

  // Scripts have changed this document, so it is compared as it was served. The browser still has that.
  const readShell = (): Promise<unknown> =>
    (reading ??= fetchPage(firstPath, { cache: 'force-cache' }).then((html) => (shell = parsePage(html)?.shell)))

  async function partsOf(path: string): Promise<PageParts | undefined> {
    const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE))
    const page = parsePage(await Promise.race([fetchPage(path), late]))
    return page?.shell === shell ? page : undefined
  }

  function show(parts: PageParts, top: number): void {
    const isNew = parts !== kept.get(location.pathname)
    remember('sessionStorage', `scroll:${shownPath}`, String(lastScroll))
    kept.delete(shownPath)
    kept.set(shownPath, swapParts(parts))
    for (const path of [...kept.keys()].slice(0, -MOST_PAGES_KEPT)) kept.delete(path)
    shownPath = location.pathname
    if (isNew) dispatchEvent(new Event('ui:content'))
    scrollTo({ top: (lastScroll = top), left: 0, behavior: 'instant' })
    dispatchEvent(new Event('ui:swap'))
    focusContent()
    announce(document.title)
  }

  async function follow({ href, pathname, hash }: HTMLAnchorElement): Promise<void> {
    const turn = ++latest
    const parts = await partsOf(pathname)
    if (turn !== latest) return
    if (!parts) return location.assign(href)
    closeOverlays()
    lastScroll = scrollY
    // Analytics count a page view from this call.
    history[href === location.href ? 'replaceState' : 'pushState'](null, '', href)
    show(parts, 0)
    // Only a navigation to the fragment sets `:target`.
    if (hash) location.replace(href)
  }

  async function followHistory(): Promise<void> {
    const [turn, path] = [++latest, location.pathname]
    if (path === shownPath) return
    const top = recall('sessionStorage', `scroll:${path}`)
    if (shell) closeOverlays()
    // A page that was kept shows at once, so the browser goes on to restore this entry's own scroll position.
    const parts = kept.get(path) ?? (await readShell().then(() => partsOf(path)))
    if (turn !== latest) return
    if (parts) show(parts, Number(top))
    // Otherwise the entry is one that a site's own script made.
    else if (shell ?? top) location.reload()
  }

  addEventListener('click', (event) => {
    if (event.defaultPrevented || event.button || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)
      return
    const link = pageLinkAt(event.target)
    const isForBrowser = !link || link.hash.includes(':~:') || (link.pathname === shownPath && link.href.includes('#'))
    if (shell && !isForBrowser) {
      event.preventDefault()
      void follow(link)
    } else if (event.target instanceof Element && event.target.closest('a[href]')) latest++
  })
  for (const type of ['pointerover', 'keydown']) addEventListener(type, () => void readShell(), { once: true })
  addEventListener('scroll', () => (lastScroll = scrollY))
  addEventListener('popstate', () => void followHistory())
  addEventListener('pageshow', ({ persisted }) => persisted && void followHistory())
}

function closeOverlays(): void {
  for (const dialog of all<HTMLDialogElement>('dialog:modal')) dialog.close()
  for (const popover of all(':popover-open')) popover.hidePopover()
  for (const picker of all<HTMLDetailsElement>('.ui-picker[open]')) picker.open = false
}

/** The keyboard and a screen reader go on from the title, and no longer from the link. */
function focusContent(): void {
  const start = document.querySelector<HTMLElement>('main h1') ?? document.querySelector('main')
  if (!start) return
  start.tabIndex = -1
  start.focus({ preventScroll: true })
}
