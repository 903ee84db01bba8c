import type { Conventions } from '../../config/conventions.js'
import { MARKDOWN_EXTENSION } from '../../content/names.js'
import { fileName, joinPath, pathWithin } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import type { Setting } from '../setting.js'
import type { MkdocsConfig } from './config.js'
import { navFileName } from './nav/literate-nav.js'
import { gitignoreTest, globTest, type PathTest, regexTest } from '../path-patterns.js'

const NEVER_PAGES = /(^|\/)\.|^(_static|_partials|_shortcodes|_schemas|_sites)(\/|$)/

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
