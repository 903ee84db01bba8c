import { createHash } from 'node:crypto'
import { SharedBytes } from '../files/shared-bytes.js'
import {
  CARD_WORDS,
  cardKey,
  type Entry,
  ENTRY_FILE,
  FIRST_LABEL,
  HEAD_LENGTHS,
  type LabelKind,
  LABELS,
  reverse,
  type Row,
  shardName,
  TABLE,
  textName,
} from './format.js'
import { grammarOf } from './grammar.js'
import { InboundLinks } from './inbound-links.js'
import { InvertedIndex } from './inverted-index.js'
import { fileSizeFor, ShardPacker, TextPacker } from './packing.js'
import type { IndexSettings, SearchPage, SearchPages } from './search-page.js'
import { Synonyms } from './synonyms.js'
import { lengthOf, tokensOf } from './tokens.js'

/** A term with more uses is stored without positions: they would outweigh all else that a query fetches. */
const MOST_LISTED_USES = 2500
/** What each doubling of the pages that link to a page adds to its score. */
const LINK_BOOST = 0.05
const SUMMARY = /^.{0,200}(?= |$)|^.{0,200}/su
const SPELLED = /^(?=\D).{3,40}$/

/** Only its first row, the card, keeps its text: the rest is packed as the page passes. */
type IndexedPage = Omit<SearchPage, 'sections' | 'links'> & { rows: Row[]; characters: number }

/** Takes a site's pages in order, and then gives the files of its search index. */
export class IndexBuilder {
  readonly #pages: IndexedPage[] = []
  readonly #heads = new InvertedIndex(2 ** 30)
  readonly #bodies = new InvertedIndex(MOST_LISTED_USES)
  readonly #cards = new Map<string, string>()
  readonly #links = new InboundLinks()
  readonly #synonyms = new Synonyms()
  readonly #fileSize: number
  readonly #texts: TextPacker
  #rowCount = 0

  constructor(pageCount: number) {
    this.#fileSize = fileSizeFor(pageCount)
    this.#texts = new TextPacker(this.#fileSize)
  }

  add(page: SearchPage): void {
    const { url, title, description, place, names, keywords, boost, isAside, abbreviations = [] } = page
    const rows = rowsOf(page)
    const heads = rows.map((row, at): Row => (at === 0 ? row : [row[0], row[1], '']))
    const characters = rows.reduce((sum, row) => sum + row[2].length, 0)
    this.#pages.push({ url, title, description, place, names, keywords, boost, isAside, rows: heads, characters })
    this.#texts.addPage(rows)
    this.#links.add(page)
    for (const pair of abbreviations) this.#synonyms.addAbbreviation(pair)
    for (const row of rows) {
      const rowNumber = this.#rowCount++
      this.#synonyms.addText(row[1])
      // A summary that only repeats the page's opening must not rank as a description.
      if (row === rows[0] && !description) continue
      this.#bodies.addText(rowNumber, row[2])
      this.#synonyms.addText(row[2])
    }
  }

  /** By name. */
  files({ language, synonyms }: IndexSettings): Map<string, Uint8Array> {
    this.#addHeads()
    const [pages, grammar] = [this.#pages, grammarOf(language)]
    const shards = this.#shards()
    const [shardFiles, textFiles] = [shards.finish(), this.#texts.finish()]
    const layout = {
      pages: pages.map(({ rows }) => rows.length),
      sizes: pages.map(({ characters }) => Math.ceil(Math.sqrt(characters + 1) / 10)),
      boosts: pages.map((page) => this.#boostOf(page)),
      asides: pages.flatMap(({ isAside }, number) => (isAside ? number : [])),
      synonyms: this.#synonyms.groups(synonyms, grammar.fillers),
      texts: this.#texts.rowCounts,
      shards: shards.starts,
      grammar,
    }

    // Rows are numbered across the site, so a file means something only beside the others: they share one hash.
    const hash = createHash('sha1').update(JSON.stringify(layout))
    for (const file of [...shardFiles, ...textFiles]) hash.update(file)
    const entry: Entry = { version: hash.digest('hex').slice(0, 10), ...layout }

    return new Map([
      [ENTRY_FILE, new SharedBytes().of(JSON.stringify(entry))],
      ...shardFiles.map((file, index) => [shardName(entry.version, index), file] as const),
      ...textFiles.map((file, index) => [textName(entry.version, index), file] as const),
    ])
  }

  /** Last, since only then are the links to each page known. */
  #addHeads(): void {
    let rowNumber = 0
    const addLabel = (kind: LabelKind, text: string, count = 1): void => {
      const value = count * HEAD_LENGTHS + FIRST_LABEL + LABELS.indexOf(kind)
      for (const token of tokensOf(text)) this.#heads.addToken(rowNumber, token, value)
    }
    for (const [pageNumber, { url, rows, keywords = [], names = [], place = [] }] of this.#pages.entries()) {
      for (const text of keywords) addLabel('keyword', text.normalize())
      for (const text of names) addLabel('name', text)
      for (const text of place) addLabel('folder', text)
      for (const row of rows) {
        const card = row === rows[0] ? JSON.stringify(row) : undefined
        const tokens = tokensOf(row[1])
        const length = Math.min(lengthOf(tokens), FIRST_LABEL - 1)
        for (const token of tokens) {
          this.#heads.addToken(rowNumber, token, token.position * HEAD_LENGTHS + length)
          if (card && token.kind === 'whole' && token.position < CARD_WORDS)
            this.#cards.set(cardKey(token.term, pageNumber), card)
        }
        for (const [text, count] of this.#links.takeTexts(url, card ? '' : row[0])) addLabel('link', text, count)
        rowNumber++
      }
    }
  }

  #boostOf({ url, boost = 1 }: IndexedPage): number {
    return Math.ceil(10 * boost * (1 + LINK_BOOST * Math.log2(1 + this.#links.pagesLinkingTo(url))))
  }

  #shards(): ShardPacker {
    const [bodies, heads, cards] = [this.#bodies, this.#heads, this.#cards]
    const words = [...new Set([...bodies.words, ...heads.words])].filter((word) => SPELLED.test(word))
    // In the order of the tables' letters.
    const shards = new ShardPacker(this.#fileSize)
    for (const key of bodies.keys()) shards.add(TABLE.body + key, `"${bodies.encoded(key)}"`)
    for (const key of [...cards.keys()].sort()) shards.add(key, cards.get(key) ?? '')
    for (const word of words.sort()) shards.add(TABLE.forward + word, '""')
    for (const key of heads.keys()) shards.add(TABLE.head + key, `"${heads.encoded(key)}"`)
    for (const word of words.map(reverse).sort()) shards.add(TABLE.backward + word, '""')
    return shards
  }
}

export function buildSearchIndex(pages: SearchPages, settings: IndexSettings): Map<string, Uint8Array> {
  const builder = new IndexBuilder(pages.length)
  for (const page of pages) builder.add(page)
  return builder.files(settings)
}

function rowsOf({ url, title, description, sections, place = [] }: SearchPage): Row[] {
  const opening = sections.find(({ text }) => text)?.text ?? ''
  const rows: Row[] = [[url, title.normalize(), (description || summaryOf(opening)).normalize(), ...place]]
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
