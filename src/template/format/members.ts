import { sortedKeys } from '../bytes.js'
import type { Dictionary } from '../kinds.js'
import { type Budget, checkLength, checkValueDepth } from '../limits.js'
import { Struct } from '../values.js'

/** The way from a printed value down to the list, map or struct at hand. */
export class Trail {
  readonly #containers: unknown[] = []

  constructor(readonly budget: Budget) {}

  get isAtTop(): boolean {
    return this.#containers.length === 0
  }

  /** Joins what `show` makes of each member. Nothing if the container is inside itself. */
  join(container: unknown, separator: string, show: (value: unknown, name: string) => string): string | undefined {
    this.budget.spend(8 + this.#containers.length)
    if (this.#containers.some((outer) => isSame(outer, container))) return undefined
    checkValueDepth(this.#containers.push(container))
    let text = ''
    membersOf(container, this.budget).forEach(([name, value], index) => {
      this.budget.spend(8)
      text = checkLength(text + (index > 0 ? separator : '') + show(value, name))
    })
    this.#containers.pop()
    return text
  }
}

/** A struct is made anew on each read, so it is known by its subject. */
export function isSame(a: unknown, b: unknown): boolean {
  return a instanceof Struct && b instanceof Struct ? a.type === b.type && a.subject === b.subject : a === b
}

function membersOf(container: unknown, budget: Budget): [name: string, value: unknown][] {
  if (Array.isArray(container)) return container.map((item) => ['', item])
  if (container instanceof Struct) {
    return Object.entries(container.type.fields).map(([name, read]) => [name, read(container.subject)])
  }
  return sortedKeys(container as Dictionary, budget).map((key) => [key, (container as Dictionary)[key]])
}
