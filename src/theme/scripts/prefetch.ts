import { fetchPage, isFetched, pageLinkAt, SITE_ROOT } from './page-cache.js'
import { all, whenSwapped } from './page.js'

/** How long a pointer must rest on a link, so that crossing a list loads none of it. */
const REST = 40
/** How long the view must be still before the links in it are fetched. */
const IDLE = 200
/** For each page that is shown: about a screenful of the sidebar. */
const MOST_IN_VIEW = 30
/** A page counts once more for each so many characters. */
const LONG_PAGE = 100_000
/** This leaves connections free for a click. */
const AT_A_TIME = 4

const { connection } = navigator as { connection?: { saveData?: boolean; effectiveType?: string } }

/** Loads a page as soon as the reader shows that they may go there. */
export function enablePrefetch(): void {
  prefetchOnIntent()
  prefetchInView()
}

function prefetchOnIntent(): void {
  let timer: number | undefined
  const load = (target: EventTarget | null): void => {
    const path = newPathAt(target)
    if (path && !savesData(/2g/)) void fetchPage(path)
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
}

/**
 * A finger or a quick click gives too little warning. So once a reader has turned to the sidebar or come from another
 * page, the links in view are fetched too. Someone who reads one page and leaves downloads only that.
 */
function prefetchInView(): void {
  let timer: number | undefined
  let queue: Element[] = []
  let allowance = MOST_IN_VIEW
  let running = 0

  function drain(): void {
    while (queue.length && allowance > 0 && running < AT_A_TIME) {
      const path = newPathAt(queue.shift() ?? null)
      if (!path) continue
      allowance--
      running++
      void fetchPage(path, { priority: 'low' }).then((html = '') => {
        allowance -= Math.floor(html.length / LONG_PAGE)
        running--
        drain()
      })
    }
  }

  function schedule(): void {
    clearTimeout(timer)
    timer = setTimeout(() => {
      if (allowance <= 0 || document.hidden || savesData(/[23]g/)) return
      queue = [...all('a[rel=next]'), ...all('.ui-sidebar a, main a').filter(isInView)]
      drain()
    }, IDLE)
  }

  function start(): void {
    schedule()
    for (const type of ['scroll', 'toggle']) document.addEventListener(type, schedule, true)
  }

  for (const type of ['pointerenter', 'toggle']) document.querySelector('.ui-drawer')?.addEventListener(type, start)
  if (document.referrer.startsWith(SITE_ROOT)) start()
  whenSwapped(() => {
    allowance = MOST_IN_VIEW
    start()
  })
}

function newPathAt(target: EventTarget | null): string | undefined {
  const path = pageLinkAt(target)?.pathname
  return path && path !== location.pathname && !isFetched(path) ? path : undefined
}

function isInView(link: Element): boolean {
  if (!link.checkVisibility()) return false
  const { top, bottom } = link.getBoundingClientRect()
  return bottom > 0 && top < innerHeight
}

function savesData(slowTypes: RegExp): boolean {
  return (
    connection?.saveData === true ||
    slowTypes.test(connection?.effectiveType ?? '') ||
    matchMedia('(prefers-reduced-data: reduce)').matches
  )
}
