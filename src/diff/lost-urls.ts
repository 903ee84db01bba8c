import { posix } from 'node:path'
import { MARKDOWN_EXTENSION } from '../content/names.js'
import { outputPathOf } from '../content/page.js'
import { withEndSlashes } from '../formats/url.js'
import type { Site, SitePage } from '../pipeline/site.js'
import type { LostUrl } from './comparison.js'
import { lostAnchors } from './lost-anchors.js'
import type { PagePair } from './side.js'

/** The pages, redirects and anchors of the base that will stop answering, each with the line that keeps it. */
export function lostUrls(base: Site, head: Site, pairs: PagePair[], configFile: string): LostUrl[] {
  // A preview has drafts, but the published site does not.
  const published = pairs.filter(({ before, after }) => !before.draft && !after.draft)
  const successors = new Map<string, SitePage>(published.map(({ before, after }) => [before.url, after]))
  const drafts = new Set(head.pages.flatMap(({ draft, outputPath }) => (draft ? outputPath : [])))
  const livePages = new Set(head.pages.flatMap(({ draft, url }) => (draft ? [] : url)))
  const has = (path: string): boolean => head.files.has(path) && !drafts.has(path)
  // Pages sends `/a` on to `/a/`.
  const answers = (url: string): boolean => has(outputPathOf(url)) || has(outputPathOf(withEndSlashes(url)))
  const nearestPage = (url: string): string =>
    url === '/' || livePages.has(url) ? url : nearestPage(withEndSlashes(posix.dirname(url)))

  // Authors write URLs without the folder of a language or a domain.
  const folders = base.editions.map(({ folder }) => `/${folder}`).sort((a, b) => b.length - a.length)
  const asWritten = (url: string): string =>
    url.slice((folders.find((folder) => url.startsWith(folder)) ?? '/').length - 1)

  const aliasOf = new Map<string, string>()

  function keep(url: string, leadsTo: string): LostUrl {
    const page = successors.get(leadsTo)
    const from = JSON.stringify(asWritten(url))
    // Front matter takes the key only once.
    if (
      page?.file &&
      MARKDOWN_EXTENSION.test(page.file) &&
      !page.fields.aliases &&
      (aliasOf.get(page.file) ?? from) === from
    ) {
      aliasOf.set(page.file, from)
      return { url, line: `aliases: [${from}]`, file: page.file, place: 'in its front matter' }
    }
    const to = JSON.stringify(leadsTo.startsWith('/') ? asWritten(page?.url ?? nearestPage(leadsTo)) : leadsTo)
    return { url, line: `${from} = ${to}`, file: configFile, place: 'under [redirects]' }
  }

  const pages = base.pages.flatMap(({ url, draft }) => (draft || answers(url) ? [] : keep(url, url)))
  const redirects = base.editions.flatMap(({ folder, redirects }) =>
    [...redirects.values()].flatMap(({ from, to }) => {
      const url = `/${folder}${from.slice(1)}`
      return answers(url) ? [] : keep(url, typeof to === 'string' ? to : `/${folder}${to.url.slice(1)}`)
    }),
  )
  return [...pages, ...redirects, ...published.flatMap(lostAnchors)]
}
