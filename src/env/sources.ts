import { join, relative, resolve, sep } from 'node:path'
import { realDiskPath } from '../files/paths.js'
import { own } from '../formats/document.js'
import { UserError } from '../problems/problems.js'
import { type Assignment, readEnvFile } from './env-file.js'

export interface EnvSourceOptions {
  cwd?: string
  mode?: string
  getEnv?: (name: string) => string | undefined
  variables?: Record<string, string>
}

/** Highest priority first. */
export function envFileNames(mode: string): string[] {
  return [`.env.${mode}.local`, `.env.${mode}`, '.env.local', '.env']
}

/** Where one build's values come from: the environment, then the .env files of the working directory. */
export class EnvSources {
  readonly mode: string
  readonly #options: EnvSourceOptions
  readonly #files: Map<string, Assignment>[]

  /** Messages name files by their path from `root`, the repository. */
  constructor(options: EnvSourceOptions, root: string) {
    this.#options = options
    this.mode = checkedMode(options.mode ?? 'production')
    const cwd = realDiskPath(resolve(options.cwd ?? '.'))
    this.#files = envFileNames(this.mode).map((name) =>
      readEnvFile(join(cwd, name), relative(root, join(cwd, name)).replaceAll(sep, '/'), [root, cwd]),
    )
  }

  /** A custom `getEnv` cannot be listed, so its names are missing. */
  names(): string[] {
    const inFiles = this.#files.flatMap((file) => [...file.keys()])
    return [...new Set([...Object.keys({ ...process.env, ...this.#options.variables }), ...inFiles])]
  }

  /** An empty value is unset, so a later source may still give one. The text is empty if none does. */
  find(name: string): Assignment {
    const { variables = {}, getEnv = (key: string) => own(process.env, key) } = this.#options
    const given: unknown = own(variables, name) || getEnv(name)
    // A provider written in JavaScript may return a number.
    const text = ['string', 'number', 'boolean'].includes(typeof given) ? String(given) : ''
    const inFiles = text ? [] : this.#files.flatMap((file) => file.get(name) ?? [])
    return inFiles.find((found) => found.text || found.warnings.length > 0) ?? { text, warnings: [] }
  }
}

function checkedMode(mode: string): string {
  if (/^\w[\w.-]{0,63}$/.test(mode) && mode !== 'local') return mode
  const fix =
    mode === 'local'
      ? '.env.local is read in every mode. Choose another name.'
      : 'Use a word of letters, digits, - and _, such as staging.'
  throw new UserError(`the mode cannot be "${mode}"`, { fix })
}
