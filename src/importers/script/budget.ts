import type { Place } from '../../problems/problem.js'
import { UserError } from '../../problems/problems.js'

export const MAX_STEPS = 1_000_000
export const MAX_DEPTH = 300
export const MAX_FILE_MEGABYTES = 1
export const MAX_TOTAL_MEGABYTES = 4
const CHARACTERS_PER_STEP = 32

const FIX = 'Write the values out, or move them to config.toml.'

/** Bounds the time and memory of one config. Whatever makes text or items pays for their number beforehand. */
export class ScriptBudget {
  #steps = MAX_STEPS
  #bytes = MAX_TOTAL_MEGABYTES * 2 ** 20
  #depth = 0

  spend(steps: number, place: Place): void {
    if (steps > 0) this.#steps -= steps
    if (this.#steps >= 0) return
    throw new UserError(`this config takes over the limit of ${MAX_STEPS.toLocaleString('en')} steps to read`, {
      ...place,
      fix: FIX,
    })
  }

  spendOnText(length: number, place: Place): void {
    this.spend(length / CHARACTERS_PER_STEP, place)
  }

  /** Allows for work that grows with the site, such as a call for each page. */
  grant(steps: number): void {
    this.#steps += steps
  }

  /** Whether a file of this size may still be read. */
  admits(bytes: number): boolean {
    if (bytes > Math.min(this.#bytes, MAX_FILE_MEGABYTES * 2 ** 20)) return false
    this.#bytes -= bytes
    return true
  }

  /** One step, one level down. */
  nest<Result>(place: Place, work: () => Result): Result {
    this.spend(1, place)
    if (this.#depth >= MAX_DEPTH) throw nestedTooDeep(MAX_DEPTH, place)
    this.#depth++
    try {
      return work()
    } finally {
      this.#depth--
    }
  }
}

export function nestedTooDeep(limit: number, place: Place): UserError {
  return new UserError(`this config nests deeper than the limit of ${limit} levels`, { ...place, fix: FIX })
}
