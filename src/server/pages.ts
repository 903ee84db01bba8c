import { type Bytes, PIECE_BYTES, readWhole } from '../files/file-copy.js'
import { decodeLoosely, encodePath } from '../formats/url.js'
import { contentType, textAnswer, type HttpResponse } from './answer.js'

export interface ServedSite {
  /** Without a trailing slash; empty at the root. */
  basePath: string
  files: { has(path: string): boolean; read(path: string): Bytes | undefined }
}

/** What GitHub Pages answers at a URL. */
export function answerAsPages({ basePath, files }: ServedSite, { pathname, search }: URL): HttpResponse {
  const answerWith = (file: string, status = 200): HttpResponse => {
    const found = files.read(file)
    // A video is sent in pieces. A document is not, since `dev` adds to it.
    const body = found && (found.length <= PIECE_BYTES || /\.html?$/i.test(file)) ? readWhole(found) : found
    return body ? { status, headers: { 'content-type': contentType(file) }, body } : textAnswer(404, 'Not found')
  }
  const path = decodePath(pathname)
  const base = decodeLoosely(`${basePath}/`)
  if (path !== undefined && path !== base && (path === '/' || `${path}/` === base)) return redirect(base, search)
  if (!path?.startsWith(base)) return answerWith('404.html', 404)

  const name = path.slice(base.length)
  const file = (path.endsWith('/') ? [`${name}index.html`] : [name, `${name}.html`]).find((file) => files.has(file))
  if (file !== undefined) return answerWith(file)
  return files.has(`${name}/index.html`) ? redirect(`${path}/`, search) : answerWith('404.html', 404)
}

/** Undefined if no file of a site can have this path. */
function decodePath(pathname: string): string | undefined {
  const path = decodeLoosely(pathname).replace(/\/+/g, '/')
  return /[\\\0]|\/(\.\.?|\.git)(\/|$)/i.test(path) ? undefined : path
}

/** The URL is made from the decoded path, which starts with exactly one slash and so names no other host. */
function redirect(path: string, search: string): HttpResponse {
  const location = encodePath(path) + search
  return textAnswer(301, `Moved to ${location}`, { location })
}
