import { didYouMean } from '../../problems/nearest.js'
import { UserError } from '../../problems/problems.js'
import { excerpt } from '../faults.js'
import { describeType, type Dictionary, kindOf } from '../kinds.js'
import type { Budget } from '../limits.js'
import { Struct, TypedInt } from '../values.js'
import { external, invoke } from './callable.js'
import { TIME_METHODS } from './time-methods.js'

/** Reads a field or key, or calls a method. Only own properties count, so nothing of JavaScript is in reach. */
export function readField(receiver: unknown, name: string, args: unknown[], budget: Budget): unknown {
  if (receiver instanceof Struct) return readStruct(receiver, name, args, budget)
  if (receiver === undefined) return undefined
  if (kindOf(receiver) === 'map') {
    refuseArguments(name, args)
    return own(receiver as Dictionary, name)
  }
  if (receiver instanceof Date) {
    const method = own(TIME_METHODS, name)
    if (!method) throw noField(name, Object.keys(TIME_METHODS))
    budget.spend(50)
    return invoke(name, method(receiver), args, budget)
  }
  if (receiver instanceof TypedInt && receiver.name !== undefined && name === 'String') return receiver.name
  throw new UserError(`cannot read the field ${excerpt(name)} of ${describeType(receiver)}`, {
    fix:
      receiver === null
        ? 'Test with {{ with }} that the value is there.'
        : `Inside {{ range }} and {{ with }} the dot is the item at hand; $.${name} reads from the template's data.`,
  })
}

function readStruct({ type, subject }: Struct<unknown>, name: string, args: unknown[], budget: Budget): unknown {
  const field = own(type.fields, name)
  if (field) {
    refuseArguments(name, args)
    return charged(field(subject), budget)
  }
  const method = type.methods && own(type.methods, name)
  if (method) {
    const parameters = Array<'string'>(Math.max(method.length - 1, 0)).fill('string')
    const callable = external(parameters, (strings) => method(subject, ...(strings as string[])))
    return charged(invoke(name, callable, args, budget), budget)
  }
  if (!type.missing) throw noField(name, [...Object.keys(type.fields), ...Object.keys(type.methods ?? {})])
  const value = type.missing(subject, name)
  refuseArguments(name, args)
  return value
}

/** A struct may build a list anew on each read. */
function charged(value: unknown, budget: Budget): unknown {
  if (Array.isArray(value)) budget.spend(value.length >> 4)
  return value
}

function own<Value>(record: Record<string, Value>, name: string): Value | undefined {
  return Object.hasOwn(record, name) ? record[name] : undefined
}

function refuseArguments(name: string, args: unknown[]): void {
  if (args.length === 0) return
  throw new UserError(`the field ${excerpt(name)} takes no arguments`, {
    fix: 'A function comes before its arguments, as in eq .A "b".',
  })
}

function noField(name: string, names: string[]): UserError {
  const fix = didYouMean(name, names) ?? (names.length > 0 ? `The fields here are ${names.join(', ')}.` : undefined)
  return new UserError(`no field ${excerpt(name)}`, { fix })
}
