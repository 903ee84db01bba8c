import { relative } from 'node:path'
import { getSystemErrorMap } from 'node:util'
import { UserError } from '../problems/problems.js'

/** What the operating system refused, such as writing to a full disk, as a problem. Any other error is our bug. */
export function explainSystemError(error: unknown): UserError | undefined {
  if (!(error instanceof Error)) return undefined
  const { errno, code, syscall, path } = error as NodeJS.ErrnoException
  if (errno === undefined || syscall === undefined) return undefined
  const reason = getSystemErrorMap().get(errno)?.[1] ?? code
  if (syscall === 'uv_cwd') return new UserError('the working directory no longer exists')
  const subject = path === undefined ? '' : ` "${relative('.', path) || '.'}"`
  return new UserError(`cannot ${syscall}${subject}: ${reason}`)
}
