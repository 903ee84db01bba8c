import { slug } from 'github-slugger'
import { isCalloutWord } from '../../markdown/dialects/callouts.js'
import { type Line, trimLines } from '../../markdown/lines.js'
import { code, joined, type Markup, type PageWriter, plain, styled, withHeadingsFrom } from '../page-writer.js'
import { type DocstringSection, type DocstringItem, type ListTitle } from './docstrings/sections.js'
import { callout, type Qualify, readRole, toMarkdown } from './docstrings/to-markdown.js'
import type { PythonDefinition, Parameter, Signature } from './model.js'
import { applicationOf, type PythonExpression, parseExpression, unquoted } from './syntax/expressions.js'
import { inlineCode } from './write-code.js'

/** What the docstring describes. */
export interface Subject {
  id: string
  /** Of the entry's heading. */
  level: number
  definition: PythonDefinition
  signature?: Signature
  qualify: Qualify
}

const COLUMNS: Partial<Record<ListTitle, string>> = { Returns: 'Type', Yields: 'Type', Raises: 'Type', Warns: 'Type' }

/** Adds what `Annotated[…, Doc(…)]` says, where the docstring does not. */
export function withAnnotatedDocs(sections: DocstringSection[], signature: Signature | undefined): DocstringSection[] {
  const lists = sections.filter((section) => section.kind === 'list')
  const described = new Set(lists.flatMap(({ items }) => items.map(({ name }) => name && bare(name))))
  const items = signature?.parameters.flatMap(({ name, doc }) =>
    doc && !described.has(bare(name)) ? { name, description: doc } : [],
  )
  const [parameters, result] = [lists.find(({ title }) => title === 'Parameters'), signature?.returns?.doc]
  const added: DocstringSection[] = []
  if (parameters) parameters.items.push(...(items ?? []))
  else if (items?.length) added.push({ kind: 'list', title: 'Parameters', items })
  if (result && !lists.some(({ title }) => title === 'Returns')) {
    added.push({ kind: 'list', title: 'Returns', items: [{ description: result }] })
  }
  return [...sections, ...added]
}

export function writeDocstring(writer: PageWriter, sections: DocstringSection[], subject: Subject): void {
  for (const section of sections) {
    if (section.kind === 'list') {
      const rows = section.items.map((item) => ({
        head: headOf(item, section.title, section.items.length, subject),
        description: prose(item.description, subject),
      }))
      writeTable(writer, section.title, COLUMNS[section.title] ?? 'Name', rows)
    } else if (section.kind === 'text') writer.markdown(prose(section.lines, subject))
    else writeTitled(writer, section, subject)
  }
}

function writeTable(
  writer: PageWriter,
  title: string,
  column: string,
  rows: { head: Markup; description: Line[] }[],
): void {
  if (rows.length === 0) return
  writeLabel(writer, title)
  writer.markup(`<table class="api-table"><thead><tr><th>${column}</th><th>Description</th></tr></thead><tbody>`)
  for (const { head, description } of rows) {
    writer.item({ html: `<tr><td>${head.html}</td><td>`, markdown: head.markdown }, description)
    writer.markup('</td></tr>')
  }
  writer.markup('</tbody></table>')
}

export function prose(lines: Line[], { id, level, qualify }: Subject): Line[] {
  const anchors = new Set<string>()
  const written = withHeadingsFrom(level + 1, trimLines(toMarkdown(lines, qualify)), (title) => {
    anchors.add(slug(title))
    return `${id}--${slug(title)}`
  })
  // A link to one of these headings follows it to its longer id.
  const relink = (link: string, anchor: string): string => (anchors.has(anchor) ? `](#${id}--${anchor})` : link)
  return written.map((line) => ({ ...line, text: line.text.replace(/\]\(#([^\s()]+)\)/g, relink) }))
}

export function writeLabel(writer: PageWriter, title: string): void {
  const { html, markdown } = plain(title)
  writer.paragraph('api-label', { html, markdown: `**${markdown}**` })
}

function writeTitled(
  writer: PageWriter,
  { word, title, lines }: DocstringSection & { kind: 'titled' },
  subject: Subject,
): void {
  const kind = word.toLowerCase().replace(/^(?:deprecated|warnings)$/, 'warning')
  const body = prose(lines, subject)
  if (kind !== 'example' && isCalloutWord(kind)) return writer.markdown(callout(kind, title ?? word, body))
  // What follows the colon is Markdown, as in "Example: Using [`this`][a.b]".
  if (title) writer.markdown([`**${word}:** ${title}`])
  else writeLabel(writer, word)
  writer.markdown(body)
}

/** An item's name, type and default. What the docstring leaves out comes from the code. */
function headOf(item: DocstringItem, title: ListTitle, count: number, subject: Subject): Markup {
  const { definition, signature, qualify } = subject
  const name = bare(item.name ?? '')
  const isParameter = title === 'Parameters' || title === 'Other parameters'
  const parameter = isParameter ? signature?.parameters.find((one) => bare(one.name) === name) : undefined
  const member = title === 'Attributes' ? definition.members.get(name) : undefined
  const declared = parameter?.type ?? (member?.kind === 'attribute' ? member.type : resultType(title, count, subject))
  const type = item.type ? writtenType(item.type, qualify) : declared && inlineCode(declared, qualify)
  const value = parameter?.default ? inlineCode(parameter.default, qualify) : item.default && code(item.default)
  return joined(
    [
      item.name && styled('api-name', code(parameter?.name ?? item.name)),
      type && styled('api-type', type),
      value
        ? styled('api-default', joined([plain('default'), value]))
        : isRequired(parameter) && styled('api-required', plain('required')),
    ],
    ' ',
    ', ',
  )
}

function resultType(title: ListTitle, count: number, { definition, signature }: Subject): PythonExpression | undefined {
  const type = definition.kind === 'attribute' ? definition.type : signature?.returns?.type
  const { name, items } = applicationOf(type)
  if (count > 1) return undefined
  if (title === 'Yields' || title === 'Receives') {
    return /Generator$|Itera(?:tor|ble)$/.test(name) ? items[title === 'Yields' ? 0 : 1] : undefined
  }
  return title === 'Returns' ? type : undefined
}

function writtenType(written: string, qualify: Qualify): Markup {
  const text = written.trim().replace(/(?::\w+){0,2}:?`+([^`]+)`+/g, (_, inner: string) => readRole(inner).name)
  const tokens = parseExpression(text)
  return tokens ? inlineCode(unquoted(tokens), qualify) : code(text)
}

function isRequired(parameter: Parameter | undefined): boolean {
  return !!parameter && !parameter.name.startsWith('*')
}

function bare(name: string): string {
  return name.replace(/^\*+/, '')
}
