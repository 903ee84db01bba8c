import { UserError } from '../problems/problems.js'

export const MAX_POINTER_BYTES = 1024

/** Thrown for a file that is only a Git LFS pointer. The site goes on without it, so its problem is a warning. */
export class UnfetchedError extends UserError {
  constructor(file: string, oid: string) {
    const fix = 'Install Git LFS and run "git lfs pull".'
    super('this is a Git LFS pointer, not the file itself, so it is left out', { file, fix })
    Object.assign(this.problem, { severity: 'warning', unfetched: { kind: 'lfs', path: file, oid } })
  }
}

/** Undefined if `read` meets a pointer. The tree has reported that. */
export function unlessUnfetched<Result>(read: () => Result): Result | undefined {
  try {
    return read()
  } catch (error) {
    if (error instanceof UnfetchedError) return undefined
    throw error
  }
}
