import { shorten } from '../../html/shorten.js'
import { code, joined, type Markup, plain } from '../page-writer.js'
import { givenExample, literalOf } from './examples.js'
import type { Schema } from './schemas.js'

const MAX_VALUES = 300
const MAX_VALUE_LENGTH = 200

const LIMITS = Object.entries({
  minimum: 'Minimum',
  exclusiveMinimum: 'Above',
  maximum: 'Maximum',
  exclusiveMaximum: 'Below',
  multipleOf: 'Multiple of',
  minLength: 'Minimum length',
  maxLength: 'Maximum length',
  pattern: 'Pattern',
  minItems: 'Minimum items',
  maxItems: 'Maximum items',
  minProperties: 'Minimum properties',
  maxProperties: 'Maximum properties',
})

/** `array of Kettle`, `string (uuid) or null` */
export function typeLabel(schema: Schema, depth = 0): string {
  const { items, contents, name } = schema
  const format = schema.get('format').text
  const own = schema.types.map((type) => {
    if (type === 'array' && items && depth < 3) return `array of ${typeLabel(items, depth + 1)}`
    if (type === 'object' && name && contents.size > 0) return name
    return format && type !== 'null' ? `${type} (${format})` : type
  })
  if (own.some((type) => type !== 'null')) return own.join(' or ')
  const choices = contents.choices[0]?.word === 'All of' || depth > 1 ? [] : (contents.choices[0]?.schemas ?? [])
  const labels = choices.length <= 4 ? choices.map((choice) => typeLabel(choice, depth + 1)) : []
  const sample = schema.get('const').value ?? schema.get('enum').items[0]?.value
  const fallback =
    contents.size > 0 ? (name ?? 'object') : sample !== undefined ? typeof sample : own.length > 0 ? [] : 'any'
  return [...new Set([labels.length > 0 ? labels : fallback, own].flat())].join(' or ')
}

/** Whether a choice has more to say than its parent's type label does. */
export function hasDetails(choice: Schema): boolean {
  return choice.element.contents.size > 0 || choice.get('description').exists || factsOf(choice).length > 0
}

/** Its values, default, limits and example. */
export function factsOf(schema: Schema, example = givenExample(schema)): Markup[] {
  const facts: Markup[] = []
  const add = (label: string, values: unknown[], more = ''): unknown =>
    facts.push(joined([plain(`${label}:`), joined(values.map(valueMarkup), ' ', ', '), more && plain(more)]))

  const values = [schema, schema.element].map((one) => one.get('enum').value).find(Array.isArray) as
    unknown[] | undefined
  const left = (values?.length ?? 0) - MAX_VALUES
  if (values) add('Values', values.slice(0, MAX_VALUES), left > 0 ? `and ${left} more` : '')
  if (schema.get('const').exists) add('Value', [schema.get('const').value])
  if (schema.get('default').exists) add('Default', [schema.get('default').value])
  for (const [keyword, label] of LIMITS) {
    const { value } = schema.get(keyword)
    if (value === undefined || typeof value === 'boolean') continue
    // Before 3.1, `exclusiveMinimum: true` qualifies `minimum`.
    const isExclusive = keyword.endsWith('imum') && schema.is(`exclusiveM${keyword.slice(1)}`)
    add(isExclusive ? (keyword === 'minimum' ? 'Above' : 'Below') : label, [value])
  }
  if (schema.is('uniqueItems')) facts.push(plain('Unique items'))
  if (example !== undefined && typeof example !== 'object') add('Example', [example])
  return facts
}

function valueMarkup(value: unknown): Markup {
  const text = typeof value === 'string' && value.trim() ? value : literalOf(value)
  return code(shorten(text, MAX_VALUE_LENGTH))
}
