import ignore from 'ignore'
import picomatch from 'picomatch'
import type { Conventions } from '../../config/conventions.js'
import { MARKDOWN_EXTENSION } from '../../content/names.js'
import { fileName, joinPath, pathWithin } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import { costOfSearch } from '../script/regex.js'
import type { Setting } from '../setting.js'
import type { MkdocsConfig } from './config.js'
import { navFileName } from './nav/literate-nav.js'

const NEVER_PAGES = /(^|\/)\.|^(_static|_partials|_shortcodes|_schemas|_sites)(\/|$)/
const LONGEST_PATH = 300
const MAX_WILDCARDS = 5

export type PathTest = (path: string) => boolean

/** For patterns as in `.gitignore`, one a line. */
export function gitignoreTest(...patterns: (string | undefined)[]): PathTest {
  const lines = patterns.map((text) => text?.replace(/[ \t]+#.*/g, '') ?? '').join('\n')
  const rules = ignore({ allowRelativePaths: true, ignorecase: false }).add(lines)
  return (path) => path !== '' && rules.ignores(path)
}

/** A pattern that could take very long matches nothing. */
export function globTest(pattern: string, options?: picomatch.PicomatchOptions): PathTest {
  const isUsable = pattern !== '' && pattern.length < LONGEST_PATH && pattern.split(/\*+/).length <= MAX_WILDCARDS + 1
  return isUsable ? picomatch(pattern, { noextglob: true, ...options }) : () => false
}

export function regexTest(source: string): PathTest {
  try {
    const pattern = new RegExp(source)
    return (path) => costOfSearch(source, path.length) !== undefined && pattern.test(path)
  } catch {
    return () => false
  }
}

/** The plugin mkdocs-exclude. Its stars match slashes too. */
function excludedByPlugin(plugin: Setting | undefined): PathTest[] {
  return [
    ...(plugin?.get('glob').texts ?? []).map((glob) => globTest(glob, { bash: true, dot: true })),
    ...(plugin?.get('regex').texts ?? []).map((source) => regexTest(`^${source.replace(/^\^/, '')}`)),
  ]
}

/** MkDocs publishes all of the docs folder that is not excluded, and the files of the theme's overrides. */
export function fileRules(
  config: MkdocsConfig,
  tree: FileTree,
): Pick<Conventions, 'isPage' | 'isCopied' | 'staticFolders'> {
  const { root, home, docs, overrides, plugins } = config
  const isDraft = gitignoreTest(root.get('draft_docs').text)
  const tests = [
    gitignoreTest('/templates/', root.get('exclude_docs').text),
    ...excludedByPlugin(plugins.get('exclude')),
  ]
  const isExcluded = (path: string): boolean => tests.some((test) => test(path))
  const unpublished = [
    joinPath(home, root.get('site_dir').text ?? 'site'),
    joinPath(home, '_site'),
    overrides ?? [],
  ].flat()
  const navFile = navFileName(config)

  return {
    isPage(file, { isFolder, byDefault }) {
      const path = pathWithin(docs, file)
      if (path === undefined || NEVER_PAGES.test(path)) return byDefault
      if (isFolder) return true
      const isNavFile = fileName(path) === navFile || (!byDefault && path === 'SUMMARY.md' && !root.get('nav').isSet)
      return (byDefault || MARKDOWN_EXTENSION.test(path)) && !isNavFile && !isExcluded(path)
    },
    isCopied(file) {
      const path = pathWithin(docs, file) ?? ''
      const isOutput = unpublished.some((folder) => pathWithin(docs, folder) && pathWithin(folder, file) !== undefined)
      return !isOutput && !isExcluded(path) && !isDraft(path)
    },
    staticFolders: (overrides === undefined ? [] : tree.list(overrides))
      .filter(({ name, kind }) => kind === 'folder' && /^(assets|images|img|fonts|css|stylesheets|static)$/.test(name))
      .filter(({ name }) => !tree.kind(joinPath(docs, name)))
      .map(({ name }) => ({ folder: joinPath(overrides ?? '', name), url: name })),
  }
}
