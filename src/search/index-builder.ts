import { createHash } from 'node:crypto'
import type { Section } from '../html/text.js'
import { SharedBytes } from '../files/shared-bytes.js'
import {
  CARD_WORDS,
  cardKey,
  type Entry,
  ENTRY_FILE,
  HEAD_LENGTHS,
  reverse,
  type Row,
  shardName,
  TABLE,
  textName,
} from './format.js'
import { grammarOf } from './grammar.js'
import { InvertedIndex } from './inverted-index.js'
import { fileSizeFor, packTexts, ShardPacker } from './packing.js'
import { lengthOf, tokensOf } from './tokens.js'

export interface SearchPage {
  /** Relative to the site's root and percent-encoded, such as `guide/setup/`. */
  url: string
  title: string
  description: string
  sections: Section[]
}

/** A term with more uses is stored without positions: they would outweigh all else that a query fetches. */
const MOST_LISTED_USES = 2500
const SUMMARY = /^.{0,200}(?= |$)|^.{0,200}/su
const SPELLED = /^(?=\D).{3,40}$/

/** Takes a site's pages in order, and then gives the files of its search index. */
export class IndexBuilder {
  readonly #rows: Row[][] = []
  readonly #heads = new InvertedIndex(2 ** 30)
  readonly #bodies = new InvertedIndex(MOST_LISTED_USES)
  readonly #cards = new Map<string, string>()
  #rowCount = 0

  add(page: SearchPage): void {
    const rows = rowsOf(page)
    const pageNumber = this.#rows.push(rows) - 1
    for (const row of rows) {
      const isCard = row === rows[0]
      const rowNumber = this.#rowCount++
      const tokens = tokensOf(row[1])
      const length = Math.min(lengthOf(tokens), HEAD_LENGTHS - 1)
      for (const token of tokens) {
        this.#heads.addToken(rowNumber, token, token.position * HEAD_LENGTHS + length)
        const hasCard = isCard && token.kind === 'whole' && token.position < CARD_WORDS
        if (hasCard) this.#cards.set(cardKey(token.term, pageNumber), JSON.stringify(row))
      }
      // A summary that only repeats the page's opening must not rank as a description.
      if (!isCard || page.description) this.#bodies.addText(rowNumber, row[2])
    }
  }

  /** By name. */
  files(language: string): Map<string, Uint8Array> {
    const fileSize = fileSizeFor(this.#rows.length)
    const shards = this.#shards(fileSize)
    const texts = packTexts(this.#rows, fileSize)
    const bytes = new SharedBytes()
    const shardFiles = shards.members.map((members) => bytes.of(`{${members.join(',')}}`))
    const textFiles = texts.map((rows) => bytes.of(JSON.stringify(rows)))
    const layout = {
      pages: this.#rows.map((page) => page.length),
      texts: texts.map((rows) => rows.length - 1),
      shards: shards.starts,
      grammar: grammarOf(language),
    }

    // Rows are numbered across the site, so a file means something only beside the others: they share one hash.
    const hash = createHash('sha1').update(JSON.stringify(layout))
    for (const file of [...shardFiles, ...textFiles]) hash.update(file)
    const entry: Entry = { version: hash.digest('hex').slice(0, 10), ...layout }

    return new Map([
      [ENTRY_FILE, bytes.of(JSON.stringify(entry))],
      ...shardFiles.map((file, index) => [shardName(entry.version, index), file] as const),
      ...textFiles.map((file, index) => [textName(entry.version, index), file] as const),
    ])
  }

  #shards(fileSize: number): ShardPacker {
    const [bodies, heads, cards] = [this.#bodies, this.#heads, this.#cards]
    const words = [...new Set([...bodies.words, ...heads.words])].filter((word) => SPELLED.test(word))
    // In the order of the tables' letters.
    const shards = new ShardPacker(fileSize)
    for (const key of bodies.keys()) shards.add(TABLE.body + key, `"${bodies.encoded(key)}"`)
    for (const key of [...cards.keys()].sort()) shards.add(key, cards.get(key) ?? '')
    for (const word of words.sort()) shards.add(TABLE.forward + word, '""')
    for (const key of heads.keys()) shards.add(TABLE.head + key, `"${heads.encoded(key)}"`)
    for (const word of words.map(reverse).sort()) shards.add(TABLE.backward + word, '""')
    return shards
  }
}

export function buildSearchIndex(pages: Iterable<SearchPage>, language: string): Map<string, Uint8Array> {
  const builder = new IndexBuilder()
  for (const page of pages) builder.add(page)
  return builder.files(language)
}

function rowsOf({ url, title, description, sections }: SearchPage): Row[] {
  const opening = sections.find(({ text }) => text)?.text ?? ''
  const rows: Row[] = [[url, title.normalize(), (description || summaryOf(opening)).normalize()]]
  let anchor = ''
  for (const { id, heading, depth, text } of sections) {
    const repeatsTitle = depth === 1 && heading === title
    // A heading without an id is reached by way of the one above it.
    if (id && !repeatsTitle) anchor = id
    if (text || (heading && !repeatsTitle))
      rows.push([anchor, repeatsTitle ? '' : heading.normalize(), text.normalize()])
  }
  return rows
}

function summaryOf(text: string): string {
  const summary = SUMMARY.exec(text)?.[0] ?? ''
  return summary === text ? text : `${summary}…`
}
