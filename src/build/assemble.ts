import { outputPathOf, type Page } from '../content/page.js'
import type { Scope } from '../env/script.js'
import type { FileTree } from '../files/tree.js'
import { makeBody } from '../layout/body.js'
import { resolveChrome } from '../layout/chrome.js'
import { layOut } from '../layout/document.js'
import { loadData } from '../layout/site-data.js'
import { oncePer, type Relatives, type SiteView } from '../layout/view.js'
import { Anchors } from '../links/anchors.js'
import { type LinkSources, Links } from '../links/links.js'
import { moatAddresses, renamedAddresses } from '../links/old-addresses.js'
import { collectRedirects, followRedirects } from '../links/redirects.js'
import type { RenderedMarkdown } from '../markdown/rendered.js'
import { addEnvScript } from '../outputs/env-script.js'
import { addFeed } from '../outputs/feed.js'
import { redirectPage } from '../outputs/redirect-page.js'
import { addSearch } from '../outputs/search.js'
import { Publisher } from '../outputs/static-files.js'
import { addThemeFiles } from '../outputs/theme-files.js'
import { addTwins } from '../outputs/twins.js'
import type { Edition } from './edition.js'
import { type Neighbours, withAdditions } from './page-additions.js'
import { seenPath } from './editions/source.js'

export interface Assembled {
  view: SiteView
  /** Where its files lie among the site's: empty, or a path that ends in a slash. */
  folder: string
  designFiles: string[]
  tree: FileTree
  publish: LinkSources['publish']
  /** Call once every language has its files: only then is it known what a link can reach. */
  resolveLinks(): void
}

interface Surroundings extends Pick<LinkSources, 'abroad' | 'translateAnchor'>, Neighbours {
  relatives: Relatives
  envScope: Scope
  /** For a language that is not at the root: the edition that is. */
  root?: Assembled
}

/** Fills an edition's `files`. */
export function assemble(edition: Edition, surroundings: Surroundings): Assembled {
  const { relatives, abroad, translateAnchor, envScope, languagePaths, root } = surroundings
  const { tree, config, problems, pages, mounts, index, history, files } = edition
  const renderedOf = ({ source }: Page): RenderedMarkdown | undefined => source && edition.rendered.get(source.file)

  // The order is that of precedence: written pages, the site's own files, then whatever we generate.
  const addPage = (page: Page): boolean =>
    files.offer(outputPathOf(page.url), () =>
      withAdditions(layOut(view, page), page, view, edition.templates, surroundings),
    )
  for (const page of pages.filter(({ source }) => source)) {
    if (!addPage(page))
      problems.error(
        { file: page.source?.file },
        `the address ${page.url} runs into another page's file`,
        'Rename this page.',
      )
  }
  const publisher = new Publisher(tree, config.folder, files)
  const staticFiles = publisher.publishStaticFolders(problems)
  pages.filter(({ generated }) => generated).forEach(addPage)

  const seen = (file: string): string => seenPath(edition.source, file)
  const publish: LinkSources['publish'] = (file) => {
    // Translations share the files that they do not replace.
    if (root?.tree.kind(seen(file)) && root.tree.realPath(seen(file)) === tree.realPath(file)) return root.publish(file)
    const path = publisher.publish(seen(file))
    return { path: files.folder + path, href: links.hrefOf({ url: `/${path}` }) }
  }
  const renamed = [...history.renamed].map(([before, now]) => [seen(before), now] as const)
  const inferred = [...renamedAddresses(renamed, mounts, index), ...moatAddresses(pages, config)]
  const redirects = collectRedirects(pages, inferred, config, problems)
  const isForeign = (path: string): boolean => languagePaths.some((other) => `/${path}`.startsWith(`${other}/`))
  for (const path of redirects.keys()) if (isForeign(path)) redirects.delete(path)
  const links: Links = new Links({
    ...edition,
    anchorsOf: oncePer((page) => new Anchors(renderedOf(page)?.ids ?? [], renderedOf(page)?.headings ?? [])),
    publish,
    abroad,
    translateAnchor,
    seenPath: seen,
    hasOutput: (path) => !isForeign(path) && (files.has(path) || redirects.has(path)),
  })

  const { data, files: dataFiles } = loadData(tree, config.folder, problems)
  const chrome = oncePer(() => resolveChrome(tree, config, links, edition.strings, edition.variables, problems))
  const view: SiteView = {
    ...edition,
    links,
    relatives,
    data,
    get chrome() {
      return chrome(config)
    },
    renderedOf,
    bodyOf: oncePer((page) => makeBody(view, page)),
    updatedOn: ({ source }) => source && history.updated.get(source.realFile)?.day,
    twinOf: (page) => twins.get(page),
  }
  addThemeFiles(files, view)
  addEnvScript(files, view, envScope)
  addSearch(files, view)
  addFeed(files, view)
  const twins = addTwins(files, view)

  // Resolving links publishes the files that they name.
  function resolveLinks(): void {
    chrome(config)
    for (const page of pages) problems.attempt(() => view.bodyOf(page))
    for (const [path, href] of followRedirects(redirects, links, config, problems)) {
      files.offer(path, () => redirectPage(href, links.standalone(href)))
    }
    links.checkAnchors((page, id) => view.bodyOf(page).ids.includes(id) || edition.layouts.hasAnchor(id))
  }

  const templates = Object.values(edition.templates).flatMap((kind) => [...kind.values()].map(({ file }) => file))
  const designFiles = [config.placeOf([]).file ?? [], templates, dataFiles, staticFiles].flat().map(tree.realPath)
  return { view, folder: files.folder, designFiles, tree, publish, resolveLinks }
}
