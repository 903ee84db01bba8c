import type { IncomingMessage, ServerResponse } from 'node:http'
import { Readable } from 'node:stream'
import { lookup } from 'mrmime'
import { FileCopy } from '../files/file-copy.js'
import type { FileContent } from '../files/site-files.js'

export interface HttpResponse {
  status: number
  /** With lower-case names. */
  headers: Record<string, string>
  body: FileContent | FileCopy | Readable
}

const MORE_TYPES = new Map([
  ['ico', 'image/vnd.microsoft.icon'],
  ['sh', 'application/x-sh'],
])

export function contentType(file: string): string {
  const extension = file.slice(file.lastIndexOf('.') + 1).toLowerCase()
  const type: unknown = MORE_TYPES.get(extension) ?? lookup(extension)
  // mrmime keeps its table in a plain object, which also has a "constructor".
  if (typeof type !== 'string') return 'application/octet-stream'
  return /^text\/|json$/.test(type) ? `${type}; charset=utf-8` : type
}

export function textAnswer(status: number, text: string, headers: Record<string, string> = {}): HttpResponse {
  return { status, headers: { 'content-type': contentType('txt'), ...headers }, body: `${text}\n` }
}

export function send(
  { status, headers, body }: HttpResponse,
  request: IncomingMessage,
  response: ServerResponse,
): void {
  const always = { 'cache-control': 'no-store', 'x-content-type-options': 'nosniff', ...headers }
  if (body instanceof Readable) {
    response.writeHead(status, always).once('close', () => body.destroy())
    if (request.method === 'HEAD') response.end()
    else body.pipe(response)
    return
  }
  const whole = typeof body === 'string' ? Buffer.from(body) : body
  const range = status === 200 ? byteRange(request.headers.range, whole.length) : undefined
  const [start, end] = range ? [range.first, range.last + 1] : [0, whole.length]
  if (range) response.setHeader('content-range', `bytes ${range.first}-${range.last}/${whole.length}`)
  response.writeHead(range ? 206 : status, { ...always, 'accept-ranges': 'bytes', 'content-length': end - start })
  if (!(whole instanceof FileCopy)) response.end(whole.subarray(start, end))
  else sendPieces(request.method === 'HEAD' ? [] : whole.pieces(start, end), response).catch(() => response.destroy())
}

/** Each piece must have left before the next overwrites it. */
async function sendPieces(pieces: Iterable<Uint8Array>, response: ServerResponse): Promise<void> {
  for (const piece of pieces) {
    await new Promise((sent) => response.write(piece, sent))
    if (response.destroyed) return
  }
  response.end()
}

/** Browsers cannot seek in a video without ranges. Any but a single range inside the file is answered with all of it. */
function byteRange(header: string | undefined, size: number): { first: number; last: number } | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? []
  if (!from && !to) return undefined
  const first = from ? Number(from) : Math.max(0, size - Number(to))
  const last = from && to ? Math.min(Number(to), size - 1) : size - 1
  return first <= last ? { first, last } : undefined
}
