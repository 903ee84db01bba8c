import ignore from 'ignore'
import type { Conventions } from '../../config/conventions.js'
import { parseSummary } from '../../content/summary.js'
import { fileName, joinPath, parentPath, pathWithin } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import { encodePath } from '../../formats/url.js'
import type { Problems } from '../../problems/problems.js'
import type { Importer } from '../importer.js'
import { readYamlFile } from '../lenient-yaml.js'
import { textIfAny } from '../optional-text.js'
import { ImportedSettings, Setting } from '../setting.js'
import { warnOfUnknownTags, withTints, withVariables } from './markdown.js'
import { summaryUrls } from './summary-urls.js'

interface Book {
  config: Setting
  folder: string
  readme: string
  summary: string
}

/** A space that GitBook syncs with the repository. It has a `.gitbook.yaml`, or only a summary and `.gitbook/`. */
export const importGitBook: Importer = (file, { tree, problems }) => {
  const book = readBook(tree, file, problems)
  const { config, folder, readme, summary } = book
  if (file === summary && (!tree.kind(joinPath(folder, '.gitbook')) || hasConfigAbove(tree, folder))) return undefined

  const settings = new ImportedSettings()
  const text = textIfAny(tree, summary, problems)
  const ofSummary = { place: { file: summary } }
  for (const [url, path] of summaryUrls(parseSummary(text), text.split('\n'))) {
    const target = joinPath(folder, path)
    const isPage = target !== readme && tree.kind(target) === 'file'
    if (isPage && !/[*?#]/.test(url)) settings.set(['redirects', url], ofSummary, encodePath(path))
  }
  for (const [from, to] of config.get('redirects').entries) settings.set(['redirects', from], to)
  return { folder, settings, conventions: conventionsOf(book, tree, '/') }
}

/** The `book.json` of the command-line GitBook, and of HonKit. */
export const importLegacyGitBook: Importer = (file, { tree, problems }) => {
  // A book that moved to the service often keeps its old config.
  if (tree.list(parentPath(file)).some(({ name }) => name.startsWith('.gitbook'))) return undefined
  const book = readBook(tree, file, problems)
  const { config, folder, summary } = book
  const languages = joinPath(folder, 'LANGS.md')
  if (tree.kind(languages) === 'file') {
    const fix = 'List the folders under [languages] in config.toml.'
    problems.note({ file: languages }, 'the list of languages does not carry over', fix)
  }
  if (tree.kind(summary) !== 'file') return undefined

  const settings = new ImportedSettings()
  settings.set('site_name', config.get('title'))
  settings.set('lang', config.get('language'))
  const links = config.get('links', 'sidebar')
  settings.set(
    'links',
    links,
    links.entries.flatMap(([title, { text: url }]) => (url ? { title, url } : [])),
  )
  const plugins = config.get('plugins').texts.filter((name) => !name.startsWith('-'))
  if (plugins.length > 0) {
    const fix = 'Search, highlighting, anchors, math and diagrams are built in.'
    problems.note(config.get('plugins').place, `plugins are not run: ${plugins.join(', ')}`, fix)
  }
  const ignored = ignore({ allowRelativePaths: true }).add(textIfAny(tree, joinPath(folder, '.bookignore'), problems))
  const isIgnored = (path: string): boolean => ignored.ignores(pathWithin(folder, path) ?? path)
  return { folder, settings, conventions: conventionsOf(book, tree, '.html', isIgnored) }
}

function readBook(tree: FileTree, file: string, problems: Problems): Book {
  const document = fileName(file) === 'SUMMARY.md' ? undefined : readYamlFile(tree, file, problems)
  const config = new Setting(document?.data, (path) => ({ file, line: document?.lineOf(path) }))
  const folder = joinPath(parentPath(file), config.get('root').text ?? '')
  const named = (key: string, usual: string): string => joinPath(folder, config.get('structure', key).text ?? usual)
  return { config, folder, readme: named('readme', 'README.md'), summary: named('summary', 'SUMMARY.md') }
}

/** `ending` is that of a page's URL. */
function conventionsOf(
  book: Book,
  tree: FileTree,
  ending: '/' | '.html',
  isIgnored?: (path: string) => boolean,
): Partial<Conventions> {
  const { config, folder, readme, summary } = book
  return {
    isPage: (path, { byDefault }) => byDefault && path !== summary && !isIgnored?.(path),
    adaptPages(pages, { problems }) {
      for (const page of pages) warnOfUnknownTags(page, problems)
      return pages.map(({ file, fields, body }) => ({
        file,
        // Its layouts are not ours.
        fields: typeof fields.layout === 'string' ? { layout: undefined } : undefined,
        body: withTints(withVariables(body, config.get('variables'))),
      }))
    },
    urlOf({ file, stem, section, isIndex }) {
      if (section !== folder) return undefined
      if (file === readme) return '/'
      const isDisplaced = !stem.includes('/') && tree.kind(readme) !== undefined
      return isIndex && !isDisplaced ? `/${parentPath(stem)}/` : `/${stem}${ending}`
    },
    navigationOf(section, _pages, context) {
      const entries = section === folder ? parseSummary(textIfAny(context.tree, summary, context.problems)) : []
      return entries.length > 0 ? { file: context.tree.realPath(summary), entries } : undefined
    },
  }
}

function hasConfigAbove(tree: FileTree, folder: string): boolean {
  const isHere = tree.list(folder).some(({ name }) => /^\.gitbook\.ya?ml$/.test(name))
  return isHere || (folder !== '' && hasConfigAbove(tree, parentPath(folder)))
}
