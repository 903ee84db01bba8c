// The library exports all of this file, so it imports nothing.

export type EnvValue = string | number | boolean

interface Common<Value> {
  default?: Value
  optional?: boolean
  description?: string
  /** `client` variables reach the browser too. Default: `server`, but `client` for a name that starts with `PUBLIC_`. */
  context?: 'client' | 'server'
  /** Default: `public`. */
  access?: 'public' | 'secret'
}

interface StringField extends Common<string> {
  type: 'string'
  /** These three count characters. */
  min?: number
  max?: number
  length?: number
  url?: boolean
  includes?: string
  startsWith?: string
  endsWith?: string
  starts_with?: string
  ends_with?: string
}

interface NumberField extends Common<number> {
  type: 'number'
  min?: number
  max?: number
  gt?: number
  lt?: number
  int?: boolean
}

interface BooleanField extends Common<boolean> {
  type: 'boolean'
}

interface EnumField extends Common<string> {
  type: 'enum'
  values: readonly string[]
}

/** What an `[env.NAME]` table of the config holds. */
export type EnvField = StringField | NumberField | BooleanField | EnumField

/** `type` is for a value that is not a number, not a boolean or not one of an enum's values. */
export type EnvRule =
  'missing' | 'type' | 'min' | 'max' | 'length' | 'url' | 'includes' | 'startsWith' | 'endsWith' | 'gt' | 'lt' | 'int'

export type EnvValidation = { ok: true; value: EnvValue | undefined } | { ok: false; errors: EnvRule[] }

const DECIMAL = /^-?(\d+(\.\d+)?|\.\d+)$/
/** `URL` alone would take `localhost:3000` for a URL with the scheme `localhost`. */
const WHOLE_URL = /^([a-z][a-z\d+.-]*:\/\/|mailto:|tel:)\S+$/i

/** Reads a variable's text as its type. Empty text is unset, and only an unset variable takes the default. */
export function validateEnvVariable(text: string | undefined, field: EnvField): EnvValidation {
  const value = text ? parse(text, field) : field.default
  if (value === undefined) return field.optional ? { ok: true, value } : { ok: false, errors: ['missing'] }
  const errors = brokenRules(value, field)
  return errors.length > 0 ? { ok: false, errors } : { ok: true, value }
}

/** The TypeScript type of a valid value, such as `'info' | 'debug' | undefined`. */
export function getEnvFieldType(field: EnvField): string {
  const type = field.type === 'enum' ? field.values.map(literalType).join(' | ') : field.type
  return field.optional && field.default === undefined ? `${type} | undefined` : type
}

function literalType(value: string): string {
  return `'${JSON.stringify(value).slice(1, -1).replaceAll("'", "\\'")}'`
}

/** Text that is not of the type stays text. */
function parse(text: string, { type }: EnvField): EnvValue {
  if (type === 'boolean' && (text === 'true' || text === 'false')) return text === 'true'
  // A longer number would lose its last digits unnoticed.
  const isNumber = type === 'number' && DECIMAL.test(text) && Math.abs(Number(text)) <= Number.MAX_SAFE_INTEGER
  return isNumber ? Number(text) : text
}

function brokenRules(value: EnvValue, field: EnvField): EnvRule[] {
  if (field.type === 'string' && typeof value === 'string') return failing(stringRules(value, field))
  if (field.type === 'number' && Number.isFinite(value)) return failing(numberRules(value as number, field))
  if (field.type === 'enum' && field.values.includes(value as string)) return []
  return field.type === 'boolean' && typeof value === 'boolean' ? [] : ['type']
}

type Verdicts = Partial<Record<EnvRule, boolean>>

function failing(verdicts: Verdicts): EnvRule[] {
  return (Object.keys(verdicts) as EnvRule[]).filter((rule) => !verdicts[rule])
}

function stringRules(value: string, field: StringField): Verdicts {
  const { length } = [...value]
  return {
    min: length >= (field.min ?? 0),
    max: length <= (field.max ?? Infinity),
    length: length === (field.length ?? length),
    url: !field.url || (WHOLE_URL.test(value) && URL.canParse(value)),
    includes: value.includes(field.includes ?? ''),
    startsWith: value.startsWith(field.startsWith ?? field.starts_with ?? ''),
    endsWith: value.endsWith(field.endsWith ?? field.ends_with ?? ''),
  }
}

function numberRules(value: number, field: NumberField): Verdicts {
  return {
    min: value >= (field.min ?? -Infinity),
    max: value <= (field.max ?? Infinity),
    gt: value > (field.gt ?? -Infinity),
    lt: value < (field.lt ?? Infinity),
    int: !field.int || Number.isInteger(value),
  }
}
