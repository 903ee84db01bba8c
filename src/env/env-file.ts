import { readFileSync, realpathSync, statSync } from 'node:fs'
import { parse } from 'dotenv'
import { treePath } from '../files/paths.js'
import { decodeText } from '../files/text.js'
import type { Place, Problem } from '../problems/problem.js'
import { Problems, UserError } from '../problems/problems.js'

const MAX_MEGABYTES = 1
const ASSIGNMENT = /^\s*(?:export\s+)?(\w+)\s*[=:](.*)/

export interface Assignment extends Place {
  text: string
  /** Reported only if the value is used: the file may be there for another tool. */
  warnings: Problem[]
}

/** The variables in a .env file, if there is one. `roots` are the folders that a symbolic link may lead into. */
export function readEnvFile(diskPath: string, file: string, roots: string[]): Map<string, Assignment> {
  const bytes = readBytes(diskPath, file, roots)
  if (!bytes) return new Map()
  const decoding = new Problems()
  const text = decodeText(bytes, file, decoding)
  // The library gives neither lines nor warnings.
  const lines = new Map<string | undefined, { line: number; written: string }>()
  for (const [index, line] of text.split('\n').entries()) {
    const [, name, written = ''] = ASSIGNMENT.exec(line) ?? []
    lines.set(name, { line: index + 1, written })
  }

  const assignments = Object.entries(parse(text, { fast: true })).map(([name, value]): [string, Assignment] => {
    const { line, written = '' } = lines.get(name) ?? {}
    const warnings = /\P{ASCII}/u.test(value) ? decoding.list() : []
    const [message, fix] = warningAbout(written, value) ?? []
    if (message) warnings.push({ severity: 'warning', file, line, message: `the value of ${name} ${message}`, fix })
    return [name, { text: value, file, line, warnings }]
  })
  return new Map(assignments)
}

/** For lines that dotenv reads differently from what their author may expect. */
function warningAbout(written: string, value: string): [message: string, fix: string] | undefined {
  const first = written.trim().charAt(0)
  if (/[“”„‘’]/.test(first)) return ['keeps its curly quotes', 'Use straight ones.']
  if (first !== "'" && /\$\{\w+\}/.test(value)) {
    return ['keeps its ${…}, since nothing is expanded', 'Write the value out, or put it in single quotes.']
  }
  if (/["'`]/.test(first)) {
    return value.startsWith(first) ? ['keeps its opening quote', 'Close the quote at the end of the value.'] : undefined
  }
  return /^([^#]*[^\s#])?#/.test(written) ? ['ends at "#", which starts a comment', 'Put it in quotes.'] : undefined
}

function readBytes(diskPath: string, file: string, roots: string[]): Buffer | undefined {
  try {
    const stats = statSync(diskPath, { throwIfNoEntry: false })
    if (!stats?.isFile()) return undefined // Python's virtual environments are often called .env.
    const real = realpathSync.native(diskPath)
    // Otherwise a pull request could link to a file of credentials, and declare its keys public.
    if (!roots.some((root) => !/(^|\/)\.git\//i.test(treePath(root, real) ?? '.git/'))) {
      const message = 'this symbolic link leads out of the repository or into .git'
      throw new UserError(message, { file, fix: 'Copy the file here, or set its variables in the environment.' })
    }
    if (stats.size <= MAX_MEGABYTES * 2 ** 20) return readFileSync(real)
    throw new UserError(`this file is over the size limit of ${MAX_MEGABYTES} MB`, { file })
  } catch (error) {
    if (error instanceof UserError) throw error
    throw new UserError(`this cannot be read (${(error as NodeJS.ErrnoException).code})`, { file })
  }
}
