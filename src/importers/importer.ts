import type { Import } from '../config/import.js'
import type { PublicVariables } from '../env/readable.js'
import type { FileTree } from '../files/tree.js'
import type { Problems } from '../problems/problems.js'

export interface ImportContext {
  tree: FileTree
  /** The docs folder that is being built, for a config that describes several. None while it is being looked for. */
  folder?: string
  /** Those that pages may read. `texts` are searched for the names of undeclared `PUBLIC_*` ones. */
  variables: (texts?: string[]) => PublicVariables
  /** They are shown only if this import is taken, and errors become warnings. */
  problems: Problems
}

/** `generator` is needed only to override the name in the table of generators. */
export type ImporterResult = Omit<Import, 'generator' | 'file'> & { generator?: string }

/** Reads a generator's config. Undefined if the file is not one after all. Throws a `UserError` if it is broken. */
export type Importer = (
  file: string,
  context: ImportContext,
) => ImporterResult | undefined | Promise<ImporterResult | undefined>

/** How to tell that a site was written for a generator, without loading its importer. */
export interface Generator {
  name: string
  /** Where its config may lie, from the docs folder or any folder above it. */
  paths: string[]
  /** The config counts only in the docs folder itself. */
  isInDocs?: boolean
  /** For a common file name: what the file must hold. */
  holds?: RegExp
  load: () => Promise<Importer>
}
