/** As long as GitHub Pages lets a browser keep a page. */
const KEPT_FOR = 600_000
const PAGE_PATH = /\/[^./]*$|\.html?$/
/** The theme's files are in a folder at the top of the site. */
export const SITE_ROOT = new URL('..', (document.currentScript as HTMLScriptElement | null)?.src || location.href).href

const pages = new Map<string, Promise<string | undefined>>()

export function isFetched(path: string): boolean {
  return pages.has(path)
}

/** A page's HTML, or nothing for an error, a redirect or another kind of file. It also fills the browser's cache. */
export function fetchPage(path: string, options?: RequestInit): Promise<string | undefined> {
  let page = pages.get(path)
  if (!page) {
    pages.set(path, (page = download(path, options).catch(() => undefined)))
    setTimeout(() => pages.delete(path), KEPT_FOR)
  }
  return page
}

async function download(path: string, options?: RequestInit): Promise<string | undefined> {
  const response = await fetch(location.origin + path, { ...options, redirect: 'manual' })
  if (response.ok && response.headers.get('content-type')?.startsWith('text/html')) return response.text()
  await response.body?.cancel()
  return undefined
}

/** The link around an element, if it opens a page of this site in this tab. */
export function pageLinkAt(target: EventTarget | null): HTMLAnchorElement | undefined {
  const link = target instanceof Element && target.closest('a[href]:not([download], [target])')
  return link instanceof HTMLAnchorElement &&
    link.href.startsWith(SITE_ROOT) &&
    !link.search &&
    PAGE_PATH.test(link.pathname)
    ? link
    : undefined
}
