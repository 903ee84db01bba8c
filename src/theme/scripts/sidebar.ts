import { all, element, whenStyled, whenSwapped } from './page.js'
import { recall, remember } from './storage.js'

type Lists = Record<string, string>

/** Keeps the sidebar as the reader left it on the last page, and loads the lists that a large site leaves out. */
export function enableSidebar(sidebar: HTMLElement): void {
  const { root = '/' } = sidebar.dataset
  const scroller = sidebar.closest<HTMLElement>('.ui-drawer') ?? sidebar
  const current = (): HTMLElement | null => sidebar.querySelector('[aria-current]')
  const keyOf = (name = ''): string => `sidebar:${root}:${name}`
  const loadLists = listLoader(`${root}_nav.json`)
  let lists: Lists | undefined
  let lastScroll = 0
  /** Where in the frame this page's entry was, if a click on it led here. */
  let clickedAt: number | undefined
  /** What the page itself opened or closed, which is not the reader's choice. */
  const shown = new WeakMap<Element, boolean>()

  function restore(within: ParentNode): void {
    const here = current()
    for (const folder of all<HTMLDetailsElement>('details[data-nav]', within)) {
      const stored = recall('sessionStorage', keyOf(folder.dataset.nav))
      if (stored && !folder.parentElement?.contains(here)) folder.open = stored === 'open'
      shown.set(folder, folder.open)
      fill(folder)
    }
  }

  function listOf(key = ''): HTMLElement | undefined {
    const html = lists?.[key]
    if (html === undefined) return undefined
    const list = Object.assign(element('ul'), { innerHTML: html })
    restore(list)
    return list
  }

  function fill(folder: HTMLDetailsElement): void {
    if (folder.open && !folder.querySelector('ul')) folder.append(listOf(folder.dataset.nav) ?? '')
  }

  async function onToggle(folder: HTMLDetailsElement): Promise<void> {
    const isReaders = shown.get(folder) !== folder.open
    shown.set(folder, folder.open)
    if (isReaders) remember('sessionStorage', keyOf(folder.dataset.nav), folder.open ? 'open' : 'closed')
    if (!folder.open || folder.querySelector('ul')) return
    lists = await loadLists()
    fill(folder)
    if (!isReaders) placeScroll()
    // The folder's own page has the same list.
    else if (folder.open && !folder.querySelector('ul')) folder.parentElement?.querySelector('a')?.click()
  }

  /** Puts all of a long list in place of its part around the current page. */
  async function showAll(more: HTMLElement, link: HTMLAnchorElement): Promise<void> {
    lists = await loadLists()
    const [part, whole] = [more.parentElement, listOf(more.dataset.more)]
    if (!part || !whole) return location.assign(link.href)
    const hrefOf = (item: Element): string | undefined => item.querySelector('a')?.href
    const kept = new Map(all(':scope > li:not([data-more])', part).map((item) => [hrefOf(item), item]))
    const top = link.getBoundingClientRect().top
    const items = [...whole.children]
    const first = items.findIndex((item) => kept.has(hrefOf(item)))
    // A section's own page stands before its list.
    const lead = [...kept].filter(([href]) => !items.some((item) => hrefOf(item) === href))
    part.replaceChildren(...lead.map(([, item]) => item), ...items.map((item) => kept.get(hrefOf(item)) ?? item))
    const reached = (items.find((item) => hrefOf(item) === link.href) ?? items[first])?.querySelector('a')
    reached?.focus({ preventScroll: true })
    scroller.scrollTop += (reached?.getBoundingClientRect().top ?? top) - top
  }

  function placeScroll(): void {
    scroller.scrollTop = lastScroll
    const top = current()?.getBoundingClientRect().top
    if (top !== undefined && clickedAt !== undefined)
      scroller.scrollTop += top - scroller.getBoundingClientRect().top - clickedAt
    const [entry, frame] = [current()?.getBoundingClientRect(), scroller.getBoundingClientRect()]
    if (entry && (entry.top < frame.top || entry.bottom > Math.min(frame.bottom, innerHeight))) {
      scroller.scrollTop += entry.top - frame.top - frame.height / 2
    }
  }

  function resume(): void {
    const [path, top] = recall('sessionStorage', keyOf('clicked'))?.split(' ') ?? []
    lastScroll = Number(recall('sessionStorage', keyOf()) ?? scroller.scrollTop)
    clickedAt = path === location.pathname ? Number(top) : undefined
    restore(sidebar)
    placeScroll()
  }

  /** Nothing is to move under the pointer, so the next page keeps these folders open and this entry in its place. */
  function holdStill(link: HTMLAnchorElement): void {
    for (const folder of all('details[data-nav][open]', sidebar))
      remember('sessionStorage', keyOf(folder.dataset.nav), 'open')
    const top = link.getBoundingClientRect().top - scroller.getBoundingClientRect().top
    remember('sessionStorage', keyOf('clicked'), `${link.pathname} ${top}`)
  }

  resume()
  whenSwapped(resume)
  whenStyled(placeScroll)
  sidebar.addEventListener('toggle', ({ target }) => void onToggle(target as HTMLDetailsElement), true)
  scroller.addEventListener('toggle', placeScroll)
  scroller.addEventListener('scroll', () => {
    if (scroller.clientHeight) remember('sessionStorage', keyOf(), String(scroller.scrollTop))
  })
  sidebar.addEventListener('click', (event) => {
    const link = (event.target as Element).closest('a')
    if (!link) return
    if (!link.parentElement?.matches('[data-more]')) return holdStill(link)
    event.preventDefault()
    void showAll(link.parentElement, link)
  })
}

/** Fetches once, and again after a failure. */
function listLoader(url: string): () => Promise<Lists | undefined> {
  let lists: Promise<Lists | undefined> | undefined
  return () =>
    (lists ??= fetch(url)
      .then((response) => response.json() as Promise<Lists>)
      .catch(() => (lists = undefined)))
}
