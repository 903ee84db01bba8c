import { isSafeUrl } from '../../content/routes.js'
import { joinPath } from '../../files/paths.js'
import { UserError } from '../../problems/problems.js'
import type { ImportContext } from '../importer.js'
import type { PathTest } from '../path-patterns.js'
import { globsOf } from '../script-site/globs.js'
import type { ScriptOption } from '../script/option.js'
import { repositoryPath } from '../script/script-files.js'
import type { ScriptReader } from '../script/script-reader.js'
import type { DocRules } from './doc-ids.js'
import { type DocsSidebarItem, readItems } from './sidebar-items.js'

/** One version of one set of docs. Most sites have just one. */
export interface DocsVersion extends DocRules {
  pluginId: string
  /** `current`, or `version-` and its number, as translations name it. */
  name: string
  label: string
  folder: string
  /** Whether it is the one that readers get first. */
  isLatest: boolean
  /** By the path from its folder. */
  isPage: PathTest
  sidebars: Map<string, DocsSidebarItem[]>
}

export interface DocusaurusContext extends ImportContext {
  /** The folder of the config. */
  root: string
  reader: ScriptReader
}

const CURRENT = 'current'
const PARTIALS = ['**/_*', '**/_*/**', '**/__tests__/**']

/** `include` and `exclude`, which docs, the blog and pages all have. */
export function contentFilter(options: ScriptOption, { problems }: ImportContext): PathTest {
  const isIncluded = globsOf(options.get('include'), ['**'], problems)
  const isExcluded = globsOf(options.get('exclude'), PARTIALS, problems)
  return (path) => /\.mdx?$/.test(path) && isIncluded(path) && !isExcluded(path)
}

export function routeOf(options: ScriptOption, byDefault: string, below = ''): string {
  const { text = byDefault, place } = options.get('routeBasePath')
  const url = `/${joinPath(text, below)}`.replace(/\/$/, '')
  if (isSafeUrl(url)) return url
  throw new UserError(`the route "${url}" leads out of the site`, { ...place, fix: 'Write a plain path, like /docs.' })
}

/** The versions that a docs plugin builds, newest first. */
export function versionsOf(options: ScriptOption, folder: string, context: DocusaurusContext): DocsVersion[] {
  const { tree, root } = context
  const pluginId = options.get('id').text ?? 'default'
  const inSite = (name: string): string => joinPath(root, pluginId === 'default' ? name : `${pluginId}_${name}`)
  const listed = options.get('disableVersioning').flag ? undefined : readOptional(inSite('versions.json'), context)
  const released = (listed?.items ?? []).flatMap(({ text }) => text ?? [])
  const only = options.get('onlyIncludeVersions').items.map(({ text }) => text)
  const folderOf = (name: string): string => (name === CURRENT ? folder : inSite(`versioned_docs/version-${name}`))
  const names = [
    ...new Set([
      ...(options.get('includeCurrentVersion').flag === false && released.length > 0 ? [] : [CURRENT]),
      ...released,
    ]),
  ].filter(
    (name) =>
      (only.length === 0 || only.includes(name) || only.includes(undefined)) && tree.kind(folderOf(name)) === 'folder',
  )
  const latest =
    names.find((name) => name === options.get('lastVersion').text) ?? names.find((name) => name !== CURRENT) ?? CURRENT
  const isPage = contentFilter(options, context)

  return names.map((name) => {
    const isCurrent = name === CURRENT
    const own = options.get('versions', name)
    const written = options.get('sidebarPath')
    const sidebarFile = isCurrent
      ? written.text && repositoryPath(root, written.text)
      : inSite(`versioned_sidebars/version-${name}-sidebars.json`)
    if (isCurrent && written.text && tree.kind(sidebarFile ?? '') !== 'file') {
      context.problems.warn(
        written.place,
        'the file of "sidebarPath" does not exist, so the sidebar follows the folders',
      )
    }
    return {
      pluginId,
      name: isCurrent ? name : `version-${name}`,
      label: own.get('label').text ?? (isCurrent ? 'Next' : name),
      folder: folderOf(name),
      url: routeOf(options, 'docs', own.get('path').text ?? (name === latest ? '' : isCurrent ? 'next' : name)),
      isLatest: name === latest,
      isPage,
      parsesNumberPrefixes: options.get('numberPrefixParser').flag !== false,
      sidebars: sidebarsIn(sidebarFile, context),
    }
  })
}

/** A file of the site, if it is there. A fault in it is a warning, and the rest of the config still counts. */
function readOptional(
  file: string | undefined,
  { tree, reader, problems }: DocusaurusContext,
): ScriptOption | undefined {
  return file && tree.kind(file) === 'file' ? problems.attempt(() => reader.readFile(file)) : undefined
}

function sidebarsIn(file: string | undefined, context: DocusaurusContext): DocsVersion['sidebars'] {
  const declared = (readOptional(file, context)?.entries ?? []).map(
    ([name, items]) => [name, readItems(items, context.problems)] as const,
  )
  const filled = declared.filter(([, items]) => items.length > 0)
  return new Map(filled.length > 0 ? filled : [['defaultSidebar', [{ place: {}, label: '', dirName: '.' }]]])
}
