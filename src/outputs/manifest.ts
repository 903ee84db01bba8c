/** Lies in the output folder. It tells the next build which files are ours to remove, and `serve` the base path. */
export const MANIFEST_FILE = '.docs-action.json'

export interface Manifest {
  basePath: string
  files: string[]
}

export function formatManifest({ basePath, files }: Manifest): string {
  return `${JSON.stringify({ version: 1, basePath, files: files.toSorted() }, null, 1)}\n`
}

/** Undefined if the text is not a manifest. Paths that would leave the folder are dropped. */
export function parseManifest(text: string): Manifest | undefined {
  try {
    const { basePath, files } = JSON.parse(text) as Manifest
    const staysInside = (file: string): boolean =>
      file.split(/[/\\]/).every((name) => !['', '..', '.git'].includes(name))
    return { basePath: basePath.replace(/\/$/, ''), files: files.filter(staysInside) }
  } catch {
    return undefined
  }
}
