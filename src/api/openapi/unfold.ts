import { type Direction, isSentIn } from './examples.js'
import { hasDetails, typeLabel } from './schema-facts.js'
import type { Schema } from './schemas.js'

/** A schema as far as one page shows it. */
export interface Unfolded {
  /** Whose contents these are. */
  shape: Schema
  /** `recursive`: they are shown further up. `elsewhere`: they are left to the schema's own page. */
  state: 'shown' | 'recursive' | 'elsewhere'
  fields: SchemaRow[]
  choices: { word: string; rows: SchemaRow[] }[]
}

export interface SchemaRow {
  name: string
  schema: Schema
  isRequired: boolean
  inner?: Unfolded
}

/** In rows. A schema that has a name may be used by every operation, so less of it is repeated. */
const MAX_ROWS = 300
const MAX_ROWS_WITH_NAMED = 60
const MAX_DEPTH = 8

/**
 * Unfolds the upper levels first, until the rows run out. What is left gets a page of its own, once, so the output
 * grows with the description however its schemas refer to each other. Undefined if there is nothing to unfold.
 */
export function unfold(root: Schema, direction: Direction | undefined, isOwnPage = false): Unfolded | undefined {
  const waiting: { unfolded: Unfolded; above: Schema[] }[] = []
  const enqueue = (schema: Schema, above: Schema[]): Unfolded | undefined => {
    const { shape } = schema.element
    const { fields, choices } = shape.contents
    if (fields.length === 0 && !choices.some(({ schemas }) => schemas.length > 4 || schemas.some(hasDetails)))
      return undefined
    const unfolded: Unfolded = {
      shape,
      state: above.includes(shape) ? 'recursive' : 'elsewhere',
      fields: [],
      choices: [],
    }
    if (unfolded.state === 'elsewhere' && above.length <= MAX_DEPTH) waiting.push({ unfolded, above })
    return unfolded
  }

  const top = enqueue(root, [])
  let rows = 0
  for (const { unfolded, above } of waiting) {
    const { shape } = unfolded
    const { fields, choices, size } = shape.contents
    const limit = unfolded === top ? (isOwnPage ? Infinity : MAX_ROWS) : shape.name ? MAX_ROWS_WITH_NAMED : MAX_ROWS
    if (rows + size > limit) continue
    rows += size
    const trail = [...above, shape]
    unfolded.state = 'shown'
    unfolded.fields = fields
      .filter(({ schema }) => isSentIn(direction, schema))
      .map((field) => ({ ...field, inner: enqueue(field.schema, trail) }))
    unfolded.choices = choices.map(({ word, schemas }) => ({
      word,
      rows: schemas.map((schema) => ({
        name: schema.get('title').text || typeLabel(schema),
        schema,
        isRequired: false,
        inner: enqueue(schema, trail),
      })),
    }))
  }
  return top
}
