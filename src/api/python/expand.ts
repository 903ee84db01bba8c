import type { Config, Remote } from '../../config/config.js'
import type { PageFile } from '../../content/page.js'
import { joinPath } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import { loadLanguages } from '../../markdown/code/code-block.js'
import type { Line } from '../../markdown/lines.js'
import type { Origin } from '../../markdown/rendered.js'
import { didYouMean } from '../../problems/nearest.js'
import { Problems } from '../../problems/problems.js'
import { bodyOf, code, PageWriter } from '../page-writer.js'
import type { PythonDirective } from './directives.js'
import { type ReferenceEntry, entryOf } from './entries.js'
import { PythonModules } from './modules.js'
import { Names } from './names.js'
import { DEFAULT_OPTIONS, DirectiveOptionReader, type PythonOptions } from './options.js'
import { PythonApi } from './python-api.js'
import { writeRoot } from './write-entry.js'

export interface PythonContext {
  tree: FileTree
  config: Config
  problems: Problems
  /** The git ref of an old version. */
  ref?: string
}

interface DirectiveRequest {
  directive: PythonDirective
  options: PythonOptions
  entry?: ReferenceEntry
}

/** Puts the reference of each directive's object in its place. Undefined if the site has no use for Python. */
export async function expandDirectives(
  pages: PageFile[],
  found: Map<PageFile, PythonDirective[]>,
  context: PythonContext,
): Promise<{ pages: PageFile[]; python: PythonApi } | undefined> {
  const { tree, config, problems } = context
  const names = new Names(new PythonModules(tree, searchPaths(context), problems))
  const isInRepository = ({ name }: PythonDirective): boolean => names.modules.has(name.split('.')[0]!)
  if (!config.markdown.crossReferences && ![...found.values()].flat().some(isInRepository)) return undefined

  const reader = new DirectiveOptionReader(problems)
  const shared = reader.read({
    data: config.python.options,
    placeOf: (key) => config.placeOf(['python', 'options', ...key]),
  })
  const python = new PythonApi(names)
  const requests = new Map<PageFile, DirectiveRequest[]>()
  for (const [page, directives] of found) {
    // A bare word that is not a package is left to the containers.
    const own = directives.filter((directive) => directive.name.includes('.') || isInRepository(directive))
    const read = own.map((directive) => {
      const given = reader.readDirective(directive, originOf(page, directive.start + 1))
      const options = { ...DEFAULT_OPTIONS, ...shared, ...given }
      const entry = findEntry(directive.name, options, names, originOf(page, directive.start), problems)
      if (entry) python.add(entry, page.file)
      return { directive, options, entry }
    })
    if (read.length > 0) requests.set(page, read)
  }
  reader.noteUnknown()

  // Only now is it known which types have an entry to link to.
  await loadLanguages(['python'])
  const remote = config.remote && { ...config.remote, branch: context.ref ?? config.remote.branch }
  return { pages: pages.map((page) => expandPage(page, requests.get(page), python, remote)), python }
}

function searchPaths({ tree, config, problems }: PythonContext): string[] {
  return config.python.paths.flatMap((written, index) => {
    const path = joinPath(config.folder, written)
    if (tree.kind(path) === 'folder') return [path]
    problems.warn(
      config.placeOf(['python', 'paths', index]),
      `the Python path "${written}" is not a folder in the repository`,
    )
    return []
  })
}

function originOf({ origins, realFile, bodyLine }: PageFile, index: number): Origin {
  return origins?.[index] ?? { file: realFile, line: bodyLine + index }
}

function findEntry(
  name: string,
  options: PythonOptions,
  names: Names,
  place: Origin,
  problems: Problems,
): ReferenceEntry | undefined {
  const definition = names.find(name)
  if (!definition) {
    warnOfMissing(name, names, place, problems)
    return undefined
  }
  for (const member of Array.isArray(options.members) ? options.members : []) {
    if (names.member(definition, member) || names.mayBeExternal(`${name}.${member}`)) continue
    problems.warn(place, `"${name}" has no member "${member}"`, didYouMean(member, names.namesIn(definition)))
  }
  const faults = new Problems()
  const entry = faults.attempt(() => entryOf(name, definition, options, names))
  for (const { message, fix } of faults.list()) problems.warn(place, message, fix)
  return entry
}

function warnOfMissing(name: string, names: Names, place: Origin, problems: Problems): void {
  const top = name.split('.')[0]!
  const match = names.nearestTo(name)
  if (names.modules.has(top) ? !names.mayBeExternal(name) : match) {
    return problems.warn(place, `the Python object "${name}" does not exist`, match && `Did you mean "${match}"?`)
  }
  const fix =
    'Nothing is installed, so only source that is here can be shown. If it is, add its folder to [python] paths.'
  problems.warnOnce(`python ${top}`, place, `the source of "${name}" is not in this repository`, fix)
}

function expandPage(
  page: PageFile,
  requests: DirectiveRequest[] | undefined,
  python: PythonApi,
  remote?: Remote,
): PageFile {
  if (!requests) return page
  const own = page.body.split('\n').map((text, index) => ({ text, ...originOf(page, index) }))
  const context = { names: python.names, idOf: python.idOf.bind(python), usedIds: new Set<string>(), remote }
  const pieces: Line[][] = []
  let done = 0
  for (const { directive, options, entry } of requests) {
    const origin = originOf(page, directive.start)
    const writer = new PageWriter(origin)
    if (entry) writeRoot(entry, { ...context, writer, options })
    else writer.markdown([code(directive.name).markdown])
    const blank = { ...origin, text: '' }
    const lines = writer.finish().map((line) => ({ ...line, text: line.text && directive.indent + line.text }))
    pieces.push(own.slice(done, directive.start), own[directive.start - 1]?.text ? [blank] : [], lines)
    done = directive.end
  }
  return { ...page, ...bodyOf([...pieces, own.slice(done)].flat()) }
}
