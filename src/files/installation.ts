import { readFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

// The folder above this file is dist/ in the bundle, and src/ in the tests.
const ABOVE = dirname(dirname(fileURLToPath(import.meta.url)))
const DIST = basename(ABOVE) === 'src' ? join(dirname(ABOVE), 'dist') : ABOVE

/** The path of one of our own files in dist/, such as `theme/assets/theme.css`. */
export function installedPath(file: string): string {
  return join(DIST, file)
}

export function installedVersion(): string {
  return (JSON.parse(readFileSync(installedPath('package.json'), 'utf8')) as { version: string }).version
}
