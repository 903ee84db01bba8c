import { outputPathOf, type Page } from '../content/page.js'
import type { Scope } from '../env/script.js'
import { makeBody } from '../layout/body.js'
import { resolveChrome } from '../layout/chrome.js'
import { layOut } from '../layout/document.js'
import { loadData } from '../layout/site-data.js'
import { oncePer, type Relatives, type SiteView } from '../layout/view.js'
import type { LinkSources } from '../links/links.js'
import { followRedirects } from '../links/redirects.js'
import { addEnvScript } from '../outputs/env-script.js'
import { addFeed } from '../outputs/feed.js'
import { redirectPage } from '../outputs/redirect-page.js'
import { addSearch } from '../outputs/search.js'
import { Publisher } from '../outputs/static-files.js'
import { addThemeFiles } from '../outputs/theme-files.js'
import { addTwins } from '../outputs/twins.js'
import { type Edition, renderedOf } from './edition.js'
import { type Neighbours, withAdditions } from './editions/page-additions.js'
import { linkEdition, type LinkSurroundings } from './link-edition.js'

export interface Assembled extends Pick<LinkSources, 'tree' | 'publish'> {
  view: SiteView
  /** Where its files lie among the site's: empty, or a path that ends in a slash. */
  folder: string
  designFiles: string[]
  /** Call once every language has its files: only then is it known what a link can reach. */
  resolveLinks(): void
}

interface Surroundings extends LinkSurroundings, Neighbours {
  relatives: Relatives
  envScope: Scope
}

/** Fills an edition's `files`. The first to claim a path keeps it: written pages, the site's own files, then ours. */
export function assemble(edition: Edition, surroundings: Surroundings): Assembled {
  const { tree, config, problems, pages, history, files, templates } = edition
  const documentOf = (page: Page): string => withAdditions(layOut(view, page), page, view, templates, surroundings)

  addPages(
    pages.filter(({ source }) => source),
    edition,
    documentOf,
  )
  const publisher = new Publisher(tree, config.folder, files)
  const staticFiles = publisher.publishStaticFolders(problems)
  addPages(
    pages.filter(({ generated }) => generated),
    edition,
    documentOf,
  )

  const { links, redirects, publish } = linkEdition(edition, publisher, surroundings)
  const { data, files: dataFiles } = loadData(tree, config.folder, problems)
  const chrome = oncePer(() => resolveChrome(tree, config, links, edition.strings, edition.variables, problems))
  const view: SiteView = {
    ...edition,
    links,
    data,
    relatives: surroundings.relatives,
    get chrome() {
      return chrome(config)
    },
    renderedOf: (page) => renderedOf(edition, page),
    bodyOf: oncePer((page) => makeBody(view, page)),
    updatedOn: ({ source }) => source && history.updated.get(source.realFile)?.day,
    twinOf: (page) => twins.get(page),
  }

  addThemeFiles(files, view)
  addEnvScript(files, view, surroundings.envScope)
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

  const templateFiles = Object.values(templates).flatMap((kind) => [...kind.values()].map(({ file }) => file))
  const designFiles = [config.placeOf([]).file ?? [], templateFiles, dataFiles, staticFiles].flat().map(tree.realPath)
  return { view, folder: files.folder, designFiles, tree, publish, resolveLinks }
}

function addPages(pages: Page[], { files, problems }: Edition, documentOf: (page: Page) => string): void {
  for (const page of pages) {
    if (files.offer(outputPathOf(page.url), () => documentOf(page)) || !page.source) continue
    const message = `the address ${page.url} runs into another page's file`
    problems.error({ file: page.source.file }, message, 'Rename this page.')
  }
}
