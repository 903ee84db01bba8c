import type { Place } from '../../problems/problem.js'
import { UserError } from '../../problems/problems.js'
import { excerpt, placed } from '../faults.js'
import { isTruthy } from '../kinds.js'
import type { Budget } from '../limits.js'
import type { Scope } from '../syntax/scope.js'
import type { PipelineCommand, Operand, Pipeline } from '../syntax/tree.js'
import { type Callable, invoke } from './callable.js'
import { readField } from './fields.js'

/** `piped` is the value of the command before, where there is one. */
export type Expression = (dot: unknown, variables: unknown[], budget: Budget, piped?: unknown) => unknown

/** What compiling needs to know, and the steps that the code compiled so far takes each time it runs. */
export interface Compilation {
  functions: ReadonlyMap<string, Callable>
  scope: Scope
  steps: number
}

const NO_ARGUMENTS: unknown[] = []

export function compilePipeline(pipeline: Pipeline, compilation: Compilation): Expression {
  const { variables: names, assigns, place } = pipeline
  const value = compileCommands(pipeline.commands, compilation)
  if (names.length === 0) return value
  const slots = names.map((name) => (assigns ? compilation.scope.slotOf(name) : compilation.scope.declare(name)))
  const undeclared = names.find((_, at) => slots[at] === undefined)
  if (undeclared !== undefined) return noVariable(undeclared, place)
  return (dot, variables, budget) => {
    const result = value(dot, variables, budget)
    for (const slot of slots) variables[slot as number] = result
    return result
  }
}

/** As in Go, an explicit nil becomes a missing value on leaving a command. */
function compileCommands(commands: PipelineCommand[], compilation: Compilation): Expression {
  const stages = commands.map((command, at) => compileCommand(command, at > 0, compilation))
  const [only] = stages
  if (only && stages.length === 1) return (dot, variables, budget) => only(dot, variables, budget) ?? undefined
  return (dot, variables, budget) => {
    let value: unknown
    for (const stage of stages) value = stage(dot, variables, budget, value) ?? undefined
    return value
  }
}

function compileCommand({ head, args }: PipelineCommand, isPiped: boolean, compilation: Compilation): Expression {
  const { term, fields, place } = head
  if (term.type === 'nil') return failing('nil cannot stand on its own', place, 'For nothing, write "".')
  if (args.length === 0 && !isPiped) return compileOperand(head, compilation)

  const name = fields.at(-1)
  if (name === undefined && term.type !== 'function') {
    const fix = 'A function comes before its arguments, as in eq $a "b".'
    return failing(`${excerpt(head.text)} is not a function, so it takes no arguments`, place, fix)
  }
  const receiver = name && compileOperand({ ...head, fields: fields.slice(0, -1) }, compilation)
  const values = args.map((arg) => compileOperand(arg, compilation))
  if (isPiped) values.push((_dot, _variables, _budget, piped) => piped)
  if (!receiver) return compileCall(term.type === 'function' ? term.name : '', values, place, compilation)
  return (dot, variables, budget, piped) => {
    try {
      const subject = receiver(dot, variables, budget)
      if (subject === undefined) return undefined
      const given = values.map((value) => value(dot, variables, budget, piped))
      return readField(subject, name, given, budget)
    } catch (error) {
      throw placed(error, place)
    }
  }
}

function compileCall(name: string, values: Expression[], place: Place, compilation: Compilation): Expression {
  const callable = compilation.functions.get(name) as Callable
  const { stopsAt } = callable
  compilation.steps += 2
  return (dot, variables, budget, piped) => {
    try {
      const args = []
      for (const value of values) {
        const arg = value(dot, variables, budget, piped)
        if (stopsAt !== undefined && isTruthy(arg, budget) === stopsAt) return arg
        args.push(arg)
      }
      return invoke(name, callable, args, budget)
    } catch (error) {
      throw placed(error, place)
    }
  }
}

function compileOperand(operand: Operand, compilation: Compilation): Expression {
  const { fields, place } = operand
  const term = compileTerm(operand, compilation)
  compilation.steps += 1 + fields.length
  if (fields.length === 0) return term
  return (dot, variables, budget) => {
    try {
      let value = term(dot, variables, budget)
      for (const name of fields) value = readField(value, name, NO_ARGUMENTS, budget)
      return value
    } catch (error) {
      throw placed(error, place)
    }
  }
}

function compileTerm({ term, place }: Operand, compilation: Compilation): Expression {
  switch (term.type) {
    case 'dot':
      return (dot) => dot
    case 'nil':
      return () => undefined
    case 'literal':
      return () => term.value
    case 'group':
      return compilePipeline(term.pipeline, compilation)
    case 'function':
      return compileCall(term.name, [], place, compilation)
    case 'variable': {
      const slot = compilation.scope.slotOf(term.name)
      return slot === undefined ? noVariable(term.name, place) : (_dot, variables) => variables[slot]
    }
  }
}

function noVariable(name: string, place: Place): Expression {
  return failing(`no variable ${excerpt(name)}`, place, `Declare it first, as in {{ ${name} := "" }}.`)
}

/** Go finds these faults only when it gets to them, so one in a branch that is never taken does no harm. */
function failing(message: string, place: Place, fix: string): Expression {
  return () => {
    throw new UserError(message, { ...place, fix })
  }
}
