import type { PageEdit, PageFacts, RuleContext } from '../../config/conventions.js'
import { readDataFile } from '../../formats/data-file.js'
import { type Fields, isFields, own } from '../../formats/document.js'
import { textField } from './doc-ids.js'

const DATED = /^(.*)(\d{4})[-/](\d\d?)[-/](\d\d?)[-/]?(.*)$/

/** From the blog's own URL. A date in the post's path gives the first folders. */
export function postPath(post: PageFacts): string {
  const path = post.stem.replace(/\/index$/, '')
  const [, folder, year, month, day, name] = DATED.exec(path) ?? []
  return textField(post, 'slug') ?? (year ? `${year}/${month}/${day}/${folder}${name}` : path)
}

/** Gives each post its date, and its authors by name rather than by their keys in `authors.yml`. */
export function adaptPosts(posts: PageFacts[], authorsFile: string, { tree, problems }: RuleContext): PageEdit[] {
  const authors =
    tree.kind(authorsFile) === 'file'
      ? problems.attempt(() => readDataFile(tree, authorsFile, problems).data)
      : undefined
  const named = (author: unknown): unknown => {
    const key = isFields(author) && author.name === undefined ? author.key : author
    return (typeof key === 'string' && isFields(authors) && own(authors, key)) || author
  }
  return posts.map(({ file, stem, fields: given }) => {
    const [, , year, month = '', day = ''] = DATED.exec(stem) ?? []
    const fields: Fields = { layout: undefined, authors: given.authors && [given.authors].flat().map(named) }
    if (year && given.date === undefined) fields.date = `${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`
    if (Array.isArray(given.tags)) fields.tags = given.tags.map((tag: unknown) => (isFields(tag) ? tag.label : tag))
    return { file, fields }
  })
}
