import { escapeTemplate } from './escape/flow.js'
import { placed } from './faults.js'
import { Exhausted } from './limits.js'
import { BUILTINS } from './run/builtins.js'
import { type Callable, external } from './run/callable.js'
import { compile } from './run/statements.js'
import { parseSource } from './syntax/parser.js'
import { type Definition, isBlank } from './syntax/tree.js'

export interface TemplateFunction {
  /** Only a plain string passes for a `string`: not trusted HTML, a number or a missing key. */
  parameters: ('string' | 'any')[]
  call: (...args: never[]) => unknown
}

type Program = (data: unknown) => string

const parsed = new WeakMap<object, ReadonlyMap<string, Definition>>()

/** A set of templates in Go's html/template language that can call each other. Every fault is a `UserError`. */
export class Templates {
  #functions = new Map<string, Callable>(Object.entries(BUILTINS))
  #definitions = new Map<string, Definition>()
  readonly #programs = new Map<string, Program>()

  constructor(functions: Record<string, TemplateFunction>) {
    for (const [name, { parameters, call }] of Object.entries(functions)) {
      this.#functions.set(
        name,
        external(parameters, (args) => call(...(args as never[]))),
      )
    }
  }

  /**
   * Adds `source` as `name`, and each template that it defines. Each replaces an earlier one unless it is blank.
   * Sets with the same function names can give the same `cacheKey` with the same arguments, to parse them only once.
   */
  parse(name: string, source: string, file = name, cacheKey: object = {}): this {
    const definitions = parsed.get(cacheKey) ?? parseSource(name, source, file, this.#functions)
    parsed.set(cacheKey, definitions)
    for (const [defined, definition] of definitions) {
      if (!this.has(defined) || !isBlank(definition)) this.#definitions.set(defined, definition)
    }
    this.#programs.clear()
    return this
  }

  /** A set with the same templates, which can be changed without changing this one. */
  clone(): Templates {
    const copy = new Templates({})
    copy.#functions = this.#functions
    copy.#definitions = new Map(this.#definitions)
    return copy
  }

  has(name: string): boolean {
    return this.#definitions.has(name)
  }

  /**
   * The first run of a template escapes and compiles it. One that cannot be escaped, or runs into the limit on steps or
   * length, fails at once from then on: otherwise each of thousands of pages would wait for the same error.
   */
  run(name: string, data: unknown): string {
    let program = this.#programs.get(name)
    try {
      if (!program) {
        program = compile(escapeTemplate(name, this.#definitions), this.#functions)
        this.#programs.set(name, program)
      }
      return program(data)
    } catch (error) {
      const fault = placed(error, this.#definitions.get(name)?.place ?? { file: name, line: 1 })
      if (!program || fault instanceof Exhausted) this.#programs.set(name, failWith(fault))
      throw fault
    }
  }
}

function failWith(fault: unknown): Program {
  return () => {
    throw fault
  }
}
