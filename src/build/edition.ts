import type { Config } from '../config/config.js'
import { arrangePages, type Content } from '../content/arrange.js'
import { knownLayout } from '../content/choose-layout.js'
import { findPages } from '../content/find-pages.js'
import { findMounts } from '../content/mounts.js'
import { indexRank } from '../content/names.js'
import { defaultUrl } from '../content/routes.js'
import type { Mount, PageFile } from '../content/page.js'
import { checkPageTypes, findPageTypes } from '../content/page-types.js'
import type { Variables } from '../env/variables.js'
import { fileName } from '../files/paths.js'
import { encodePath } from '../formats/url.js'
import { type History } from '../git/history.js'
import { templateFunctions } from '../layout/functions.js'
import { Layouts } from '../layout/layouts.js'
import { loadStrings, type Strings } from '../layout/strings.js'
import { ownTemplates, type TemplateFiles } from '../layout/template-files.js'
import { ThemeAssets } from '../layout/theme-assets.js'
import { PageIndex } from '../links/page-index.js'
import type { RenderedMarkdown } from '../markdown/rendered.js'
import type { SiteFiles } from '../outputs/site-files.js'
import { type Problems, UserError } from '../problems/problems.js'
import { renderPages } from './render-pages.js'
import type { CompileOptions } from './site.js'
import { seenAs, type Source } from './source.js'

/** One run of the pipeline: a tree of files and a config. */
export interface EditionPlan extends Source {
  config: Config
  variables: Variables
  /** The git ref of an old version. */
  ref?: string
  languageLabel: string
  files: SiteFiles
  problems: Problems
  readHistory: (paths: string[]) => Promise<History>
}

/** An edition whose pages are read, rendered and arranged, but not yet linked or laid out. */
export interface Edition extends EditionPlan, Content {
  mounts: Mount[]
  index: PageIndex
  /** By the page's file. */
  rendered: Map<string, RenderedMarkdown>
  /** The files of the drafts that are left out. */
  drafts: Set<string>
  history: History
  templates: TemplateFiles
  layouts: Layouts
  assets: ThemeAssets
  strings: Strings
}

export async function readEdition(plan: EditionPlan, options: CompileOptions): Promise<Edition> {
  const { tree, config, files, problems } = plan
  const mounts = findMounts(tree, config, problems)
  const history = plan.readHistory(mounts.map(({ source }) => source)) // git works while we do

  const assets = new ThemeAssets((path, content) => {
    files.offer(path, content)
    return `${config.basePath}/${encodePath(path)}`
  })
  const templates = ownTemplates(tree, config.folder, problems)
  const layouts = new Layouts(templates, templateFunctions(assets), problems)
  const strings = loadStrings(config, problems)
  const types = findPageTypes(tree, config.folder, problems)
  const catalogue = {
    names: layouts.names,
    isOwn: (name: string) => layouts.isOwn(name),
    isType: (name: string) => types.has(name),
  }
  for (const [index, mount] of mounts.slice(1).entries()) {
    mount.layout &&= knownLayout(mount.layout, catalogue, (...fault) =>
      problems.error(config.placeOf(['sections', index, 'layout']), ...fault),
    )
  }

  const found = topmost(findPages(tree, mounts, problems), plan)
  const shown = found.filter((file) => isShown(file, options))
  if (shown.length === 0 && !problems.hasErrors) throw noPages(found, options)
  await checkPageTypes(
    shown.map(({ matter }) => matter),
    types,
    problems,
  )

  const rendered = await renderPages(shown, {
    tree,
    docsFolder: config.folder,
    shortcodes: layouts.shortcodeNames,
    options,
    problems,
  })
  const content = arrangePages(shown, mounts, {
    tree,
    config,
    catalogue,
    problems,
    firstHeadingOf: ({ file }) => rendered.get(file)?.headings.find(({ depth }) => depth === 1)?.text || undefined,
    word: (key) => strings[key] ?? key,
  })

  const drafts = new Set(found.filter((file) => !isShown(file, options)).map(({ realFile }) => realFile))
  const index = new PageIndex(content.pages)
  return {
    ...plan,
    ...content,
    mounts,
    index,
    rendered,
    drafts,
    history: await history,
    templates,
    layouts,
    assets,
    strings,
  }
}

/** An overlay's page replaces the one at its address, even if their files are named differently. */
function topmost(files: PageFile[], plan: EditionPlan): PageFile[] {
  if (plan.overlays.length === 0) return files
  const placed = files.map((file) => ({
    file,
    url: defaultUrl(file, indexRank(fileName(file.stem)) >= 0),
    layer: seenAs(plan, plan.config.folder, file.realFile).layer,
  }))
  const top = new Map(placed.toSorted((a, b) => a.layer - b.layer).map(({ url, layer }) => [url, layer]))
  return placed.filter(({ url, layer }) => layer === top.get(url)).map(({ file }) => file)
}

function isShown({ matter, realFile }: PageFile, { drafts = false }: CompileOptions): boolean {
  return !matter.draft || (typeof drafts === 'function' ? drafts(realFile) : drafts)
}

function noPages(found: PageFile[], { sourceDir = 'docs' }: CompileOptions): UserError {
  const fix = found.length
    ? 'Every page there is a draft: publish one, or build with drafts.'
    : 'Add a Markdown file, or name another folder. Names that start with _ or . are skipped.'
  return new UserError(`there are no pages in "${sourceDir}"`, { fix })
}
