import { addPythonReference, openApiPages } from '../api/api-pages.js'
import { adaptPages } from '../content/adapt-pages.js'
import { findMounts } from '../content/mounts.js'
import { MARKDOWN_EXTENSION } from '../content/names.js'
import { findPages } from '../content/page-sources.js'
import { openEnvironment } from '../env/environment.js'
import { fileName, parentPath, pathWithin } from '../files/paths.js'
import { readText } from '../files/text.js'
import { walkFiles } from '../files/walk.js'
import { git } from '../git/run.js'
import { Problems } from '../problems/problems.js'
import type { BuildContext } from './context.js'
import { planSite } from './plan.js'
import { type CompileOptions, UNPUBLISHED } from './site.js'
import { treeOf } from './source.js'
import { FailedVersions } from './variants/failed-versions.js'
import { Workspace } from './workspace.js'

/** These change what a checkout holds, or what its variables are. */
const SETTINGS = /(^|\/)\.(env|gitattributes|gitmodules|lfsconfig)[^/]*$/
/** Files that may lead on to further ones: by an include, a link, or a style's `url()`. */
const DOCUMENT = /(^|\/)[^./]+$|\.(mdx?|markdown|mkd|txt|text|inc|rst|html?|css|svg|ya?ml|json|toml|snippet)$/i
const BINARY = /\.(png|jpe?g|gif|webp|avif|ico|mp[34]|webm|mov|ogg|pdf|zip|gz|woff2?|[ot]tf)$/i
const MAX_CHANGED = 1000

/**
 * Whether a change to these paths of the repository could change the site, decided without rendering it. It errs only
 * towards yes. Finding the pages reads every config, Python source and API description that counts; all that a build
 * reads after that is either in one of the site's folders, or named in a text that it has read.
 */
export async function mayAffectSite(given: CompileOptions, changed: string[]): Promise<boolean> {
  const options = { ...given, ...UNPUBLISHED, drafts: true }
  const problems = new Problems()
  const answer = await problems.attemptAsync(async () => {
    const workspace = new Workspace(options)
    const isObvious = (path: string): boolean => SETTINGS.test(path) || overlaps(workspace.docsFolder, path)
    if (changed.length > MAX_CHANGED || changed.some(isObvious)) return true
    const environment = openEnvironment(options, workspace.root)
    const sources = await findSources({ options, workspace, environment, problems })
    return !sources || wasRead(workspace, sources.folders, changed) || isNamed(workspace, sources, changed)
  })
  return answer ?? true
}

interface Sources {
  /** Those whose files all count. */
  folders: Set<string>
  /** The text of each page, as it would be rendered. */
  texts: string[]
  pageFiles: Set<string>
}

async function findSources(context: BuildContext): Promise<Sources | undefined> {
  const plan = await planSite(context, new FailedVersions())
  if (!plan?.editions.length) return undefined
  const sources: Sources = { folders: new Set(), texts: [], pageFiles: new Set() }
  for (const { source, config } of plan.editions) {
    const [tree, problems] = [treeOf(source), new Problems()]
    const mounts = findMounts(tree, config, problems)
    const pageContext = { tree, config, mounts, problems }
    const found = await adaptPages(await findPages(pageContext, [openApiPages]), pageContext)
    for (const { realFile, body, matter } of (await addPythonReference(found, pageContext)).pages) {
      sources.texts.push(body, JSON.stringify(matter.fields))
      if (MARKDOWN_EXTENSION.test(realFile)) sources.pageFiles.add(realFile)
    }
    const translated = config.translatedFolders?.map(({ translation }) => translation) ?? []
    const copied = config.staticFolders.map(({ folder }) => folder)
    for (const folder of [...source.layers, ...mounts.map((mount) => mount.source), ...translated, ...copied]) {
      sources.folders.add(folder)
    }
    sources.texts.push(JSON.stringify({ ...config, variables: undefined }))
  }
  return sources
}

function overlaps(a: string, b: string): boolean {
  return pathWithin(a, b) !== undefined || pathWithin(b, a) !== undefined
}

function wasRead({ inputs, docsFolder, tree }: Workspace, folders: Set<string>, changed: string[]): boolean {
  const read = new Set([...inputs].flatMap((path) => [path, tree.realPath(path)]))
  // The folders above the docs are only passed through.
  const isListed = (folder: string): boolean => read.has(folder) && pathWithin(folder, docsFolder) === undefined
  const trees = [...folders].flatMap((folder) => [folder, tree.realPath(folder)])
  return changed.some(
    (path) => read.has(path) || isListed(parentPath(path)) || trees.some((folder) => overlaps(folder, path)),
  )
}

/** Follows the names in the site's texts to the documents that have them, and so on. */
function isNamed({ root, tree }: Workspace, { folders, texts, pageFiles }: Sources, changed: string[]): boolean {
  const problems = new Problems()
  const own = [...folders].flatMap((folder) => walkFiles(tree, folder, problems))
  const all = git(root, ['ls-files', '-z'])?.toString().split('\0')
  // A symbolic link that is broken may have led to a file that is gone.
  if (!all || problems.list().length > 0) return true
  const others = new Set(
    all.filter((file) => file && ![...folders].some((folder) => pathWithin(folder, file) !== undefined)),
  )
  const signs = changed.flatMap(signsOf)

  for (let [files, known] = [own, texts]; files.length + known.length > 0; known = []) {
    if (files.some((file) => changed.includes(tree.realPath(file)))) return true
    const unread = files.filter(
      (file) => !pageFiles.has(file) && !BINARY.test(file) && (files === own || DOCUMENT.test(file)),
    )
    const read = unread.map((file) => problems.attempt(() => readText(tree, file, problems)))
    const text = [...known, ...read].join('\n').toLowerCase()
    if (signs.some((sign) => text.includes(sign))) return true
    const names = new Set(
      Array.from(text.matchAll(/\.[a-z]\w*|\/[\w-]+/g), ({ 0: end, index }) => nameEndingIn(text, index, end)),
    )
    files = [...others].filter((file) => names.has(lastWordOf(fileName(file))) && others.delete(file))
  }
  return false
}

function nameEndingIn(text: string, index: number, end: string): string {
  if (end.startsWith('/')) return end.slice(1)
  return (/[\w-]*$/.exec(text.slice(Math.max(0, index - 100), index))?.[0] ?? '') + end
}

/** `b.md` of `a b.md`, however its space is written. */
function lastWordOf(name: string): string {
  return /[\w-]*(\.\w+)?$/.exec(name.toLowerCase())?.[0] ?? ''
}

/** A text that leads to a path holds one of these. */
function signsOf(path: string): string[] {
  const name = fileName(path).toLowerCase()
  // The rest of the name may be escaped, in any of several ways.
  const [plain = ''] = name.split(/[^\w.-]+/).sort((a, b) => b.length - a.length)
  const withoutExtension =
    /\.(mdx?|markdown|html?)$/.test(name) && plain === name ? [`/${name.replace(/\.\w+$/, '')}`] : []
  // A layout may put a name together.
  const folder = fileName(parentPath(path)).toLowerCase()
  return [plain, ...withoutExtension, ...(folder ? [...'{%$"'].map((next) => `${folder}/${next}`) : [])]
}
