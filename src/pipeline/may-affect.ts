import { sourcesWithoutImport } from '../config/import.js'
import { findMounts } from '../content/mounts.js'
import type { PageSourceContext } from '../content/page-source.js'
import { openEnvironment } from '../env/environment.js'
import { parentPath, pathWithin } from '../files/paths.js'
import { readText } from '../files/text.js'
import type { FolderEntry } from '../files/tree.js'
import { walkFiles } from '../files/walk.js'
import { git } from '../git/run.js'
import { Problems } from '../problems/problems.js'
import type { BuildContext } from './context.js'
import { leadsTo } from './named-files.js'
import { planSite } from './plan.js'
import { isPickedUp, wasReadInRoot } from './root-files.js'
import { type CompileOptions, UNPUBLISHED } from './site.js'
import { treeOf } from './source.js'
import { FailedVersions } from './variants/failed-versions.js'
import { Workspace } from './workspace.js'

/** These change what a checkout holds, or what its variables are. */
const SETTINGS = /(^|\/)\.(env|gitattributes|gitmodules|lfsconfig)[^/]*$/
const BINARY = /\.(png|jpe?g|gif|webp|avif|ico|mp[34]|webm|mov|ogg|pdf|zip|gz|woff2?|[ot]tf)$/i
const PYTHON = /\.pyi?$/
const MAX_CHANGED = 1000

/**
 * Whether a change to these paths of the repository could change the site, decided without rendering it. It errs
 * towards yes. Once the configs are loaded and the pages generated, all that a build reads is either in one of the
 * site's folders, or named in a text that it has read.
 */
export async function mayAffectSite(given: CompileOptions, changed: string[]): Promise<boolean> {
  const options = { ...given, ...UNPUBLISHED }
  const problems = new Problems()
  const answer = await problems.attemptAsync(async () => {
    const workspace = new Workspace(options)
    // The files directly in docs/ decide whether a folder inside it is the default source.
    const [, outer] = sourcesWithoutImport(workspace.docsFolder)
    const isObvious = (path: string): boolean =>
      SETTINGS.test(path) || overlaps(workspace.docsFolder, path) || parentPath(path) === outer
    if (changed.length > MAX_CHANGED || changed.some(isObvious)) return true
    return isUsed({ options, workspace, environment: openEnvironment(options, workspace.root), problems }, changed)
  })
  return answer ?? true
}

async function isUsed(context: BuildContext, changed: string[]): Promise<boolean> {
  const { workspace, problems } = context
  const { tree, root } = workspace
  const plan = await planSite(context, new FailedVersions())
  if (!plan?.editions.length) return true
  const editions = plan.editions.map(({ source, config }) => {
    const tree = treeOf(source)
    return { tree, config, layers: source.layers, mounts: findMounts(tree, config, problems), problems }
  })
  const folders = [...new Set(editions.flatMap((edition) => [...edition.layers, ...foldersOf(edition)]))]
  if (changed.some((path) => folders.some((folder) => overlaps(tree.realPath(folder), path)))) return true

  const hasRoot = folders.some((folder) => tree.realPath(folder) === '')
  const isInRoot = (path: string): boolean => editions.some(({ config }) => isPickedUp(config, path))
  if (hasRoot && changed.some(isInRoot)) return true

  const links = new Problems()
  const filesIn = (folder: string): string[] => {
    const inRoot = ({ kind }: FolderEntry, path: string): boolean => kind === 'folder' || isInRoot(path)
    return walkFiles(tree, folder, links, tree.realPath(folder) === '' ? inRoot : undefined)
  }
  const own = new Set([
    ...folders.flatMap((folder) => (tree.kind(folder) === 'file' ? folder : filesIn(folder))),
    ...editions.flatMap(({ config }) => config.files.filter((file) => tree.kind(file) === 'file')),
  ])
  const read = (file: string): string =>
    (!BINARY.test(file) && problems.attempt(() => readText(tree, file, problems))) || ''
  const texts = [...own].map(read)
  const mayHaveReference =
    editions.some(({ config }) => config.markdown.crossReferences) || texts.some((text) => text.includes(':::'))
  for (const edition of editions) {
    texts.push(JSON.stringify({ ...edition.config, variables: undefined }))
    if (mayHaveReference || edition.config.adaptPages) texts.push(await generatedText(edition))
  }

  const all = git(root, ['ls-files', '-z'])?.toString().split('\0')
  // A symbolic link that is broken may have led to a file that is gone.
  if (!all || links.list().length > 0) return true
  const used = new Set([...workspace.inputs, ...own].flatMap((path) => [path, tree.realPath(path)]))
  const wasRead = hasRoot
    ? wasReadInRoot(tree, used, changed) || (mayHaveReference && changed.some((path) => PYTHON.test(path)))
    : changed.some((path) => used.has(path) || wasListed(workspace, used, parentPath(path)))
  if (wasRead) return true
  const others = all.filter((file) => file && !own.has(file))
  return leadsTo(texts.join('\n'), changed, { files: others, read, realPath: tree.realPath })
}

/** Those whose files all count. */
function foldersOf({ config, mounts }: PageSourceContext): string[] {
  return [
    ...mounts.map(({ source }) => source),
    ...[...config.staticFolders, ...(config.versionFolders ?? [])].map(({ folder }) => folder),
    ...(config.translatedFolders ?? []).map(({ translation }) => translation),
  ]
}

/** The pages as they would be rendered. Making them reads the Python sources and templates that count. */
async function generatedText(context: PageSourceContext): Promise<string> {
  const [{ addPythonReference, openApiPages }, { adaptPages }, { findPages }] = await Promise.all([
    import('../api/api-pages.js'),
    import('../content/adapt-pages.js'),
    import('../content/page-sources.js'),
  ])
  const found = await adaptPages(await findPages(context, [openApiPages]), context)
  const { pages } = await addPythonReference(found, context)
  return pages.map(({ body, matter }) => `${JSON.stringify(matter.fields)}\n${body}`).join('\n')
}

/** The folders above the docs are only passed through. */
function wasListed({ docsFolder }: Workspace, used: Set<string>, folder: string): boolean {
  return used.has(folder) && pathWithin(folder, docsFolder) === undefined
}

/** All of the repository lies in its root, which therefore does not count. */
function overlaps(folder: string, path: string): boolean {
  return folder !== '' && (pathWithin(folder, path) !== undefined || pathWithin(path, folder) !== undefined)
}
