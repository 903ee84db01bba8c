import { cutText } from '../html/shorten.js'
import { type Section, sectionsOf } from '../html/text.js'
import type { Task } from '../threads/threads.js'
import { buildSearchIndex, type SearchPage } from './index-builder.js'

export interface SearchInput {
  pages: (Omit<SearchPage, 'sections'> & { html: string })[]
  basePath: string
  language: string
}

export interface SearchFiles {
  /** Our sharded index, by file name. */
  index: Map<string, string>
  /** The start of every page in one file, for layouts that bring a search of their own. */
  entries: string
}

const ENTRY_TEXT_LENGTH = 2000

/** It empties `pages`, so that a worker can free its copy of their HTML early. */
export function makeSearchFiles({ pages, basePath, language }: SearchInput): SearchFiles {
  const read = pages.splice(0).map(({ html, ...page }) => ({ ...page, sections: sectionsOf(html) }))
  const entries = read.map(({ url, title, description, sections }) => {
    return { url: `${basePath}/${url}`, title, description, text: startOfText(sections) }
  })
  return { index: buildSearchIndex(read, language), entries: JSON.stringify({ entries }) }
}

export const searchTask: Task<SearchInput, SearchFiles> = (input, send) => send(makeSearchFiles(input))

function startOfText(sections: Section[]): string {
  let text = ''
  for (const piece of sections.flatMap((section) => [section.heading, section.text])) {
    if (piece && text.length <= ENTRY_TEXT_LENGTH) text += text ? ` ${piece}` : piece
  }
  return cutText(text, ENTRY_TEXT_LENGTH, 100)
}
