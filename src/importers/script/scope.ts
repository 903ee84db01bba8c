import type { Node } from '@babel/types'
import type { Place } from '../../problems/problem.js'
import type { ScriptBudget } from './budget.js'
import { type ScriptValue, Unknown } from './values.js'

/** What the files of one config share. */
export interface Interpreter {
  budget: ScriptBudget
  /** Set while code is followed that may or may not run. Whatever that code changes becomes this value. */
  doubt?: Unknown
  evaluate: (node: Node, scope: ScriptScope) => ScriptValue
  /** Gives what a function's body returns. */
  runBody: (body: Node, scope: ScriptScope) => ScriptValue
  load: (specifier: string, place: Place) => ScriptValue
}

/** Follows code that depends on an unknown, to spoil just what it would change. */
export function inDoubt<Result>(interpreter: Interpreter, doubt: Unknown, work: () => Result): Result {
  const before = interpreter.doubt
  interpreter.doubt ??= doubt
  try {
    return work()
  } finally {
    interpreter.doubt = before
  }
}

export class ScriptScope {
  /** A function is an import, which is loaded when it is first used. */
  readonly #names = new Map<string, ScriptValue | (() => ScriptValue)>()

  constructor(
    readonly interpreter: Interpreter,
    readonly file: string,
    private readonly parent?: ScriptScope,
    private readonly holdsVars = true,
  ) {}

  block(): ScriptScope {
    return new ScriptScope(this.interpreter, this.file, this, false)
  }

  /** The scope of the function or file, where a `var` lives. */
  get outermostBlock(): ScriptScope {
    return this.holdsVars || !this.parent ? this : this.parent.outermostBlock
  }

  placeOf(node: Node): Place {
    return { file: this.file, line: node.loc?.start.line }
  }

  declare(name: string, value: ScriptValue | (() => ScriptValue)): void {
    this.#names.set(name, value)
  }

  has(name: string): boolean {
    return !!this.#ownerOf(name)
  }

  read(name: string, place: Place): ScriptValue {
    const owner = this.#ownerOf(name)
    if (!owner) return new Unknown(`"${name}"`, place)
    const value = owner.#names.get(name)
    return typeof value === 'function' ? value() : value
  }

  write(name: string, value: ScriptValue): void {
    ;(this.#ownerOf(name) ?? this.outermostBlock).declare(name, this.interpreter.doubt ?? value)
  }

  #ownerOf(name: string): ScriptScope | undefined {
    return this.#names.has(name) ? this : this.parent && this.parent.#ownerOf(name)
  }
}
