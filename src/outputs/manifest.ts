import type { Host } from './host-rules.js'

/** Lies in the output folder. It tells the next build which files are ours to remove, and `serve` how to serve them. */
export const MANIFEST_FILE = '.docs-action.json'

export interface Manifest {
  basePath: string
  files: string[]
  /** Where each lies in the folder that its key names. */
  sites?: Host[]
}

export function formatManifest({ basePath, files, sites }: Manifest): string {
  return `${JSON.stringify({ version: 1, basePath, sites, files: files.toSorted() }, null, 1)}\n`
}

/** Undefined if the text is not a manifest. Paths that would leave the folder are dropped. */
export function parseManifest(text: string): Manifest | undefined {
  try {
    const { basePath, files, sites } = JSON.parse(text) as Manifest
    const staysInside = (file: string): boolean =>
      file.split(/[/\\]/).every((name) => !['', '..', '.git'].includes(name))
    return {
      basePath: basePath.replace(/\/$/, ''),
      files: files.filter(staysInside),
      sites: sites?.filter(({ key }) => staysInside(key)),
    }
  } catch {
    return undefined
  }
}
