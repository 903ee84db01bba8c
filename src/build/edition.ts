import type { Config } from '../config/config.js'
import { arrangePages, type Content } from '../content/arrange.js'
import { knownLayout } from '../content/choose-layout.js'
import { findPages } from '../content/find-pages.js'
import { findMounts } from '../content/mounts.js'
import type { Mount, Page, PageFile } from '../content/page.js'
import { checkPageTypes, findPageTypes } from '../content/page-types.js'
import type { Variables } from '../env/variables.js'
import type { FileTree } from '../files/tree.js'
import { type History } from '../git/history.js'
import { templateFunctions } from '../layout/functions.js'
import { Layouts } from '../layout/layouts.js'
import { loadStrings, type Strings } from '../layout/strings.js'
import { ownTemplates, type TemplateFiles } from '../layout/template-files.js'
import type { ThemeAssets } from '../layout/theme-assets.js'
import { PageIndex } from '../links/page-index.js'
import type { RenderedMarkdown } from '../markdown/rendered.js'
import type { SiteFiles } from '../outputs/site-files.js'
import { type Problems, UserError } from '../problems/problems.js'
import type { Language } from './editions/languages.js'
import { coveringFiles, topmostPages } from './editions/layered-pages.js'
import { renderPages } from './render-pages.js'
import type { CompileOptions } from './site.js'
import { type Source, treeOf, withoutFiles } from './editions/source.js'

/** One run of the pipeline: a tree of files and a config. */
export interface EditionPlan {
  source: Source
  config: Config
  variables: Variables
  /** The git ref of an old version. */
  ref?: string
  language: Language
  assets: ThemeAssets
  files: SiteFiles
  problems: Problems
  readHistory: (paths: string[]) => Promise<History>
}

/** An edition whose pages are read, rendered and arranged, but not yet linked or laid out. */
export interface Edition extends EditionPlan, Content {
  tree: FileTree
  mounts: Mount[]
  index: PageIndex
  /** By the page's file. */
  rendered: Map<string, RenderedMarkdown>
  /** The files of the drafts that are left out. */
  drafts: Set<string>
  history: History
  templates: TemplateFiles
  layouts: Layouts
  strings: Strings
}

export async function readEdition(plan: EditionPlan, options: CompileOptions): Promise<Edition> {
  const { source, config, assets, problems } = plan
  const tree = treeOf(source)
  const mounts = findMounts(tree, config, problems)
  const history = plan.readHistory(mounts.map(({ source }) => source)) // git works while we do

  const templates = ownTemplates(tree, config.folder, problems)
  const layouts = new Layouts(templates, templateFunctions(assets), problems)
  const strings = loadStrings(config, problems)
  const types = findPageTypes(tree, config.folder, problems)
  const catalogue = {
    names: layouts.names,
    isOwn: (name: string) => layouts.isOwn(name),
    hasForeignBase: layouts.hasForeignBase,
    isType: (name: string) => types.has(name),
  }
  for (const [index, mount] of mounts.slice(1).entries()) {
    mount.layout &&= knownLayout(mount.layout, catalogue, (...fault) =>
      problems.error(config.placeOf(['sections', index, 'layout']), ...fault),
    )
  }

  const found = findPages(tree, mounts, problems, options.lazy ? options.cache : undefined)
  const drafts = new Set(found.filter((file) => !isShown(file, options)).map(({ realFile }) => realFile))
  // While a translation or a domain's own page is a draft, the page below it stays.
  const covering = coveringFiles(drafts, source)
  if (covering.length > 0) return readEdition({ ...plan, source: withoutFiles(source, covering) }, options)
  const shown = topmostPages(
    found.filter(({ realFile }) => !drafts.has(realFile)),
    source,
  )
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
    env: plan.variables.readable(options.getEnv && shown.map(({ body }) => body)),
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

  const index = new PageIndex(content.pages)
  return {
    ...plan,
    ...content,
    tree,
    mounts,
    index,
    rendered,
    drafts,
    history: await history,
    templates,
    layouts,
    strings,
  }
}

export function renderedOf({ rendered }: Edition, { source }: Page): RenderedMarkdown | undefined {
  return source && rendered.get(source.file)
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
