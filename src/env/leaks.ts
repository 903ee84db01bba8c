import type { Problem } from '../problems/problem.js'
import { readingsOf } from './readings.js'
import type { Secrets } from './secrets.js'

const FILES_NAMED = 3
/** A large file is read in pieces that overlap, since a string has a greatest length. */
const PIECE_BYTES = 2 ** 24
const OVERLAP_BYTES = 2 ** 20

/** One way in which a secret may be written. */
interface Needle {
  name: string
  bytes: Buffer
  /** Its longest run of letters and digits, which no escaping changes. A file without it needs no decoding. */
  anchor: Buffer
  readings: string[]
}

/** An error for each secret that is in any of the files, or in their paths. */
export function findLeaks(files: Iterable<[path: string, bytes: Uint8Array]>, secrets: Secrets): Problem[] {
  const needles = secrets.searchable.flatMap(({ name, value }) => formsOf(value).map((form) => needleOf(name, form)))
  if (needles.length === 0) return []
  const paths = new Map<string, Set<string>>()
  for (const [path, bytes] of files) {
    for (const piece of piecesOf(path, bytes)) {
      for (const { name } of needlesIn(piece, needles)) paths.set(name, (paths.get(name) ?? new Set()).add(path))
    }
  }
  return secrets.maskProblems([...paths].map(([name, found]) => leak(name, [...found])))
}

function leak(name: string, paths: string[]): Problem {
  const more = paths.length > FILES_NAMED ? ` and ${paths.length - FILES_NAMED} more` : ''
  return {
    severity: 'error',
    message: `the secret ${name} would be published in ${paths.slice(0, FILES_NAMED).join(', ')}${more}`,
    fix: 'Remove its value from the docs and from every public variable. If it was ever committed, revoke it.',
  }
}

/** The value, and its base64 wherever in a group of three bytes it starts, less the characters that neighbours affect. */
function formsOf(value: string): string[] {
  const bytes = Buffer.from(value)
  const encoded = [0, 1, 2].flatMap((offset) =>
    (['base64', 'base64url'] as const).map((encoding) =>
      Buffer.concat([Buffer.alloc(offset), bytes])
        .toString(encoding)
        .slice(Math.ceil((offset * 4) / 3), Math.floor(((offset + bytes.length) * 4) / 3)),
    ),
  )
  // As the commands `base64` and `openssl base64` break their lines.
  const wrapped = [/.{76}(?=.)/g, /.{64}(?=.)/g].map((line) => encoded[0]!.replace(line, '$&\n'))
  return [...new Set([value, ...encoded, ...wrapped])]
}

function needleOf(name: string, form: string): Needle {
  const anchor = form.split(/[^a-z\d]+/i).reduce((longest, run) => (run.length > longest.length ? run : longest))
  return { name, bytes: Buffer.from(form), anchor: Buffer.from(anchor), readings: readingsOf(form) }
}

function* piecesOf(path: string, { buffer, byteOffset, length }: Uint8Array): Generator<Buffer> {
  yield Buffer.from(path)
  for (let start = 0; start < length; start += PIECE_BYTES) {
    const piece = Buffer.from(buffer, byteOffset + start, Math.min(length - start, PIECE_BYTES + OVERLAP_BYTES))
    yield piece
    if (path.endsWith('.html')) yield codeText(piece)
  }
}

/** Highlighting cuts a value into spans, and not every page has a Markdown copy that holds it whole. */
function codeText(html: Buffer): Buffer {
  const blocks: string[] = []
  for (let start = html.indexOf('<pre'); start >= 0;) {
    const end = html.indexOf('</pre>', start)
    blocks.push(html.toString('latin1', start, end < 0 ? html.length : end))
    start = end < 0 ? end : html.indexOf('<pre', end)
  }
  return Buffer.from(blocks.join('\n').replace(/<[^<>]*>/g, ''), 'latin1')
}

function needlesIn(piece: Buffer, needles: Needle[]): Needle[] {
  let readings: string[] | undefined
  return needles.filter((needle) => {
    if (!piece.includes(needle.anchor)) return false
    if (piece.includes(needle.bytes)) return true
    readings ??= readingsOf(piece.toString())
    return readings.some((text) => needle.readings.some((form) => text.includes(form)))
  })
}
