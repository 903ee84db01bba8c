import type { Page } from '../content/page.js'
import { oncePer } from '../layout/view.js'
import { Anchors } from '../links/anchors.js'
import { type LinkSources, Links } from '../links/links.js'
import { moatAddresses, renamedAddresses } from '../links/old-addresses.js'
import { collectRedirects, type Redirects } from '../links/redirects.js'
import type { Publisher } from '../outputs/static-files.js'
import { type Edition, renderedOf } from './edition.js'
import { seenPath } from './editions/source.js'

export interface LinkSurroundings extends Pick<LinkSources, 'abroad' | 'translateAnchor'> {
  /** The paths of the languages that are not at the root. */
  languagePaths: string[]
  /** For one of those: the edition that is. */
  root?: Pick<LinkSources, 'tree' | 'publish'>
}

/** What an edition's addresses can reach: its pages, its files, its old addresses and its other languages. */
export function linkEdition(
  edition: Edition,
  publisher: Publisher,
  { abroad, translateAnchor, languagePaths, root }: LinkSurroundings,
): { links: Links; redirects: Redirects; publish: LinkSources['publish'] } {
  const { tree, config, problems, pages, mounts, index, history, files } = edition
  const seen = (file: string): string => seenPath(edition.source, file)
  const isForeign = (path: string): boolean => languagePaths.some((other) => `/${path}`.startsWith(`${other}/`))

  const renamed = [...history.renamed].map(([before, now]) => [seen(before), now] as const)
  const inferred = [...renamedAddresses(renamed, mounts, index), ...moatAddresses(pages, config)]
  const redirects = collectRedirects(pages, inferred, config, problems)
  for (const path of redirects.keys()) if (isForeign(path)) redirects.delete(path)

  const publish: LinkSources['publish'] = (file) => {
    // Translations share the files that they do not replace.
    if (root?.tree.kind(seen(file)) && root.tree.realPath(seen(file)) === tree.realPath(file)) return root.publish(file)
    const path = publisher.publish(seen(file))
    return { path: files.folder + path, href: links.hrefOf({ url: `/${path}` }) }
  }
  const links: Links = new Links({
    ...edition,
    anchorsOf: oncePer((page: Page) => {
      const { ids = [], headings = [] } = renderedOf(edition, page) ?? {}
      return new Anchors(ids, headings)
    }),
    publish,
    abroad,
    translateAnchor,
    seenPath: seen,
    hasOutput: (path) => !isForeign(path) && (files.has(path) || redirects.has(path)),
  })
  return { links, redirects, publish }
}
