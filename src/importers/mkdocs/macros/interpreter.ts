import { Environment, Interpreter, parse, tokenize } from '@huggingface/jinja'
import type { Fields } from '../../../formats/document.js'
import { UserError } from '../../../problems/problems.js'
import type { JinjaExpression, PageTemplate } from './template.js'

type Node = Parameters<Interpreter['evaluate']>[0]
type Value = ReturnType<Interpreter['evaluate']>

interface JinjaCall {
  callee?: { value?: unknown }
  args: [{ value: number }, Node]
}

/** For all pages of a site together. */
export const MAX_STEPS = 5_000_000
const CHARACTERS_A_STEP = 20
const MAX_VALUE_SIZE = 1_000_000
/** Well within the stack: at its very end, V8 aborts rather than throws. */
const MAX_DEPTH = 200
const ONLY_READS = /^(?:Identifier|MemberExpression)$/

/** Runs a page's template within a budget of steps. The library itself reaches nothing but the values that it is given. */
export class BoundedInterpreter extends Interpreter {
  #depth = 0

  constructor(
    private readonly template: PageTemplate,
    private readonly budget: { steps: number },
    /** Without a `reason`, the expression has no value. */
    private readonly onFailure: (expression: JinjaExpression, reason?: string) => void,
  ) {
    super()
  }

  print(site: Environment, page: Fields): string {
    return this.evaluate(parse(tokenize(this.template.source)), scopeWith(page, site)).value as string
  }

  override evaluate(node: Node, scope: Environment): Value {
    if (this.#depth >= MAX_DEPTH) throw new UserError(`they are nested more than ${MAX_DEPTH} levels deep`)
    this.#depth++
    try {
      return this.#valueOf(node, scope)
    } finally {
      this.#depth--
    }
  }

  #valueOf(node: Node, scope: Environment): Value {
    const { callee, args } = (node ?? {}) as Partial<JinjaCall>
    if (args && callee?.value === '__text') return this.#charged(valueOf(this.template.texts[args[0].value]), 0)
    if (args && callee?.value === '__try') return this.#attempt(args, scope)
    const value = super.evaluate(node, scope)
    if (node?.type === 'Program') return value
    return this.#charged(value, ONLY_READS.test(node?.type ?? '') ? 0 : sizeOf(value, MAX_VALUE_SIZE))
  }

  #attempt([{ value: index }, node]: JinjaCall['args'], scope: Environment): Value {
    const expression = this.template.expressions[index]!
    const isLoop = /^\W*for\b/.test(expression.written)
    try {
      const value = this.evaluate(node, scope)
      if (value.type !== 'UndefinedValue' || !(expression.isOutput || isLoop)) return value
      this.onFailure(expression)
    } catch (error) {
      if (error instanceof UserError) throw error
      this.onFailure(expression, (error as Error).message)
    }
    return valueOf(expression.isOutput ? expression.written : [])
  }

  #charged(value: Value, size: number): Value {
    const length = (value.value as { length?: number } | undefined)?.length ?? 0
    this.budget.steps +=
      1 + (Array.isArray(value.value) ? length : length / CHARACTERS_A_STEP) + size / CHARACTERS_A_STEP
    if (size > MAX_VALUE_SIZE) this.budget.steps = Infinity
    if (this.budget.steps > MAX_STEPS) throw new UserError('they take too many steps, or make too large a value')
    return value
  }
}

/** The library exports no other way to make one of its values. */
function valueOf(plain: unknown): Value {
  return new Environment().set('value', plain)
}

/** In characters and items, counted no further than just beyond `limit`. */
function sizeOf({ value }: { value: unknown }, limit: number, depth = 0): number {
  if (typeof value === 'string') return value.length
  if (depth > MAX_DEPTH) return Infinity
  let size = 1
  const items = (value instanceof Map ? value.values() : Array.isArray(value) ? value : []) as Iterable<Value>
  for (const item of items) if ((size += sizeOf(item, limit - size, depth + 1)) > limit) break
  return size
}

/** What every template can use, below the site's own values. */
export function siteScope(values: Fields): Environment {
  const builtIn = { true: true, True: true, false: false, False: false, none: null, None: null, range }
  return scopeWith(values, scopeWith(builtIn))
}

function scopeWith(values: Fields, parent?: Environment): Environment {
  const scope = new Environment(parent)
  for (const [name, value] of Object.entries(values)) scope.setVariable(name, valueOf(value))
  return scope
}

function range(first: number, end?: number, step = 1): number[] {
  const [start, stop] = end === undefined ? [0, first] : [first, end]
  const length = Math.min(Math.ceil((stop - start) / step), MAX_VALUE_SIZE)
  return Array.from({ length }, (_, index) => start + index * step)
}
