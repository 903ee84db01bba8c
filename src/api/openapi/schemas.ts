import { fileName } from '../../files/paths.js'
import type { DataNode } from './data-node.js'
import type { Description } from './description.js'

export interface SchemaField {
  name: string
  schema: Schema
  isRequired: boolean
}

/** The fields and alternatives that a schema expands to. */
export interface Contents {
  fields: SchemaField[]
  choices: { word: 'One of' | 'Any of' | 'All of' | 'In order'; schemas: Schema[] }[]
  /** How many rows they make. */
  size: number
}

/** Past these, the parts of an `allOf` are listed instead of merged, so that a large base is not repeated without end. */
const MAX_PARTS = 50
const MAX_MERGED_FIELDS = 300
const STRUCTURE = ['properties', 'patternProperties', 'additionalProperties', 'items', 'prefixItems', 'required']
const CHOICES = [
  ['oneOf', 'One of'],
  ['anyOf', 'Any of'],
  ['prefixItems', 'In order'],
] as const

/** Gives one `Schema` for each value, so that recursion can be seen. */
export class Schemas {
  readonly #known = new Map<unknown, Schema>()

  constructor(readonly description: Description) {}

  at(node: DataNode): Schema {
    const schema = this.#known.get(node.value) ?? new Schema(node, this)
    this.#known.set(node.value, schema)
    return schema
  }
}

/** A JSON Schema of any version of OpenAPI, read as one with its `$ref` and its `allOf`. */
export class Schema {
  #parts?: Schema[]
  #bases?: Schema[]
  #contents?: Contents
  #shape?: Schema

  /** `overridden` is the same field in another part of an `allOf`. */
  constructor(
    readonly node: DataNode,
    private readonly schemas: Schemas,
    private readonly overridden?: Schema,
  ) {}

  /** A keyword, from the first part that has it. */
  get(keyword: string): DataNode {
    return (this.#allParts.find(({ node }) => node.has(keyword)) ?? this).node.get(keyword)
  }

  is(keyword: string): boolean {
    return this.#allParts.some(({ node }) => node.has(keyword) && node.get(keyword).value === true)
  }

  /** The schema that gives it its structure, past any that only add a description or allow null. */
  get shape(): Schema {
    return (this.#shape ??= this.#allParts.find((part) => !part.#isWrapper) ?? this)
  }

  /** The name by which a `$ref` can find it. */
  get name(): string | undefined {
    const { key, parent, source } = this.shape.node
    if (!parent) return fileName(source.file).replace(/\.\w+$/, '')
    return !parent.parent || /^(?:schemas|definitions|\$defs)$/.test(parent.key) ? key : undefined
  }

  get types(): string[] {
    const type = this.get('type')
    const given = (type.text ? [type] : type.items).map(({ text }) => text || 'null')
    const implied = this.get('properties').exists ? ['object'] : this.get('items').exists ? ['array'] : []
    const allowsNull =
      this.is('nullable') || this.is('x-nullable') || this.#allParts.some((part) => part.#onlyChoice !== undefined)
    return [...new Set([...(given.length > 0 ? given : implied), ...(allowsNull ? ['null'] : [])])]
  }

  get items(): Schema | undefined {
    const items = this.get('items')
    return items.entries.length > 0 ? this.schemas.at(items) : undefined
  }

  /** Itself, or for a list what it is a list of. */
  get element(): Schema {
    const chain: Schema[] = [this]
    for (let next; (next = chain.at(-1)!.items) && chain.length < 10;) chain.push(next)
    return chain.at(-1)!
  }

  get contents(): Contents {
    if (this.shape !== this) return this.shape.contents
    if (this.#contents) return this.#contents
    const size = this.#allParts.reduce(
      (sum, { node }) => sum + Object.keys(node.get('properties').value ?? {}).length,
      0,
    )
    const isMerged = this.#allParts.length <= MAX_PARTS && size <= MAX_MERGED_FIELDS
    const parts = isMerged ? this.#allParts : [this]
    const choices = parts.flatMap((part) => part.#choices)
    if (!isMerged && this.#ownBases.length > 0) choices.unshift({ word: 'All of', schemas: this.#ownBases })
    const fields = this.#fieldsOf(isMerged ? this.#basesFirst(new Set()) : parts)
    return (this.#contents = {
      fields,
      choices,
      size: fields.length + choices.flatMap(({ schemas }) => schemas).length,
    })
  }

  #fieldsOf(parts: Schema[]): SchemaField[] {
    const required = new Set(parts.flatMap(({ node }) => node.get('required').items.map(({ text }) => text)))
    const fields = new Map<string, SchemaField>()
    const add = (name: string, node: DataNode): void => {
      const earlier = fields.get(name)?.schema
      const schema = earlier ? new Schema(node, this.schemas, earlier) : this.schemas.at(node)
      fields.set(name, { name, schema, isRequired: required.has(name) })
    }
    for (const { node } of parts) {
      for (const property of node.get('properties').target.entries) add(property.key, property)
      for (const property of node.get('patternProperties').entries) add(`/${property.key}/`, property)
      if (node.get('additionalProperties').entries.length > 0) add('*', node.get('additionalProperties'))
    }
    return [...fields.values()]
  }

  #basesFirst(seen: Set<Schema>): Schema[] {
    if (seen.has(this)) return []
    seen.add(this)
    return [...this.#ownBases.flatMap((base) => base.#basesFirst(seen)), this]
  }

  get #choices(): Contents['choices'] {
    if (this.#onlyChoice) return []
    return CHOICES.filter(([keyword]) => this.node.has(keyword))
      .map(([keyword, word]) => ({ word, schemas: this.node.get(keyword).items.map((one) => this.schemas.at(one)) }))
      .filter(({ schemas }) => schemas.length > 0)
  }

  /** The `T` of "T or null", which is not shown as a choice. */
  get #onlyChoice(): DataNode | undefined {
    const keyword = this.node.has('anyOf') ? 'anyOf' : this.node.has('oneOf') && 'oneOf'
    const choices = keyword ? this.node.get(keyword).items : []
    const others = choices.filter((choice) => choice.get('type').value !== 'null' && choice.get('type').value !== null)
    return choices.length === 2 && others.length === 1 ? others[0] : undefined
  }

  get #isWrapper(): boolean {
    return this.#ownBases.length === 1 && !STRUCTURE.some((key) => this.node.has(key)) && this.#choices.length === 0
  }

  get #ownBases(): Schema[] {
    if (this.#bases) return this.#bases
    const { node, schemas } = this
    void node.target // warns of a cycle
    const nodes = [schemas.description.targetOf(node), ...node.get('allOf').items, this.#onlyChoice]
    return (this.#bases = [...nodes.map((one) => one && schemas.at(one)), this.overridden].filter((one) => !!one))
  }

  /** Itself, then its bases, then theirs. */
  get #allParts(): Schema[] {
    if (this.#parts) return this.#parts
    const parts = new Set<Schema>([this])
    for (const part of parts) for (const base of part.#ownBases) if (parts.size <= MAX_PARTS) parts.add(base)
    return (this.#parts = [...parts])
  }
}
