import { slug } from 'github-slugger'
import type { NavEntry } from '../../config/nav-entry.js'
import { stemOf } from '../../content/names.js'
import { fileName, joinPath } from '../../files/paths.js'
import { decodeLoosely, isExternal, splitUrl } from '../../formats/url.js'

/**
 * GitBook's service makes a page's URL of the groups and pages above it in the summary, and not of its folders. This
 * gives each such URL with the page's file, as the summary names it. `rows` are the summary's lines.
 */
export function summaryUrls(entries: NavEntry[], rows: string[], above = '/'): [url: string, file: string][] {
  return entries.flatMap(({ title, link, line = 0, children }): [string, string][] => {
    if (link && isExternal(link)) return []
    const file = link && joinPath(decodeLoosely(splitUrl(link).path))
    // A group whose slug is not that of its title has it in an anchor.
    const ofGroup = /<a [^>]*\bid="([^"]+)"/.exec(rows[line - 1] ?? '')?.[1] ?? slug(title.replaceAll('&', 'and'))
    const name = file
      ? fileName(stemOf(file).replace(/\/README$/i, ''))
      : ofGroup.replace(/-+/g, '-').replace(/^(?:-|\ufe0f)+|-$/g, '')
    const url = `${above}${name}/`
    return [...(file ? [[url, file] as [string, string]] : []), ...summaryUrls(children, rows, url)]
  })
}
