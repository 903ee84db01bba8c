import { readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

// Both this file and the bundle's chunks lie two folders below the package's root.
const DIST = [dirname(dirname(dirname(fileURLToPath(import.meta.url)))), 'dist']

/** The path of one of our own files in dist/, such as `theme/assets/theme.css`. */
export function installedPath(file: string): string {
  return join(...DIST, file)
}

export function installedVersion(): string {
  return (JSON.parse(readFileSync(installedPath('package.json'), 'utf8')) as { version: string }).version
}
