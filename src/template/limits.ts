import { UserError } from '../problems/problems.js'

/** Blocks and parentheses inside each other in one source. */
export const MAX_NESTING = 250
/** Template calls and the blocks around them, inside each other. */
const MAX_DEPTH = 500
/** Lists, maps and objects inside each other in a value that is printed. */
const MAX_VALUE_DEPTH = 100
const MAX_STEPS = 50_000_000
const MAX_LENGTH = 64_000_000

/** A limit that takes time to reach. */
export class Exhausted extends UserError {}

/**
 * The work that one run may still do. A step is about the cost of reading a field or escaping a character. Steps are
 * counted instead of seconds so that a template passes or fails alike on every machine.
 */
export class Budget {
  #steps = MAX_STEPS

  spend(steps: number): void {
    if ((this.#steps -= steps) >= 0) return
    throw new Exhausted(`the template takes more than ${MAX_STEPS / 1e6} million steps`, {
      fix: 'Look for a range over a huge number, ranges inside each other, or a template that calls itself twice.',
    })
  }
}

export function checkLength(text: string): string {
  if (text.length <= MAX_LENGTH) return text
  throw new Exhausted(`the template makes a text of more than ${MAX_LENGTH / 1e6} million characters`, {
    fix: 'Look for a range that repeats a long text, or adds a variable to itself.',
  })
}

export function checkDepth(depth: number): void {
  if (depth <= MAX_DEPTH) return
  throw new UserError(`templates and their blocks are more than ${MAX_DEPTH} levels deep`, {
    fix: 'A template that calls itself needs an {{ if }} or {{ range }} that ends the calls.',
  })
}

export function checkValueDepth(depth: number): void {
  if (depth <= MAX_VALUE_DEPTH) return
  throw new UserError(`cannot print a value that is more than ${MAX_VALUE_DEPTH} levels deep`, {
    fix: 'Print the fields that you need instead of the whole value.',
  })
}
