import { type Bytes, FileCopy, PIECE_BYTES, piecesOf } from '../files/file-copy.js'
import { fromByteString, lineAt, toByteString } from '../files/text.js'
import type { Place, Problem } from '../problems/problem.js'
import { firstFew } from '../problems/wording.js'
import { decodingsOf } from './decodings.js'
import type { Secrets } from './secrets.js'

const FILES_NAMED = 3
/** A large file is searched in pieces, which overlap by more than any escaping makes of a secret. */
const OVERLAP_PER_BYTE = 64
const LARGE_BINARY_BYTES = 2 ** 16
const MIN_ANCHOR_IN_BINARY = 4

/** One way in which a secret may be written. */
interface Needle {
  name: string
  bytes: Buffer
  /** Its longest run of letters and digits, which no escaping changes. A file without it needs no decoding. */
  anchor: Buffer
  /** Both in UTF-16, less the last byte, so that they match either byte order. */
  wideBytes: Buffer
  wideAnchor: Buffer
  decodings: string[]
}

/** Text that an author wrote for a published page. Markdown may alter a secret in it, and still give it away. */
export interface PageText extends Place {
  text: string
}

/** An error for each secret that is in any of the files, in their paths, or in the sources of their pages. */
export function findLeaks(
  files: Iterable<[path: string, bytes: Bytes]>,
  secrets: Secrets,
  sources: Iterable<PageText> = [],
): Problem[] {
  const needles = secrets.searchable.flatMap(({ name, value }) => formsOf(value).map((form) => needleOf(name, form)))
  if (needles.length === 0) return []
  const overlap = OVERLAP_PER_BYTE * Math.max(...needles.map(({ bytes }) => bytes.length))
  const paths = new Map<string, Set<string>>()
  for (const [path, bytes] of files) {
    for (const piece of searchedPieces(path, bytes, overlap)) {
      for (const { name } of needlesIn(piece, needles)) paths.set(name, (paths.get(name) ?? new Set()).add(path))
    }
  }

  const places = new Map<string, Place>()
  for (const { text, file, line = 1 } of sources) {
    for (const { name, bytes } of needlesIn(Buffer.from(text), needles)) {
      if (!places.has(name)) places.set(name, { file, line: line - 1 + lineAt(text, text.indexOf(bytes.toString())) })
    }
  }
  const names = new Set([...paths.keys(), ...places.keys()])
  return secrets.maskProblems([...names].map((name) => leak(name, [...(paths.get(name) ?? [])], places.get(name))))
}

function leak(name: string, paths: string[], place: Place | undefined): Problem {
  return {
    ...place,
    severity: 'error',
    message: `the secret ${name} would be published in ${firstFew(paths, FILES_NAMED) || 'this page'}`,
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
  const wide = (text: string): Buffer => Buffer.from(text, 'utf16le').subarray(0, -1)
  return {
    name,
    bytes: Buffer.from(form),
    anchor: Buffer.from(anchor),
    wideBytes: wide(form),
    wideAnchor: wide(anchor),
    decodings: decodingsOf(form),
  }
}

function* searchedPieces(path: string, bytes: Bytes, overlap: number): Generator<Buffer> {
  yield Buffer.from(path)
  for (const piece of overlapping(bytes, overlap)) {
    yield piece
    if (path.endsWith('.html')) yield codeText(piece)
  }
}

/** Each piece overwrites the one before it. */
function* overlapping(bytes: Bytes, overlap: number): Generator<Buffer, void, void> {
  if (bytes.length <= PIECE_BYTES) {
    return yield bytes instanceof FileCopy ? bytes.read() : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  }
  const room = Buffer.allocUnsafe(overlap + PIECE_BYTES)
  let end = 0
  for (const piece of piecesOf(bytes)) {
    const kept = room.copy(room, 0, Math.max(0, end - overlap), end)
    room.set(piece, kept)
    yield room.subarray(0, (end = kept + piece.length))
  }
}

/** Highlighting cuts a value into spans, and not every page has a Markdown copy that holds it whole. */
function codeText(html: Buffer): Buffer {
  const blocks: string[] = []
  for (let start = html.indexOf('<pre'); start >= 0;) {
    const end = html.indexOf('</pre>', start)
    blocks.push(toByteString(html.subarray(start, end < 0 ? html.length : end)))
    start = end < 0 ? end : html.indexOf('<pre', end)
  }
  return fromByteString(blocks.join('\n').replace(/<[^<>]*>/g, ''))
}

function needlesIn(piece: Buffer, needles: Needle[]): Needle[] {
  const hasZeros = piece.includes(0)
  // Any large binary file holds a short anchor by chance, and decoding a video takes minutes.
  const isNoise = ({ anchor }: Needle): boolean =>
    hasZeros && piece.length > LARGE_BINARY_BYTES && anchor.length < MIN_ANCHOR_IN_BINARY
  const unescaped = needles.filter(
    (needle) => isNoise(needle) && [needle.bytes, needle.wideBytes].some((form) => piece.includes(form)),
  )
  const rest = needles.filter((needle) => !isNoise(needle))
  const mayBeWide = hasZeros && rest.some(({ wideAnchor }) => piece.includes(wideAnchor))
  return [...unescaped, ...[piece, ...(mayBeWide ? fromUtf16(piece) : [])].flatMap((text) => needlesInUtf8(text, rest))]
}

/** In both byte orders and from both offsets, since UTF-16 may have no mark, or be inside a binary file. */
function fromUtf16(piece: Buffer): Buffer[] {
  return [0, 1].flatMap((start) => {
    const even = piece.subarray(start, piece.length - ((piece.length - start) % 2))
    return [even, Buffer.from(even).swap16()].map((units) => Buffer.from(units.toString('utf16le')))
  })
}

function needlesInUtf8(piece: Buffer, needles: Needle[]): Needle[] {
  let decodings: string[] | undefined
  return needles.filter((needle) => {
    if (!piece.includes(needle.anchor)) return false
    if (piece.includes(needle.bytes)) return true
    decodings ??= decodingsOf(piece.toString())
    return decodings.some((text) => needle.decodings.some((form) => text.includes(form)))
  })
}
