import { Budget, checkLength } from '../limits.js'

/** The state of one run of a template. */
export class Execution extends Budget {
  output = ''
  depth = 0

  write(text: string): void {
    this.output = checkLength(this.output + text)
  }
}

/** Gives `break` or `continue` to leave the body of a range. */
export type Statement = (dot: unknown, variables: unknown[], run: Execution) => 'break' | 'continue' | void
