import * as z from 'zod/mini'
import { validate } from '../formats/validate.js'
import { type Fields, isFields, type PlacedFields, type PlaceOf } from '../formats/document.js'
import { asTable } from '../formats/values.js'
import { didYouMean } from '../problems/nearest.js'
import type { Problems } from '../problems/problems.js'
import { type EnvField, validateEnvVariable } from './field.js'
import { BUILT_INS, hasPublicPrefix, isNeverPublic, VARIABLE_NAME } from './names.js'
import { requirement } from './requirement.js'

const [text, number, flag] = [z.optional(z.string()), z.optional(z.number()), z.optional(z.boolean())]
const count = z.optional(z.int().check(z.gte(0, 'zero or more')))

const COMMON = {
  type: z.enum(['string', 'number', 'boolean', 'enum']),
  context: z.optional(z.enum(['server', 'client'])),
  access: z.optional(z.enum(['public', 'secret'])),
  // Checked as a value is, by a message that does not quote it.
  default: z.optional(z.unknown()),
  optional: flag,
  description: text,
}

const AFFIXES = { starts_with: text, ends_with: text, startsWith: text, endsWith: text }

const RULES: Record<EnvField['type'], z.core.$ZodShape> = {
  string: { min: count, max: count, length: count, url: flag, includes: text, ...AFFIXES },
  number: { min: number, max: number, gt: number, lt: number, int: flag },
  boolean: {},
  enum: { values: z.array(z.string()).check(z.minLength(1, 'a list of at least one value')) },
}

type DeclarationFault = [key: string | undefined, message: string, fix?: string]

/** The config's `[env.NAME]` tables. A name whose table has errors has no field. */
export function readDeclarations(
  { data, placeOf }: PlacedFields,
  problems: Problems,
): Map<string, EnvField | undefined> {
  const tables = Object.entries(asTable(data.env))
  return new Map(tables.map(([name, table]) => [name, readField(name, table, placeOf, problems)]))
}

export function isForClient(name: string, { context }: EnvField): boolean {
  return context ? context === 'client' : hasPublicPrefix(name)
}

function readField(name: string, table: unknown, placeOf: PlaceOf, problems: Problems): EnvField | undefined {
  const report = (faults: DeclarationFault[]): boolean => {
    for (const [key, ...words] of faults) problems.error(placeOf(['env', name, ...(key ? [key] : [])]), ...words)
    return faults.length > 0
  }
  const fits = (shape: z.core.$ZodShape): boolean => {
    const schema = z.object({ env: z.object({ [name]: z.looseObject(shape) }) })
    return validate(schema, { env: { [name]: table } }, placeOf, problems) !== undefined
  }

  if (report([...nameFaults(name, table)]) || !fits(COMMON)) return undefined
  const field = table as EnvField
  const hasUnknownKeys = report([...keyFaults(name, table as Fields, field.type)])
  if (!fits(RULES[field.type])) return undefined
  return report([...accessFaults(name, field), ...defaultFaults(name, field)]) || hasUnknownKeys ? undefined : field
}

function* nameFaults(name: string, table: unknown): Generator<DeclarationFault> {
  if (!VARIABLE_NAME.test(name) || name === '__proto__') {
    yield [undefined, `"${name}" cannot be a variable's name`, 'Use letters, digits and _, and start with a letter.']
  } else if ((BUILT_INS as readonly string[]).includes(name)) {
    yield [undefined, `${name} is built in, and cannot be declared`, 'Remove this table, or choose another name.']
  } else if (!isFields(table)) {
    const fix = `Write [env.${name}], and under it type = "string" and the value as its default.`
    yield [undefined, `the variable ${name} must be declared by a table`, fix]
  }
}

/** Elsewhere an unknown key is a warning, but a typo in "access" would make a secret public. */
function* keyFaults(name: string, table: Fields, type: EnvField['type']): Generator<DeclarationFault> {
  const keys = Object.keys({ ...COMMON, ...RULES[type] })
  for (const key of Object.keys(table).filter((written) => !keys.includes(written))) {
    const isOfOtherType = Object.values(RULES).some((rules) => Object.hasOwn(rules, key))
    const fix = (isOfOtherType ? undefined : didYouMean(key, keys)) ?? `Its keys are ${keys.join(', ')}.`
    yield [key, `the ${type} variable ${name} cannot have the key "${key}"`, fix]
  }
}

function* accessFaults(name: string, { access, context }: EnvField): Generator<DeclarationFault> {
  if (access !== 'secret') {
    const message = `${name} belongs to the runner or the action, and can never be public`
    if (isNeverPublic(name)) yield [undefined, message, 'Set access = "secret", or remove this table.']
  } else if (hasPublicPrefix(name)) {
    yield ['access', `${name} cannot be a secret, since its name starts with PUBLIC_`, 'Rename it.']
  } else if (context === 'client') {
    yield ['context', `the secret ${name} cannot be for the client`, 'Every visitor could read it: remove "context".']
  }
}

function* defaultFaults(name: string, field: EnvField): Generator<DeclarationFault> {
  const result = validateEnvVariable(undefined, { ...field, optional: true })
  if (!result.ok) {
    const quotes = field.type === 'string' || field.type === 'enum' ? 'in quotes' : 'without quotes'
    const fix = result.errors.includes('type') ? `Write it ${quotes}.` : undefined
    yield ['default', `the default of ${name} must ${requirement(result.errors, field)}`, fix]
  } else if (/\$\{\w+\}/.test(String(result.value))) {
    yield ['default', `the default of ${name} cannot refer to a variable`, 'Write the value out.']
  }
}
