import { outputPathOf } from '../content/page.js'
import { layOut } from '../layout/document.js'
import type { SiteFiles } from '../outputs/site-files.js'
import type { Assembled } from './assemble.js'
import type { Family } from './editions/relatives.js'
import type { Site, SitePage } from './site.js'
import type { Workspace } from './workspace.js'

/** What the command line, the servers and the action get to see of a build. */
export function describeSite(
  editions: Assembled[],
  files: SiteFiles,
  { domains, domain }: Pick<Family, 'domains' | 'domain'>,
  workspace: Workspace,
): Site | undefined {
  const first = editions[0]?.view
  if (!first) return undefined
  const { siteName, basePath, origin } = first.config
  const pages = editions.flatMap(pagesOf)
  return {
    name: siteName,
    basePath,
    url: origin && origin + basePath,
    domains,
    domain,
    pages,
    pageCount: editions.flatMap(({ view }) =>
      view.pages.filter((page) => page.source && !view.relatives.originalOf(page)),
    ).length,
    files,
    layouts: first.layouts.names,
    inputs: () => [...workspace.inputs],
    designFiles: [...new Set(editions.flatMap(({ designFiles }) => designFiles))],
  }
}

function pagesOf({ view, folder }: Assembled): SitePage[] {
  return view.pages.map((page) => ({
    url: `/${folder}${page.url.slice(1)}`,
    outputPath: folder + outputPathOf(page.url),
    title: page.title,
    file: page.source?.realFile,
    draft: page.matter.draft,
    layout: page.layout,
    get content() {
      return view.bodyOf(page).html()
    },
    get assets() {
      return view.bodyOf(page).assets
    },
    layOut: (layout, content) => layOut(view, page, layout, content),
  }))
}
