import { openSearch } from '../../src/search/engine.js'
import { buildSearchIndex } from '../../src/search/index-builder.js'

/** A page whose sections are given as heading → text. */
export function page(url, { title = 'Untitled', description = '', text = '', sections = {}, ...more }) {
  const headed = Object.entries(sections).map(([heading, text]) => {
    return { id: heading.toLowerCase().replaceAll(' ', '-'), heading, depth: 2, text }
  })
  return { url, title, description, sections: [{ id: '', heading: '', depth: 0, text }, ...headed], ...more }
}

export const ENGLISH = { language: 'en', synonyms: [] }

/** Serves the index of some pages from memory, and keeps a log of what was fetched. */
export function site(pages, language = 'en', synonyms = []) {
  const served = { files: buildSearchIndex(pages, { language, synonyms }), fetched: [] }
  const fetchText = async (file) => {
    served.fetched.push(file)
    const text = served.files.get(file.split('?')[0])
    if (text === undefined) throw new Error(`404 ${file}`)
    return Buffer.from(text).toString()
  }
  const { search } = openSearch(fetchText)
  const urls = async (query) => (await search(query, 20)).results.map(({ url }) => url)
  return Object.assign(served, { fetchText, search, urls })
}

/** Enough distinct words to need many shards and text files. */
export function manyPages(count) {
  const word = (number) => `w${(number * 7919).toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])}`
  return Array.from({ length: count }, (_, number) => {
    const text = Array.from({ length: 120 }, (_, at) => `the ${word((number * 31 + at * at) % 3000)}`).join(' ')
    return page(`${number}/`, { title: `Topic ${number}`, text, sections: { End: `${text} only${number}here` } })
  })
}
