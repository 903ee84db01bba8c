import { createHash } from 'node:crypto'
import type { Section } from '../html/text.js'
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
import { packTable, packTexts } from './packing.js'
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

/** The files of a site's search index, by name. */
export function buildSearchIndex(pages: SearchPage[], language: string): Map<string, string> {
  const rows = pages.map(rowsOf)
  const shards = packTable(tableOf(pages, rows))
  const texts = packTexts(rows)
  const layout = {
    pages: rows.map((page) => page.length),
    texts: texts.counts,
    shards: shards.starts,
    grammar: grammarOf(language),
  }

  // Rows are numbered across the site, so a file means something only beside the others: they share one hash.
  const hash = createHash('sha1').update(JSON.stringify(layout))
  for (const file of [...shards.files, ...texts.files]) hash.update(file)
  const entry: Entry = { version: hash.digest('hex').slice(0, 10), ...layout }

  return new Map([
    [ENTRY_FILE, JSON.stringify(entry)],
    ...shards.files.map((file, index) => [shardName(entry.version, index), file] as const),
    ...texts.files.map((file, index) => [textName(entry.version, index), file] as const),
  ])
}

function rowsOf({ url, title, description, sections }: SearchPage): Row[] {
  const opening = sections.find(({ text }) => text)?.text ?? ''
  const rows: Row[] = [[url, title.normalize(), (description || (SUMMARY.exec(opening)?.[0] ?? '')).normalize()]]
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

/** Every key, with its value as JSON. */
function tableOf(pages: SearchPage[], rows: Row[][]): Map<string, string> {
  const table = new Map<string, string>()
  const [heads, bodies] = [new InvertedIndex(), new InvertedIndex()]
  let rowNumber = 0
  for (const [page, pageRows] of rows.entries()) {
    for (const [index, row] of pageRows.entries()) {
      const [, heading, text] = row
      const tokens = tokensOf(heading)
      heads.add(rowNumber, heading, HEAD_LENGTHS, Math.min(lengthOf(tokens), HEAD_LENGTHS - 1))
      // A summary that only repeats the page's opening must not rank as a description.
      if (index > 0 || pages[page]?.description) bodies.add(rowNumber, text)
      rowNumber++
      if (index > 0) continue
      for (const { term, kind, position } of tokens) {
        if (kind === 'whole' && position < CARD_WORDS) table.set(cardKey(term, page), JSON.stringify(row))
      }
    }
  }

  for (const [term, postings] of heads.terms) table.set(TABLE.head + term, `"${postings.listed()}"`)
  for (const [term, postings] of bodies.terms) {
    table.set(TABLE.body + term, `"${postings.uses > MOST_LISTED_USES ? postings.counted() : postings.listed()}"`)
  }
  for (const word of new Set([...bodies.words, ...heads.words])) {
    if (SPELLED.test(word)) table.set(TABLE.forward + word, '""').set(TABLE.backward + reverse(word), '""')
  }
  return table
}
