/** The variables in sight at a point of one template. Each declaration gets a slot of its own; `$` has the first. */
export class Scope {
  readonly #slots = new Map<string, number[]>([['$', [0]]])
  readonly #declared: string[] = []
  /** How many slots the template needs. */
  size = 1

  declare(name: string): number {
    const slots = this.#slots.get(name) ?? []
    this.#slots.set(name, slots)
    this.#declared.push(name)
    slots.push(this.size)
    return this.size++
  }

  slotOf(name: string): number | undefined {
    return this.#slots.get(name)?.at(-1)
  }

  names(): string[] {
    return [...this.#declared]
  }

  /** Forgets afterwards what `work` declares. */
  within<Result>(work: () => Result): Result {
    const count = this.#declared.length
    const result = work()
    for (const name of this.#declared.splice(count)) this.#slots.get(name)?.pop()
    return result
  }
}
