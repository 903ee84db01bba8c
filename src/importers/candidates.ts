import type { Import } from '../config/import.js'
import { joinPath, parentPath } from '../files/paths.js'
import { readText } from '../files/text.js'
import type { FileTree } from '../files/tree.js'
import { Problems, UserError } from '../problems/problems.js'
import { GENERATORS } from './generators.js'
import type { Generator, ImportContext } from './importer.js'

/** A file that has the name of a generator's config. */
export interface ConfigCandidate {
  file: string
  generator: Generator
}

export interface Reading extends ConfigCandidate {
  /** None if the file is broken, or no config after all. */
  imported?: Import
  problems: Problems
}

/** The configs that may describe a docs folder: those in it and above it. */
export function candidatesFor(tree: FileTree, folder: string): ConfigCandidate[] {
  const folders = [folder]
  for (let above = folder; above !== '';) folders.push((above = parentPath(above)))
  return GENERATORS.flatMap((generator) => candidatesIn(tree, generator.isInDocs ? [folder] : folders, generator))
}

export function candidatesIn(tree: FileTree, folders: string[], generator: Generator): ConfigCandidate[] {
  const { paths, holds } = generator
  const unreported = new Problems()
  const isConfig = (file: string): boolean =>
    tree.kind(file) === 'file' && (!holds || holds.test(readText(tree, file, unreported)))
  const files = new Set(folders.flatMap((folder) => paths.map((path) => joinPath(folder, path))))
  return [...files].filter((file) => unreported.attempt(() => isConfig(file))).map((file) => ({ file, generator }))
}

/** Whatever is wrong with another generator's config, the docs still build. */
export async function readCandidate(
  candidate: ConfigCandidate,
  context: Omit<ImportContext, 'problems'>,
): Promise<Reading> {
  const { file, generator } = candidate
  const problems = new Problems()
  const importer = await generator.load()
  try {
    const result = await importer(file, { ...context, problems })
    const imported = result && { ...result, generator: result.generator ?? generator.name, file }
    return { file, generator, imported, problems }
  } catch (error) {
    const fault = error instanceof UserError ? error.problem : new UserError(String(error)).problem
    const place = fault.file === undefined ? { file } : fault
    problems.warn(place, `the ${generator.name} config is not imported: ${fault.message}`, fault.fix)
    return { file, generator, problems }
  }
}
