import { STATUS_CODES } from 'node:http'
import { own } from '../../formats/document.js'
import { code, joined, type Markup, type PageWriter, plain, styled, withHeadingsFrom } from '../page-writer.js'
import type { Direction } from './examples.js'
import type { Media, Operation } from './model.js'
import { factsOf, typeLabel } from './schema-facts.js'
import { unfold } from './unfold.js'
import { methodBadge, schemeSummary, writeExternalDocs } from './write-overview.js'
import { writeSamples } from './write-samples.js'
import {
  openField,
  type SchemaContext,
  sharedText,
  writeContents,
  writeFacts,
  writeFolded,
  writeParameters,
} from './write-schema.js'

const PLACES = Object.entries({
  path: 'Path parameters',
  query: 'Query parameters',
  header: 'Headers',
  cookie: 'Cookies',
})

export function writeOperation(operation: Operation, context: SchemaContext): void {
  const { writer } = context
  const { method, path, isWebhook, isDeprecated, request, responses } = operation
  writer.heading(1, plain(operation.title))
  const endpoint = joined([
    methodBadge(method),
    breakable(code(path)),
    isWebhook && styled('api-tag', plain('webhook')),
  ])
  writer.markup('<div class="api-operation"><div class="api-intro">')
  writer.paragraph('api-endpoint', endpoint)
  if (isDeprecated) writer.markdown(['> [!WARNING]', `> This ${isWebhook ? 'webhook' : 'operation'} is deprecated.`])
  for (const text of operation.texts) writer.markdown(withHeadingsFrom(2, text.lines))
  writeExternalDocs(operation.node.get('externalDocs'), writer)

  writer.markup('</div><div class="api-details">')
  writeSecurity(operation, writer)
  for (const [place, title] of PLACES) {
    const parameters = operation.parameters.filter((parameter) => parameter.place === place)
    if (parameters.length === 0) continue
    writer.heading(2, plain(title))
    writeParameters(parameters, context)
  }
  if (request) {
    writer.heading(2, plain(isWebhook ? 'Payload' : 'Request body'))
    writer.markdown(sharedText(request.description))
    for (const media of request.media) writeMedia(media, 'request', context, { isRequired: request.isRequired })
  }
  if (responses.length > 0) writer.heading(2, plain('Responses'))
  for (const response of responses)
    writeResponse(response, response === responses.find(({ media }) => media.length > 0), context)

  writer.markup('</div><div class="api-samples">')
  writeSamples(operation, writer)
  writer.markup('</div></div>')
}

/** A path wraps at its slashes. */
function breakable({ html, markdown }: Markup): Markup {
  return { html: html.replace(/(?<=[^<>])\//g, '<wbr>/'), markdown }
}

function writeSecurity({ security }: Operation, writer: PageWriter): void {
  if (security.flat().length === 0) return
  writer.heading(2, plain('Authorization'))
  if (security.length > 1) writer.markdown(['Any one of:'])
  writer.markup('<ul class="api-fields">')
  for (const schemes of security) {
    const heads = schemes.map(({ scheme }) => schemeSummary(scheme))
    const head = heads.length > 0 ? joined(heads, ' and ') : plain('No credentials')
    const scopes = schemes.flatMap((one) => one.scopes.map(code))
    openField(head, [], writer)
    if (scopes.length > 0) writeFacts([joined([plain('Scopes:'), ...scopes])], writer, '  ')
    writer.markup('</li>')
  }
  writer.markup('</ul>')
}

/** Only the first body is open: the others are mostly errors, and alike. */
function writeResponse(
  { status, description, headers, media }: Operation['responses'][number],
  isOpen: boolean,
  context: SchemaContext,
): void {
  const { writer } = context
  const reason = own(STATUS_CODES, status)
  const label: Markup = {
    ...plain(status),
    html: `<span class="api-status" data-class="${/^[1-5]/.exec(status)?.[0] ?? ''}">${plain(status).html}</span>`,
  }
  writer.markup('<div class="api-response">')
  writer.heading(3, joined([label, reason && plain(reason)]), `response-${status.replace(/\W/g, '')}`)
  if (description.text.toLowerCase() !== reason?.toLowerCase()) writer.markdown(sharedText(description))
  if (headers.length > 0) {
    writer.markup('', 'Headers:\n\n')
    writeFolded('Headers', writer, () => writeParameters(headers, context))
  }
  for (const one of media) writeMedia(one, 'response', context, { isFolded: !isOpen || one !== media[0] })
  writer.markup('</div>')
}

function writeMedia(
  { types, schema }: Media,
  direction: Direction,
  context: SchemaContext,
  { isRequired = false, isFolded = false },
): void {
  const { writer } = context
  const type = schema && styled('api-type', plain(typeLabel(schema)))
  const head = joined([...types.map(code), type, isRequired && styled('api-required', plain('required'))], ' ', ', ')
  writer.paragraph('api-field api-media', head)
  if (!schema) return
  const unfolded = unfold(schema, direction)
  const write = (): void => {
    writer.markdown(sharedText(schema.get('description')))
    writeFacts(factsOf(schema), writer)
    if (unfolded) writeContents(unfolded, '', context)
  }
  if (isFolded && unfolded?.state === 'shown') writeFolded('Body', writer, write)
  else write()
}
