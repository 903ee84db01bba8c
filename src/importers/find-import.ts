import { posix } from 'node:path'
import type { Import } from '../config/import.js'
import type { ImportRequest } from '../config/load-config.js'
import { joinPath, parentPath, pathWithin } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'
import { UserError } from '../problems/problems.js'
import { type ConfigCandidate, candidatesFor, readCandidate, type Reading } from './candidates.js'
import { GENERATORS } from './generators.js'
import type { ImportContext } from './importer.js'
import { noteSphinx, renamedConfigs } from './unread-configs.js'

type FolderContext = ImportContext & { folder: string }

/** The import that a build of `folder` takes, if any. */
export async function findImport(
  tree: FileTree,
  folder: string,
  { wanted, place, variables, problems }: ImportRequest,
): Promise<Import | undefined> {
  const context = { tree, folder, variables, problems }
  if (typeof wanted === 'object') return readNamed(wanted.path, place, context)

  const readings: Reading[] = []
  for (const candidate of candidatesFor(tree, folder)) readings.push(await readCandidate(candidate, context))
  const [taken, ...others] = readings.filter(({ imported }) => imported?.folder === folder)
  if (wanted === 'suggest') {
    if (taken) suggest(taken, place, context)
    return undefined
  }
  if (!taken) return void explainUnused(readings, context)

  for (const { file } of others) {
    const fix = `To import this one instead, put ${importLine(file, folder)} in config.toml.`
    problems.note({ file }, `this config describes the same docs as "${taken.file}", which is the one imported`, fix)
  }
  return accept(taken, context)
}

async function readNamed(
  file: string,
  place: ImportRequest['place'],
  context: FolderContext,
): Promise<Import | undefined> {
  const { tree, folder, problems } = context
  const fix = 'Give the path of the config from the source folder, such as "../mkdocs.yml".'
  if (tree.kind(file) !== 'file')
    throw new UserError(`the config to import, "${file}", does not exist`, { ...place, fix })
  const generator = generatorOf(file)
  if (!generator) {
    const names = [...new Set(GENERATORS.map(({ name }) => name))].join(', ')
    throw new UserError(`"${file}" is not a config that can be imported`, { ...place, fix: `Those of ${names} can.` })
  }
  const reading = await readCandidate({ file, generator }, context)
  if (!reading.imported || reading.imported.folder === folder) return accept(reading, context)
  const message = `"${file}" is not imported, since it describes the folder "${reading.imported.folder || '.'}"`
  problems.warn(place, message, 'Build that folder, or remove "import".')
  return undefined
}

/** A config may have a name of its own, such as `mkdocs.public.yml`. */
function generatorOf(file: string): ConfigCandidate['generator'] | undefined {
  const outline = (path: string): string => posix.basename(path).replace(/(?<=.)[._-].*(?=\.\w+$)/, '')
  return (
    GENERATORS.find(({ paths }) => paths.some((path) => `/${file}`.endsWith(`/${path}`))) ??
    GENERATORS.find(({ paths }) => paths.some((path) => outline(path) === outline(file)))
  )
}

function accept({ imported, problems: own }: Reading, { problems }: FolderContext): Import | undefined {
  for (const problem of own.list()) problems.add({ ...problem, severity: 'warning' })
  for (const note of own.notes()) problems.note(note, note.message, note.fix)
  return imported
}

function suggest({ file, generator }: Reading, place: ImportRequest['place'], context: FolderContext): void {
  const message = `the ${generator.name} config "${file}" is not imported, since the site has a config of its own`
  const fix = `To import it, add ${importLine(file, context.folder)} as the first line. To hide this, add import = false.`
  context.problems.note(place, message, fix)
}

/** Tells of a config that is broken, is for a folder in or around this one, or is not one that we look for. */
function explainUnused(readings: Reading[], context: FolderContext): void {
  const { tree, folder, problems } = context
  noteSphinx(tree, folder, problems)
  for (const file of readings.length === 0 ? renamedConfigs(tree, folder) : []) {
    const fix = `To import it, put ${importLine(file, folder)} in ${joinPath(folder, 'config.toml')}.`
    problems.note({ file }, 'this config is not imported, since it does not have the usual name', fix)
  }
  for (const reading of readings) {
    const { file, generator, imported } = reading
    if (!imported) accept(reading, context)
    else if (isNested(folder, imported.folder) && pathWithin(parentPath(file), imported.folder) !== undefined) {
      const message = `this ${generator.name} config is not imported, since it describes the folder "${imported.folder || '.'}"`
      problems.note({ file }, message, 'To import it, make that the source folder.')
    }
  }
}

function isNested(one: string, other: string): boolean {
  return !!(pathWithin(one, other) ?? pathWithin(other, one))
}

function importLine(file: string, folder: string): string {
  return `import = ${JSON.stringify(posix.relative(`/${folder}`, `/${file}`))}`
}
