import type { PageEdit, PageFacts, RuleContext } from '../../config/conventions.js'
import { readDataFile } from '../../formats/data-file.js'
import { type Fields, isFields } from '../../formats/document.js'
import { asList, asTable, valueAt } from '../../formats/values.js'
import { listPagesOf } from './blog-lists.js'
import { textField } from './doc-ids.js'
import type { ContentFolder } from './site.js'

const DATED = /^(.*)(\d{4})[-/](\d\d?)[-/](\d\d?)[-/]?(.*)$/

/** From the blog's own URL. A date in the post's path gives the first folders. */
export function postPath(post: PageFacts): string {
  const path = post.stem.replace(/\/index$/, '')
  const [, folder, year, month, day, name] = DATED.exec(path) ?? []
  return textField(post, 'slug') ?? (year ? `${year}/${month}/${day}/${folder}${name}` : path)
}

/** Gives each post its date, and its authors by name rather than by their keys in `authors.yml`. Adds the blog's lists. */
export function adaptBlog(blog: ContentFolder, pages: PageFacts[], { tree, problems }: RuleContext): PageEdit[] {
  const { folder, authorsFile } = blog
  const authors = asTable(
    tree.kind(authorsFile) === 'file' && problems.attempt(() => readDataFile(tree, authorsFile, problems).data),
  )
  const named = (author: unknown): unknown => {
    const given = typeof author === 'string' ? { key: author } : asTable(author)
    const known = valueAt(authors, [String(given.key)])
    return isFields(known) ? { ...known, ...given } : author
  }
  const posts = pages.filter(({ section }) => section === folder)
  const edits = posts.map(({ file, stem, fields: given }) => {
    const [, , year, month = '', day = ''] = DATED.exec(stem) ?? []
    const fields: Fields = { layout: undefined, authors: given.authors && asList(given.authors).map(named) }
    if (year && given.date === undefined) fields.date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
    if (Array.isArray(given.tags)) fields.tags = given.tags.map((tag: unknown) => (isFields(tag) ? tag.label : tag))
    return { file, fields }
  })
  const edited = posts.map((post, index) => ({ ...post, fields: { ...post.fields, ...edits[index]?.fields } }))
  return [...edits, ...listPagesOf(blog, edited, authors)]
}
