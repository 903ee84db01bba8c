import { openSearch, type Search } from '../../search/engine.js'

/** The search of the site at `root`. */
export function searchAt(root: string): Search {
  return openSearch(async (file) => {
    const response = await fetch(`${root}_search/${file}`)
    if (!response.ok) throw new Error(`${response.status} for ${file}`)
    return response.text()
  })
}
