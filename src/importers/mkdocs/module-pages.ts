import type { PageEdit, PageFacts, RuleContext } from '../../config/conventions.js'
import { fileName, joinPath, parentPath, pathWithin } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import { walkFiles } from '../../files/walk.js'
import type { Setting } from '../setting.js'
import type { MkdocsConfig } from './config.js'
import { readLines, textOf } from './lines.js'

/** A plugin's wish for one page per Python module. */
interface ModuleListing {
  setting: Setting
  /** Packages, or folders that hold packages. */
  sources: string[]
  /** Where the pages go, from the docs folder. */
  folder: string
  isWanted: (module: string) => boolean
}

const NOT_SOURCE = /^(?:docs?|tests?|examples?|scripts|node_modules|venv|__pycache__)$/
const IDENTIFIER = /^[\p{L}_][\p{L}\w]*$/u
const PATH_LITERAL = /(["'])(\w[\w/-]{0,99})\1/g
/** From the surest sign of the pages' folder to the weakest. */
const FOLDER_SIGNS = [
  /["'](\w[\w/-]{0,99})\/SUMMARY\.md["']/,
  /["'](\w[\w/-]{0,99})["'](?:,|\)? ?\/) ?doc_path/,
  /["']((?:api[-_]?|code[-_]?)?reference|api)\/?["']/,
]

const isPublic = (module: string): boolean => !/(?:^|\.)_/.test(module)

/** The navigation section that api-autonav adds. */
export function autonavSection({ plugins }: MkdocsConfig): { title: string; folder: string } | undefined {
  const plugin = plugins.get('api-autonav')
  if (!plugin) return undefined
  const folder = joinPath(plugin.get('api_root_uri').text ?? 'reference')
  return { title: plugin.get('nav_section_title').text ?? 'API Reference', folder }
}

/** The pages of `::: module` that api-autonav makes, and those that the usual script of gen-files would. */
export function modulePages(pages: PageFacts[], config: MkdocsConfig, context: RuleContext): PageEdit[] {
  const taken = new Set(pages.map(({ file }) => file))
  return [...autonavListings(config), ...scriptListings(config, context)].flatMap((listing) => {
    const folder = joinPath(config.docs, listing.folder)
    // A step before the build has made them already.
    if (pages.some(({ file, body }) => pathWithin(folder, file) !== undefined && /^::: ?\w/m.test(body))) return []
    const origins = [{ file: config.file, line: 1, ...listing.setting.place }]
    return listing.sources
      .flatMap((source) => modulesIn(source, context))
      .filter(({ module }) => listing.isWanted(module))
      .map(({ module, stem }) => ({
        file: joinPath(folder, `${stem}.md`),
        fields: { title: module, sidebar_label: module.split('.').at(-1), module },
        body: `::: ${module}`,
        origins,
      }))
      .filter(({ file }) => !taken.has(file))
  })
}

function autonavListings(config: MkdocsConfig): ModuleListing[] {
  const [setting, section] = [config.plugins.get('api-autonav'), autonavSection(config)]
  if (!setting || !section) return []
  const excluded = setting.get('exclude').texts
  const isWanted = (module: string): boolean =>
    (setting.get('exclude_private').flag === false || isPublic(module)) &&
    !excluded.some((name) => `${module}.`.startsWith(`${name}.`))
  const sources = setting.get('modules').texts.map((path) => joinPath(config.home, path))
  return [{ setting, sources, folder: section.folder, isWanted }]
}

function scriptListings(config: MkdocsConfig, context: RuleContext): ModuleListing[] {
  return (config.plugins.get('gen-files')?.get('scripts').list ?? []).flatMap((setting) => {
    const listing = config.plugins.has('mkdocstrings') && readScript(setting, config, context)
    const outcome = listing
      ? `. In its place, each module of "${listing.sources.join('", "')}" gets a page in "${listing.folder}/"`
      : ''
    const fix = `${listing ? 'If it makes other pages, generate them' : 'Generate its pages'} in a step before the build.`
    context.problems.note(setting.place, `the script "${setting.text}" of "gen-files" is not run${outcome}`, fix)
    return listing || []
  })
}

/** The script is only searched for the folders that it names. */
function readScript(setting: Setting, { home }: MkdocsConfig, context: RuleContext): ModuleListing | undefined {
  const { tree } = context
  const script = textOf(readLines(joinPath(home, setting.text ?? ''), context) ?? [])
  const writesDirectives = script.includes(':::') && /\*\.py|walk_packages/.test(script)
  const onlyCallsLibrary = !/\bopen\(/.test(script)
  const folder = FOLDER_SIGNS.map((sign) => sign.exec(script)?.[1]).find(Boolean)
  if (!folder || !(writesDirectives || onlyCallsLibrary)) return undefined

  const isSource = (path: string): boolean => !NOT_SOURCE.test(fileName(path)) && modulesIn(path, context).length > 0
  const literals = [...new Set([...script.matchAll(PATH_LITERAL)].map((match) => match[2]!))]
  const named = [home, ''].flatMap((start) => literals.map((path) => joinPath(start, path))).find(isSource)
  const atRoot = (): string[] =>
    tree.list(home).flatMap(({ name }) => {
      const path = joinPath(home, name)
      return (name === 'src' || isPackage(tree, path)) && isSource(path) ? [path] : []
    })
  const sources = named ? [named] : writesDirectives ? atRoot() : []
  const hasPrivate = writesDirectives && !/startswith\(["']_/.test(script)
  return sources.length > 0 ? { setting, sources, folder, isWanted: hasPrivate ? () => true : isPublic } : undefined
}

/** Each with the path of its page. */
function modulesIn(source: string, { tree, problems }: RuleContext): { module: string; stem: string }[] {
  const kind = source.startsWith('..') ? undefined : tree.kind(source)
  if (!kind) return []
  let root = kind === 'file' ? parentPath(source) : source
  while (root && isPackage(tree, root)) root = parentPath(root)
  const isWalked = ({ name }: { name: string }): boolean => IDENTIFIER.test(name.replace(/\.py$/, ''))
  return (kind === 'file' ? [source] : walkFiles(tree, source, problems, isWalked)).flatMap((file) => {
    const path = /^(.+?)(\/__init__)?\.py$/.exec(pathWithin(root, file) ?? '')
    if (!path || /__(?:main|init)__$/.test(path[1]!)) return []
    // A module called `index` must not take the page of its package.
    const hasFolder = path[2] || fileName(path[1]!) === 'index'
    return { module: path[1]!.replaceAll('/', '.'), stem: hasFolder ? `${path[1]}/index` : path[1]! }
  })
}

function isPackage(tree: FileTree, folder: string): boolean {
  return tree.kind(folder) === 'folder' && tree.kind(joinPath(folder, '__init__.py')) === 'file'
}
