import { outputPathOf } from '../content/page.js'
import type { PageText } from '../env/leaks.js'
import { layOut } from '../layout/document.js'
import type { SiteView } from '../layout/view.js'
import type { SitePlan } from './edition.js'
import type { Site, SitePage } from './site.js'
import type { Workspace } from './workspace.js'

/** What the command line, the servers and the action get to see of a build. */
export function describeSite(
  views: SiteView[],
  { files, domains, domain }: SitePlan,
  workspace: Workspace,
): Site | undefined {
  const current = views.filter(({ config }) => !config.versionPath)
  const [first] = current
  if (!first) return undefined
  const { siteName, basePath, origin, imported } = first.config
  const pages = current.flatMap(pagesOf)
  return {
    name: siteName,
    basePath,
    url: origin && origin + basePath,
    imported: imported && workspace.forDisplay({ generator: imported.generator, file: imported.file }),
    domains,
    domain,
    pages,
    editions: current.map(({ files, navigation, redirects }) => ({
      folder: files.folder,
      sidebars: [...navigation.roots.values()],
      redirects,
    })),
    pageCount: current.flatMap((view) =>
      view.pages.filter((page) => page.source && !view.alternatives.originalOf(page)),
    ).length,
    files,
    layouts: first.layouts.names,
    pageTexts: () => pageTextsOf(views),
    inputs: () => [...workspace.inputs],
    designFiles: [...new Set(current.flatMap(({ designFiles, tree }) => designFiles.map(tree.realPath)))],
  }
}

function pagesOf(view: SiteView): SitePage[] {
  const { folder } = view.files
  return view.pages.map((page) => ({
    url: `/${folder}${page.url.slice(1)}`,
    outputPath: folder + outputPathOf(page.url),
    title: page.title,
    file: page.source?.realFile,
    fields: page.matter.fields,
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

function* pageTextsOf(views: SiteView[]): Generator<PageText> {
  for (const view of views) {
    for (const page of view.pages) {
      if (!page.source) continue
      const { realFile: file, body, bodyLine } = page.source
      yield { file, line: bodyLine, text: body }
      yield { file, text: JSON.stringify(page.matter.fields) }
      // The Markdown copy has the included text, still as it was written.
      if (view.renderedOf(page)?.includes.length)
        yield { file, text: view.bodyOf(page).markdown().replaceAll('\n', ' ') }
    }
  }
}
