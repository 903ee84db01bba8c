/** What looks like a scheme, but means a file: a Windows drive, the author's disk, and a router's `pathname://`. */
const NO_SCHEME = /^([a-z]:([\\/]|%5c)|(file|pathname):\/\/)/i

/** Where a site is served. */
export interface Location {
  /** Percent-encoded, with no trailing slash; empty at the root. */
  basePath: string
  /** Scheme and host, if they are known. */
  origin?: string
}

/** Whether a URL has a scheme or a host, and so is none of the site's. */
export function isExternal(url: string): boolean {
  return /^([a-z][a-z\d+.-]*:|\/\/)/i.test(url) && !NO_SCHEME.test(url)
}

/** Percent-encodes a path, so far that it is safe in an attribute, a `srcset` and a Markdown link. */
export function encodePath(path: string): string {
  return path.replace(/[^\w/.~@+=:!$-]+/g, percentEncode)
}

/** Encodes what a query, an anchor or a whole URL must not hold, and keeps the escapes that it has. */
export function encodeLoosely(url: string): string {
  return url.replace(/[^\w/.~@+=:!$,;&?#%*-]+/g, percentEncode)
}

/** Text that is not valid percent-encoding stays as it is. */
export function decodeLoosely(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes)
    } catch {
      return escapes
    }
  })
}

/** `encodeURIComponent`, which alone would throw for half an emoji. */
export function encodeComponent(text: string): string {
  return encodeURIComponent(Buffer.from(text).toString())
}

export function percentEncode(text: string): string {
  return Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&')
}

/** `/a/b/` from `a/b`, `/a//b` and the like. */
export function withEndSlashes(path: string): string {
  return `/${path}/`.replace(/\/+/g, '/')
}

/** Splits `path?query#anchor`. The query keeps its `?`; the anchor loses its `#`. */
export function splitUrl(url: string): { path: string; query: string; anchor: string | undefined } {
  const [, path = '', query = '', anchor] = /^([^?#]*)(\?[^#]*)?(?:#(.*))?$/s.exec(url) ?? []
  return { path, query, anchor }
}
