import { DataNode } from './data-node.js'
import type { HttpParameter, Media, Operation } from './model.js'
import type { Schemas } from './schemas.js'

const MAX_EXAMPLES = 5
const MAX_MEDIA = 10

type Payloads = Pick<Operation, 'parameters' | 'request' | 'responses'>

/** What an operation takes and gives. Swagger 2.0 has the body among the parameters, and schemas without media types. */
export function readPayloads(operation: DataNode, pathItem: DataNode, schemas: Schemas): Payloads {
  const written = [...pathItem.get('parameters').target.items, ...operation.get('parameters').target.items]
  const all = written.map((node) => ({ node: node.target, parameter: readParameter(node, schemas) }))
  const unique = [...new Map(all.map((one) => [`${one.parameter.place} ${one.parameter.name}`, one])).values()]
  const swaggerTypes = (key: string, fallback = 'application/json'): string[] => {
    const types = (operation.has(key) ? operation : schemas.description.root).get(key).items.map(({ text }) => text)
    return types.length > 0 ? types.slice(0, MAX_MEDIA) : [fallback]
  }

  function readRequest(): Operation['request'] {
    const body = unique.find(({ parameter }) => parameter.place === 'body')?.node ?? operation.get('requestBody')
    const form = unique.filter(({ parameter }) => parameter.place === 'formData').map(({ node }) => node)
    const isRequired = [body.target, ...form].some((node) => node.get('required').value === true)
    if (!body.exists && form.length === 0) return undefined
    const hasFile = form.some((node) => node.get('type').value === 'file')
    const usual = hasFile ? 'multipart/form-data' : 'application/x-www-form-urlencoded'
    const types = [swaggerTypes('consumes').find((type) => type.includes('form') && !hasFile) ?? usual]
    const media = body.exists
      ? readMedia(body.target, swaggerTypes('consumes'), schemas)
      : [{ types, schema: schemas.at(formSchema(form, operation)), examples: [] }]
    return { description: body.getThroughRef('description'), media, isRequired }
  }

  const responses = operation.get('responses').target.entries.filter(({ key }) => !key.startsWith('x-'))
  return {
    parameters: unique
      .map(({ parameter }) => parameter)
      .filter(({ name, place }) => name && !/^(?:body|formData)$/.test(place)),
    request: readRequest(),
    responses: responses
      .map((node) => ({
        status: node.key,
        description: node.getThroughRef('description'),
        headers: node.target
          .get('headers')
          .entries.map((header) => ({ ...readParameter(header, schemas), name: header.key })),
        media: readMedia(node.target, swaggerTypes('produces'), schemas),
      }))
      .sort((a, b) => (a.status < b.status ? -1 : 1)),
  }
}

function readParameter(written: DataNode, schemas: Schemas): HttpParameter {
  const node = written.target
  const holder = node.get('content').entries[0] ?? node
  const place = node.get('in').text
  const isSwagger = !holder.has('schema')
  return {
    name: node.get('name').text,
    place,
    description: written.getThroughRef('description'),
    schema: schemas.at(isSwagger ? node : holder.get('schema')),
    isRequired: place === 'path' || node.get('required').value === true,
    isDeprecated: node.get('deprecated').value === true,
    example: readExamples(holder)[0]?.value ?? node.get('x-example').value,
    explodes: isSwagger ? node.get('collectionFormat').value === 'multi' : node.get('explode').value !== false,
  }
}

function readMedia(payload: DataNode, swaggerTypes: string[], schemas: Schemas): Media[] {
  if (!payload.has('content')) {
    const examples = payload
      .get('examples')
      .entries.slice(0, 1)
      .map(({ value }) => ({ title: '', value }))
    const schema = payload.has('schema') ? schemas.at(payload.get('schema')) : undefined
    return schema || examples.length > 0 ? [{ types: jsonFirst(swaggerTypes, (type) => type), schema, examples }] : []
  }
  const media: Media[] = []
  for (const node of jsonFirst(payload.get('content').entries, ({ key }) => key).slice(0, MAX_MEDIA)) {
    const schema = node.has('schema') ? schemas.at(node.get('schema')) : undefined
    const examples = readExamples(node)
    const same = examples.length === 0 && media.find((other) => other.schema?.shape === schema?.shape)
    if (same) same.types.push(node.key)
    else media.push({ types: [node.key], schema, examples })
  }
  return media
}

function jsonFirst<Item>(items: Item[], typeOf: (item: Item) => string): Item[] {
  return items.toSorted((a, b) => +typeOf(b).includes('json') - +typeOf(a).includes('json'))
}

function readExamples(node: DataNode): Media['examples'] {
  if (node.has('example')) return [{ title: '', value: node.get('example').target.value }]
  return node
    .get('examples')
    .entries.slice(0, MAX_EXAMPLES)
    .map((one) => ({
      title: one.getThroughRef('summary').text || one.key,
      value: one.target.get('value').target.value,
    }))
    .filter(({ value }) => value !== undefined)
}

/** The object that the parameters of a Swagger form amount to. */
function formSchema(form: DataNode[], operation: DataNode): DataNode {
  const nameOf = (node: DataNode): string => node.get('name').text
  const properties = Object.fromEntries(form.map((node) => [nameOf(node), node.value]))
  const required = form.filter((node) => node.get('required').value === true).map(nameOf)
  return new DataNode({ type: 'object', properties, required }, operation.source, operation, 'parameters')
}
