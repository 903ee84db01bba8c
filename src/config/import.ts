import type { PlacedFields } from '../formats/document.js'
import type { Conventions } from './conventions.js'

/** Another generator's config, in our terms. */
export interface Import {
  /** The generator's name, for messages. */
  generator: string
  /** Its config, as a path in the repository. */
  file: string
  /** The docs folder that the config describes. */
  folder: string
  /** In the shape of `config.toml`: paths start from the docs folder. Keys that are undefined are ignored. */
  settings: PlacedFields
  conventions: Partial<Conventions>
}

/** What the rest of the build knows of an import. */
export interface ImportSummary extends Pick<Import, 'generator' | 'file'> {
  /** Where the generator served the site. They apply only if nothing says where it is served now. */
  siteUrl?: string
  basePath?: string
}

/** The folders that a build may have read without the import: only that makes one inside `docs` the default source. */
export function sourcesWithoutImport(folder: string): string[] {
  return folder.startsWith('docs/') ? [folder, 'docs'] : [folder]
}
