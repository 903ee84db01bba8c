import { readFrontMatter } from '../../content/front-matter.js'
import type { PageSourceContext } from '../../content/page-source.js'
import type { Mount, PageFile } from '../../content/page.js'
import { fileName } from '../../files/paths.js'
import type { Fields } from '../../formats/document.js'
import { encodePath } from '../../formats/url.js'
import { bodyOf, PageWriter, plain, withHeadingsFrom } from '../page-writer.js'
import { Description } from './description.js'
import { readApi } from './read-api.js'
import { factsOf } from './schema-facts.js'
import type { Schema } from './schemas.js'
import { Stems } from './stems.js'
import { unfold } from './unfold.js'
import { writeOperation } from './write-operation.js'
import { type LinkTo, writeOverview, writeTag } from './write-overview.js'
import { type SchemaContext, writeContents, writeFacts } from './write-schema.js'

/** An overview, and a page for each tag, each operation, and each schema that is too large to repeat. */
export function readOpenApi(mount: Mount, { tree, problems }: PageSourceContext): PageFile[] {
  const api = problems.attempt(() => readApi(new Description(tree, mount.source, problems)))
  if (!api) return []
  const realFile = tree.realPath(mount.source)
  const pages: PageFile[] = []

  function addPage(stem: string, fields: Fields, write: (writer: PageWriter) => void, fragments?: string[]): void {
    const writer = new PageWriter({ file: realFile, line: 1 })
    write(writer)
    const document = { data: fields, withDates: () => fields, lineOf: () => 1, writtenAt: () => undefined }
    const matter = readFrontMatter(document, realFile, problems)
    const file = `${mount.source}/${stem}.md`
    pages.push({
      file,
      realFile,
      mount,
      stem,
      matter,
      ...bodyOf(writer.finish()),
      bodyLine: 1,
      isCommonMark: true,
      fragments,
    })
  }

  const stems = new Stems(api.tags)
  const link = (title: string, stem: string): string =>
    `[${plain(title).markdown}](<${encodePath(`${fileName(mount.source)}/${stem}.md`)}>)`
  const linkTo: LinkTo = (target) => link(target.title, stems.of(target))
  const schemaPages = new Map<Schema, { title: string; stem: string }>()
  const linkToSchema: SchemaContext['linkTo'] = (shape, name) => {
    const title = shape.name ?? name.slice(-200)
    if (!schemaPages.has(shape)) schemaPages.set(shape, { title, stem: stems.claim(stems.schemaFolder, title) })
    return link(shape.name ?? 'its fields', schemaPages.get(shape)!.stem)
  }

  const title = api.info.get('title').text.trim() || 'API'
  addPage('index', { title }, (writer) => writeOverview(api, title, linkTo, writer))
  for (const [order, tag] of api.tags.entries()) {
    const write = (writer: PageWriter): void => writeTag(tag, linkTo, writer)
    const anchor = `tag/${tag.name}`
    const fragments = [anchor, anchor.replaceAll(' ', '-')]
    if (tag.name) addPage(stems.of(tag), { title: tag.title, order }, write, fragments)
    for (const [index, operation] of tag.operations.entries()) {
      const { title, id, method } = operation
      const fields = { title, badge: method, order: tag.name ? index : api.tags.length + index }
      const write = (writer: PageWriter): void =>
        writeOperation(operation, { writer, linkTo: linkToSchema, subject: title })
      const fragments = id ? [id, `operation/${id}`, `${anchor}/operation/${id}`] : []
      addPage(stems.of(operation), fields, write, fragments)
    }
  }
  // Writing one may add more.
  for (const [shape, { title, stem }] of schemaPages) {
    addPage(stem, { title, hidden: true }, (writer) =>
      writeSchemaPage(shape, { writer, linkTo: linkToSchema, subject: title }),
    )
  }
  if (schemaPages.size > 0) {
    const list = [...schemaPages.values()].map(({ title, stem }) => `- ${link(title, stem)}`).sort()
    const fields = { title: 'Schemas', order: Number.MAX_SAFE_INTEGER, search: false }
    addPage(`${stems.schemaFolder}/index`, fields, (writer) => writer.markdown(['# Schemas', '', ...list]))
  }
  return pages
}

function writeSchemaPage(shape: Schema, context: SchemaContext): void {
  const { writer, subject } = context
  writer.heading(1, plain(subject))
  writer.markdown(withHeadingsFrom(2, shape.get('description').lines))
  writeFacts(factsOf(shape), writer)
  const unfolded = unfold(shape, undefined, true)
  if (unfolded) writeContents(unfolded, '', context)
}
