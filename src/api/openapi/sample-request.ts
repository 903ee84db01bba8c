import { encodeComponent } from '../../formats/url.js'
import { asTable } from '../../formats/values.js'
import { exampleOf, givenValue, isJsonText, literalOf, MAX_EXAMPLE_LENGTH } from './examples.js'
import type { HttpParameter, Operation, SecurityScheme, Server } from './model.js'

type Pair = [name: string, value: string]

/** One request to an operation, as any language would send it. */
export interface SampleRequest {
  method: string
  url: string
  headers: Pair[]
  body?:
    | { kind: 'json'; value: unknown }
    | { kind: 'text'; value: string }
    | { kind: 'file' }
    | { kind: 'form' | 'multipart'; fields: Pair[]; files: string[] }
}

/** For a description that names no host. */
const UNKNOWN_HOST = 'https://api.example.com'

/** It has the parameters that are required, and the first example of the body. */
export function sampleRequest({ method, path, servers, parameters, security, request }: Operation): SampleRequest {
  const pairs = new Map<string, Pair[]>(['query', 'header', 'cookie'].map((place) => [place, []]))
  let filled = path
  for (const parameter of parameters.filter(({ isRequired }) => isRequired)) {
    const { name, place, example, schema } = parameter
    const given = example ?? givenValue(schema)
    const isWord = given === undefined && schema.types[0] === 'string' && !schema.get('format').exists
    const value = given ?? (place === 'path' || isWord ? placeholder(name) : exampleOf(schema, 'request'))
    if (place === 'path') filled = filled.replaceAll(`{${name}}`, encodeComponent(serialise(value)))
    else pairs.get(place)?.push(...pairsOf(parameter, value))
  }
  for (const { scheme } of security.find(({ length }) => length > 0) ?? []) {
    const [place, pair] = credentialOf(scheme) ?? []
    if (place && pair) pairs.get(place)?.push(pair)
  }

  const [query, headers, cookies] = [...pairs.values()] as [Pair[], Pair[], Pair[]]
  if (cookies.length > 0)
    headers.push(['Cookie', cookies.map((pair) => pair.map(encodeComponent).join('=')).join('; ')])
  const [media] = request?.media ?? []
  const type = media?.types[0]?.replace('*/*', 'application/json') ?? ''
  const value = media?.examples[0]?.value ?? (media?.schema && exampleOf(media.schema, 'request'))
  const files = media?.schema?.contents.fields.filter(
    ({ schema: { element } }) =>
      element.types[0] === 'file' || element.get('format').text === 'binary' || element.get('contentMediaType').exists,
  )
  const body = media && bodyOf(type, value, files?.map(({ name }) => name) ?? [], media.examples.length > 0)
  if (body && !('fields' in body)) headers.push(['Content-Type', type])
  const search = query.map((pair) => pair.map(encodeComponent).join('=')).join('&')
  return { method, url: baseUrlOf(servers[0]) + filled + (search && `?${search}`), headers, body }
}

/** With the defaults of its variables. */
function baseUrlOf(server: Server | undefined): string {
  const fill = (written: string, name: string): string =>
    server?.variables.find(({ key }) => key === name)?.get('default').text ?? written
  const url = (server?.url ?? '').replace(/\{([^{}]*)\}/g, fill).replace(/\/$/, '')
  return url.includes('://')
    ? url
    : url.startsWith('//')
      ? `https:${url}`
      : UNKNOWN_HOST + url.replace(/^(?!\/|$)/, '/')
}

function bodyOf(type: string, value: unknown, files: string[], isGiven: boolean): SampleRequest['body'] {
  if (type.includes('json') && !isJsonText(value)) return { kind: 'json', value: value ?? {} }
  if (/form-urlencoded|^multipart\//.test(type)) {
    const entries = Object.entries(asTable(value)).filter(([name]) => !files.includes(name))
    const fields = entries.map(([name, item]): Pair => [name, serialise(item)])
    return type.startsWith('multipart/') ? { kind: 'multipart', fields, files } : { kind: 'form', fields, files: [] }
  }
  return typeof value === 'string' && (isGiven || /^text\/|json/.test(type))
    ? { kind: 'text', value: serialise(value) }
    : { kind: 'file' }
}

function pairsOf({ name, place, explodes }: HttpParameter, value: unknown): Pair[] {
  if (!Array.isArray(value)) return [[name, serialise(value)]]
  const items = value.slice(0, 10).map(serialise)
  return explodes && place === 'query' ? items.map((item) => [name, item]) : [[name, items.join(',')]]
}

function credentialOf({ kind, node }: SecurityScheme): [place: string, pair: Pair] | undefined {
  if (kind === 'apiKey') return [node.get('in').text, [node.get('name').text, 'YOUR_API_KEY']]
  if (kind === 'mutualTLS') return undefined
  const isBearer = /^(?:bearer|oauth2|openIdConnect)$/.test(kind)
  const word = kind.charAt(0).toUpperCase() + kind.slice(1)
  return ['header', ['Authorization', isBearer ? 'Bearer YOUR_TOKEN' : `${word} YOUR_CREDENTIALS`]]
}

function placeholder(name: string): string {
  return name
    .replace(/([a-z])([A-Z])/g, '$1_$2')
    .replace(/\W+/g, '_')
    .toUpperCase()
}

function serialise(value: unknown): string {
  return typeof value === 'string' ? value.slice(0, MAX_EXAMPLE_LENGTH) : literalOf(value)
}
