import { addPythonReference, openApiPages } from '../api/api-pages.js'
import type { Config } from '../config/config.js'
import { adaptPages } from '../content/adapt-pages.js'
import { arrangePages } from '../content/arrange.js'
import { checkSectionLayouts, type LayoutCatalogue } from '../content/choose-layout.js'
import { findMounts } from '../content/mounts.js'
import { findPages } from '../content/page-sources.js'
import { checkPageTypes, findPageTypes } from '../content/page-types.js'
import type { Page, PageFile } from '../content/page.js'
import type { PageTypes } from '../content/schemas.js'
import { templateFunctions } from '../layout/functions.js'
import { Layouts } from '../layout/layouts.js'
import { loadStrings } from '../layout/strings.js'
import { ownTemplates } from '../layout/template-files.js'
import { PageIndex } from '../links/page-index.js'
import { writtenLinks } from '../markdown/written-links.js'
import { UserError } from '../problems/problems.js'
import type { BuildContext } from './context.js'
import type { Edition, EditionPlan, Root } from './edition.js'
import { renderPages } from './render-pages.js'
import type { CompileOptions } from './site.js'
import { treeOf, withoutFiles } from './source.js'
import { overridingFiles, topmostPages } from './variants/layered-pages.js'
import { reportStaleTranslations } from './variants/translations.js'

/** Reads each planned edition. Where one cannot be read, its other languages are left out too. */
export async function readEditions(plans: EditionPlan[], context: BuildContext): Promise<Edition[]> {
  const read: Edition[] = []
  const unreadable = new Set<Root>()
  for (const plan of plans) {
    if (unreadable.has(plan.root)) continue
    const edition = await plan.root.problems.attemptAsync(() => readEdition(plan, context))
    if (edition) read.push(edition)
    else unreadable.add(plan.root)
  }
  const editions = read.filter(({ root }) => !unreadable.has(root))
  if (context.options.checksTranslations) reportStaleTranslations(editions)
  return editions
}

async function readEdition(plan: EditionPlan, context: BuildContext): Promise<Edition> {
  const { root, source, config } = plan
  const { options, workspace } = context
  const { problems, oldVersion } = root
  const tree = treeOf(source)
  const mounts = findMounts(tree, config, problems)
  const folders = mounts.map((mount) => mount.source)
  // Git works while the pages are read.
  const readingHistory = workspace.history(folders, oldVersion?.commit ?? options.historyRef)

  const templates = ownTemplates(tree, config.folder, problems)
  const layouts = new Layouts(templates, templateFunctions(plan.assets), problems)
  const strings = loadStrings(config, problems)
  const types = findPageTypes(tree, config.folder, problems)
  const catalogue = catalogueOf(layouts, types)
  checkSectionLayouts(mounts, catalogue, config, problems)

  // Keeping parsed files pays only in a cache that outlives this build.
  const sources = { tree, config, mounts, problems, parsedFiles: options.cache?.parsedFiles }
  const found = await adaptPages(await findPages(sources, [openApiPages]), sources)
  const drafts = new Set(found.filter((file) => !isShown(file, options)).map(({ realFile }) => realFile))
  // While a translation or a domain's own page is a draft, the page that it overrides stays.
  const overriding = overridingFiles(drafts, source)
  if (overriding.length > 0) return readEdition({ ...plan, source: withoutFiles(source, overriding) }, context)
  const published = found.filter(({ realFile }) => !drafts.has(realFile))
  const shown = topmostPages(published, source)
  if (shown.length === 0 && !problems.hasErrors) throw noPages(found, options)
  const matters = shown.map(({ matter }) => matter)
  await checkPageTypes(matters, types, problems)

  const { pages, python, markdown } = await addPythonReference(shown, { ...sources, ref: oldVersion?.ref })
  const [shortcodes, { cache }] = [layouts.shortcodeNames, workspace]
  const rendered = await renderPages(pages, { tree, config, markdown, shortcodes, options, cache, problems })
  const history = await readingHistory
  const content = arrangePages(pages, mounts, {
    tree,
    history,
    config,
    catalogue,
    problems,
    headingsOf: ({ file }) => rendered.get(file)?.headings ?? [],
    linksOf: ({ file }) => writtenLinks(rendered.get(file)?.html ?? []),
    word: (key) => strings[key] ?? key,
  })

  const index = new PageIndex(content.pages)
  const read = { tree, mounts, content, index, rendered, drafts, history, templates, layouts, strings, python }
  return { ...plan, ...read, config: withSiteName(config, content.navigation.home) }
}

function withSiteName(config: Config, home: Page | undefined): Config {
  return config.isUnnamed && home ? Object.freeze({ ...config, siteName: home.title }) : config
}

function catalogueOf(layouts: Layouts, types: PageTypes): LayoutCatalogue {
  return {
    names: layouts.names,
    isOwn: (name) => layouts.isOwn(name),
    hasForeignBase: layouts.hasForeignBase,
    isType: (name) => types.has(name),
  }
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
