import ignore from 'ignore'
import type { Conventions } from '../../config/conventions.js'
import { parseSummary } from '../../content/summary.js'
import { joinPath, parentPath, pathWithin } from '../../files/paths.js'
import { readText } from '../../files/text.js'
import type { FileTree } from '../../files/tree.js'
import type { DataDocument, Fields } from '../../formats/document.js'
import type { Problems } from '../../problems/problems.js'
import type { Importer } from '../importer.js'
import { readYamlFile, tableOf, textOf, textsOf, valueAt } from '../yaml-values.js'
import { summaryUrls } from './summary-urls.js'

/** Reads `.gitbook.yaml`, or the `book.json` of the command-line GitBook and of HonKit. */
export const importGitBook: Importer = (file, { tree, problems }) => {
  const isLegacy = file.endsWith('.json')
  // A book that moved to the service often keeps its old config.
  if (isLegacy && tree.list(parentPath(file)).some(({ name }) => name.startsWith('.gitbook'))) return undefined
  const document = readYamlFile(tree, file, problems)
  const config = tableOf(document.data)
  const folder = joinPath(parentPath(file), textOf(config.root) ?? '')
  const named = (key: string, usual: string): string =>
    joinPath(folder, textOf(valueAt(config, 'structure', key)) ?? usual)
  const [readme, summary] = [named('readme', 'README.md'), named('summary', 'SUMMARY.md')]
  if (isLegacy && tree.kind(summary) !== 'file') return undefined
  const read = (from: FileTree, path: string, found: Problems): string =>
    from.kind(path) === 'file' ? readText(from, path, found) : ''

  const text = isLegacy ? '' : read(tree, summary, problems)
  const served = summaryUrls(parseSummary(text), text.split('\n')).filter(([, path]) => {
    return joinPath(folder, path) !== readme && tree.kind(joinPath(folder, path)) === 'file'
  })
  const declared = Object.entries(tableOf(config.redirects)).map(([from, to]) => [from, textOf(to)] as const)
  const redirects = Object.fromEntries([
    ...served.filter(([url]) => !/[*?#]/.test(url)).map(([url, path]) => [url, encodeURI(path)] as const),
    ...declared,
  ])
  const ignored = ignore({ allowRelativePaths: true }).add(
    isLegacy ? read(tree, joinPath(folder, '.bookignore'), problems) : '',
  )
  if (isLegacy) noteLosses(document, file, problems)

  const conventions: Partial<Conventions> = {
    isPage: (path, { isFolder, byDefault }) =>
      byDefault && path !== summary && !ignored.ignores((pathWithin(folder, path) ?? path) + (isFolder ? '/' : '')),
    adaptPages: (pages) =>
      pages.map(({ file: path, fields, body }) => ({
        file: path,
        // Its layouts are not ours.
        fields: typeof fields.layout === 'string' ? { layout: undefined } : undefined,
        body: withVariables(body, tableOf(config.variables)),
      })),
    urlOf({ file: path, stem, section, isIndex }) {
      if (path === readme) return '/'
      const isDisplaced = isIndex && !stem.includes('/') && tree.kind(readme) !== undefined
      if (section !== folder || (!isLegacy && !isDisplaced)) return undefined
      return !isLegacy ? `/${stem}/` : isIndex && !isDisplaced ? `/${parentPath(stem)}/` : `/${stem}.html`
    },
    navigationOf(section, _pages, context) {
      const entries = section === folder ? parseSummary(read(context.tree, summary, context.problems)) : []
      return entries.length > 0 ? { file: context.tree.realPath(summary), entries } : undefined
    },
  }
  const links = Object.entries(tableOf(valueAt(config, 'links', 'sidebar'))).map(([title, url]) => ({
    title,
    url: textOf(url),
  }))
  const lang = textOf(config.language)
  const data = { site_name: textOf(config.title), lang, links: links.filter(({ url }) => url), redirects }
  return { folder, conventions, settings: { data, placeOf: (path) => ({ file, line: document.lineOf(path) }) } }
}

/** `{{ book.version }}` */
function withVariables(body: string, variables: Fields): string {
  return body.replace(/\{\{ *book\.([\w.]+) *\}\}/g, (written, path: string) => {
    return textOf(valueAt(variables, ...path.split('.')))?.replaceAll('\n', ' ') ?? written
  })
}

function noteLosses(document: DataDocument, file: string, problems: Problems): void {
  const plugins = textsOf(valueAt(document.data, 'plugins')).filter((name) => !name.startsWith('-'))
  if (plugins.length === 0) return
  const fix = 'Search, highlighting, anchors, math and diagrams are built in.'
  problems.note({ file, line: document.lineOf(['plugins']) }, `plugins are not run: ${plugins.join(', ')}`, fix)
}
