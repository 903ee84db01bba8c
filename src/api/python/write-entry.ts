import type { Remote } from '../../config/config.js'
import { escapeHtml } from '../../html/escape.js'
import { remoteUrlOf } from '../../links/remote-url.js'
import { renderCodeBlock } from '../../markdown/code/code-block.js'
import { dedent } from '../../markdown/lines.js'
import { code, joined, type PageWriter, plain, styled } from '../page-writer.js'
import { enumValuesOf } from './classes.js'
import { parseDocstring } from './docstrings/parse.js'
import { callout } from './docstrings/to-markdown.js'
import type { ReferenceEntry } from './entries.js'
import type { PythonDefinition } from './model.js'
import { docstringOf } from './signatures.js'
import { applicationOf, lastName } from './syntax/expressions.js'
import { attribute, signatureBlock } from './write-code.js'
import { prose, type Subject, withAnnotatedDocs, writeDocstring, writeLabel } from './write-docstring.js'
import { type EntryContext, subjectOf, writeSignatures } from './write-signatures.js'

/** Writes the object of a directive, and its members below it. */
export function writeRoot(entry: ReferenceEntry, context: EntryContext): void {
  const { show_root_heading: hasHeading, show_root_full_path: isFull, heading_level: level } = context.options
  const title = hasHeading ? (isFull ? entry.id : lastName(entry.id)) : undefined
  writeEntry(entry, title, hasHeading ? level : level - 1, context)
}

function writeEntry(entry: ReferenceEntry, title: string | undefined, level: number, context: EntryContext): void {
  const { writer, options, names, usedIds } = context
  const { definition, children } = entry
  const id = usedIds.has(entry.id) ? undefined : entry.id
  usedIds.add(entry.id)
  const merged =
    definition.kind === 'class' && options.merge_init_into_class ? names.member(definition, '__init__') : undefined
  const subject = subjectOf(entry, level, context)

  writer.markup(`<div class="api-entry"${id && !title ? ` id="${escapeHtml(id)}"` : ''}><div class="api-head">`)
  if (title) writer.heading(level, code(title), id)
  const labels = joined(
    labelsOf(definition).map((label) => styled('api-tag', plain(label))),
    ' ',
    ', ',
  )
  writer.markup(
    `<p class="api-tags">${labels.html}${sourceLink(definition, context.remote)}</p></div>`,
    `*${labels.markdown}*\n\n`,
  )

  writeSignatures(subject, merged, context)
  writeDeprecation(subject, writer)
  if (options.show_docstring) {
    const ofInit = merged?.docstring ?? []
    const summaryEnd = options['docstring_options.ignore_init_summary']
      ? ofInit.findIndex(({ text }) => !text.trim())
      : 0
    const docstrings = [definition.docstring ?? [], summaryEnd < 0 ? [] : ofInit.slice(summaryEnd)]
    const sections = docstrings.flatMap((lines) => parseDocstring(lines, options.docstring_style))
    const showsInit = children.some((child) => child.definition.name === '__init__')
    writeDocstring(writer, showsInit ? sections : withAnnotatedDocs(sections, subject.signature), subject)
  }
  writeEnumValues(subject, children, context)
  // A whole class would repeat its methods, and a preview would unfold it for a change to any of them.
  const showsMethods = children.some((child) => child.definition.source)
  const withSource = merged?.parent === definition ? merged : showsMethods ? undefined : definition
  if (options.show_source && withSource) writeSource(withSource, writer)

  if (children.length > 0) writer.markup(definition.kind === 'class' ? '<div class="api-members">' : '<div>')
  for (const child of children) writeEntry(child, lastName(child.id), level + 1, context)
  writer.markup(children.length > 0 ? '</div></div>' : '</div>')
}

function labelsOf({ kind, labels, parent }: PythonDefinition): string[] {
  const isKind = (label: string): boolean => /^(?:property|classmethod|staticmethod|dataclass|type alias)$/.test(label)
  const plainKind = kind === 'function' && parent?.kind === 'class' ? 'method' : kind
  return [labels.find(isKind) ?? plainKind, ...labels.filter((label) => !isKind(label) && label !== 'instance')]
}

/** It has the class of a line number, which search and previews skip: it changes with every line added above. */
function sourceLink({ file, line }: PythonDefinition, remote: Remote | undefined): string {
  if (!file) return ''
  const place = escapeHtml(`${file}:${line}`)
  const href = remote && `${remoteUrlOf(remote, 'blob', file)}#L${line}`
  return ` <span class="ln api-place">${href ? `<a href="${escapeHtml(href)}" title="${place}">Source</a>` : place}</span>`
}

function writeDeprecation(subject: Subject, writer: PageWriter): void {
  const { decorators, file } = subject.definition
  const message = docstringOf(decorators.map(applicationOf).find(({ name }) => name === 'deprecated')?.items[0], file)
  if (message) writer.markdown(callout('warning', 'Deprecated', prose(message, subject)))
}

/** The values that have no entry of their own. */
function writeEnumValues(subject: Subject, children: ReferenceEntry[], { writer, names, options }: EntryContext): void {
  const shown = new Set(children.map(({ definition }) => definition))
  const values = (options.members === null && enumValuesOf(subject.definition, names)) || []
  const rest = values.filter((value) => !shown.has(value))
  if (rest.length === 0) return
  const block = signatureBlock(rest.map((value) => attribute(value, value.name, subject.qualify)))
  writeLabel(writer, 'Members')
  writer.markup(block.html, block.markdown)
}

/** It is left out of the Markdown copy and the search, where it would repeat the docstring. */
function writeSource({ source, file, line }: PythonDefinition, writer: PageWriter): void {
  if (!source) return
  const lines = dedent(
    source()
      .split('\n')
      .map((text) => ({ text, file, line })),
  )
  const block = renderCodeBlock(lines.map(({ text }) => text).join('\n'), { language: 'python', firstLineNumber: line })
  writer.markup(`<details class="api-source" data-search-exclude><summary>Source code</summary>${block}</details>`)
}
