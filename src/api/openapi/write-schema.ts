import type { Line } from '../../markdown/lines.js'
import { counted } from '../../problems/wording.js'
import { code, joined, type Markup, type PageWriter, plain, styled, withHeadingsFrom } from '../page-writer.js'
import type { DataNode } from './data-node.js'
import type { HttpParameter } from './model.js'
import { factsOf, typeLabel } from './schema-facts.js'
import type { Schema } from './schemas.js'
import { type SchemaRow, unfold, type Unfolded } from './unfold.js'

export interface SchemaContext {
  writer: PageWriter
  /** A Markdown link to the schema's own page, which is created on first use. `name` is for one that has none. */
  linkTo: (shape: Schema, name: string) => string
  /** What the page is about, to name a schema after. */
  subject: string
}

/** In characters, since a `$ref` may repeat a text on every page. */
const MAX_SHARED_TEXT = 20_000

/** The Markdown of a field, a parameter or a response. */
export function sharedText({ lines }: DataNode): Line[] {
  let length = 0
  const kept = lines.filter(({ text }) => (length += text.length + 1) <= MAX_SHARED_TEXT)
  const next = lines[kept.length]
  return withHeadingsFrom(4, next ? [...kept, { ...next, text: `${next.text.slice(0, 1000)} …` }] : kept)
}

export function writeParameters(parameters: HttpParameter[], context: SchemaContext): void {
  context.writer.markup('<ul class="api-fields">')
  for (const parameter of parameters) {
    writeRow(
      { ...parameter, inner: unfold(parameter.schema, 'request') },
      code(parameter.name),
      parameter.name,
      context,
      parameter,
    )
  }
  context.writer.markup('</ul>')
}

/** `path` leads to it from the top. The Markdown copy has flat lists, with paths for names. */
export function writeContents(unfolded: Unfolded, path: string, context: SchemaContext): void {
  const { writer } = context
  const { shape, state, fields, choices } = unfolded
  const note = (text: string): void => writer.markdown([text], path ? '  ' : '')
  if (state === 'elsewhere') return note(`See ${context.linkTo(shape, `${context.subject}: ${path || 'body'}`)}.`)
  if (state === 'recursive') return note(`Recursive: ${code(typeLabel(shape)).markdown}, as above.`)

  if (fields.length > 0) writer.markup('<ul class="api-fields">')
  for (const row of fields) {
    const own = path ? `${path.slice(-200)}.${row.name}` : row.name
    const name = row.name === '*' ? plain('any other key').html : code(row.name).html
    writeRow(row, { html: name, markdown: code(own).markdown }, own, context)
  }
  if (fields.length > 0) writer.markup('</ul>')

  const discriminator = shape.get('discriminator')
  const key = discriminator.get('propertyName').text || discriminator.text
  for (const { word, rows } of choices) {
    const label = joined([
      plain(word),
      key && word !== 'All of' && joined([plain('(chosen by '), code(key), plain(')')], ''),
    ])
    writer.markup(
      `<p class="api-label">${label.html}</p><ul class="api-fields api-choices">`,
      `${path && `${code(path).markdown}: `}${label.markdown}:\n\n`,
    )
    for (const row of rows) writeRow(row, plain(row.name), path, context)
    writer.markup('</ul>')
  }
}

export function writeFolded(summary: string, writer: PageWriter, write: () => void): void {
  writer.markup(`<details class="api-fold"><summary>${plain(summary).html}</summary>`)
  write()
  writer.markup('</details>')
}

/** Opens an item of an `api-fields` list. The caller closes it. */
export function openField(head: Markup, description: Line[], writer: PageWriter): void {
  writer.item({ ...head, html: `<li><p class="api-field">${head.html}</p>` }, description)
}

export function writeFacts(facts: Markup[], writer: PageWriter, indent = ''): void {
  const { html, markdown } = joined(facts, '</span> <span>', '; ')
  if (html) writer.markup(`<p class="api-facts"><span>${html}</span></p>`, `${indent}${markdown}\n\n`)
}

function writeRow(row: SchemaRow, name: Markup, path: string, context: SchemaContext, parameter?: HttpParameter): void {
  const { writer } = context
  const { schema, inner } = row
  const type = typeLabel(schema)
  const head = joined(
    [
      styled('api-name', name),
      type !== row.name || name.html.startsWith('<code>') ? styled('api-type', plain(type)) : undefined,
      row.isRequired && styled('api-required', plain('required')),
      schema.is('readOnly') && styled('api-default', plain('read-only')),
      schema.is('writeOnly') && styled('api-default', plain('write-only')),
      (schema.is('deprecated') || !!parameter?.isDeprecated) && styled('api-deprecated', plain('deprecated')),
    ],
    ' ',
    ', ',
  )
  const description = [parameter?.description, schema.get('description'), schema.element.get('description')].find(
    (node) => node?.text,
  )
  openField(head, description ? sharedText(description) : [], writer)
  writeFacts(factsOf(schema, parameter?.example), writer, '  ')

  const inside = schema.items ? `${path}[]` : path
  if (inner?.state === 'shown') {
    const [count, word] =
      inner.fields.length > 0 ? [inner.fields.length, 'field'] : [inner.choices[0]?.rows.length ?? 0, 'option']
    if (count > 0) writeFolded(counted(count, word), writer, () => writeContents(inner, inside, context))
  } else if (inner) writeContents(inner, inside, context)
  writer.markup('</li>')
}
