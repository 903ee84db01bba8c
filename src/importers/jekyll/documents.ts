import { fileName, joinPath, parentPath, pathWithin } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import { readDate } from '../../formats/date.js'
import type { Fields } from '../../formats/document.js'
import { asText, asTexts } from '../../formats/values.js'
import { withDefaults } from './defaults.js'
import { POST_NAME } from './files.js'
import { datePlaceholders, fillPermalink, permalinkOf, slugify } from './permalinks.js'
import { type Collection, collectionAt, type JekyllSite, sitePath } from './site.js'

/** A page, a post or an item of a collection, as Jekyll sees it. */
export interface JekyllDocument {
  file: string
  /** From the site's folder. */
  path: string
  collection?: Collection
  /** With the defaults, and with what Jekyll derives from the file's name. */
  fields: Fields
  /** On the site's own clock, as if that were UTC. */
  date?: Date
  url: string
}

export function documentOf(site: JekyllSite, tree: FileTree, file: string, written: Fields): JekyllDocument {
  const path = sitePath(site, file)
  const collection = collectionAt(site, path)
  const fields = withDefaults(site, path, collection?.label ?? 'pages', written)
  const basename = fileName(path).replace(/\.+[^.]*$/, '')
  const permalink = asText(fields.permalink)
  if (!collection) {
    const isIndex = basename === 'index' || (/^readme$/i.test(basename) && !hasIndex(tree, parentPath(file)))
    const pattern = permalink ?? (isIndex ? '/:path/' : permalinkOf(site))
    return {
      file,
      path,
      fields,
      url: fillPermalink(pattern, { path: parentPath(path), basename, output_ext: '.html' }),
    }
  }

  const [, day, name = basename] = POST_NAME.exec(basename) ?? []
  const date = clockTime(asText(fields.date), asText(site.config.timezone)) ?? clockTime(day)
  const slug = asText(fields.slug) ?? name
  const folders = path.slice(0, Math.max(0, path.indexOf('/_posts/'))).split('/')
  const inPath = folders.filter((folder) => folder && folder !== site.config.collections_dir)
  const categories = [...new Set([...inPath, ...wordsOf(fields.categories), ...asTexts(fields.category)])]
  const tags = [...asTexts(fields.tag), ...wordsOf(fields.tags)]
  const url = fillPermalink(
    permalink ?? permalinkOf(site, collection),
    Object.assign(date ? datePlaceholders(date) : {}, {
      collection: collection.label,
      path: joinPath(parentPath(pathWithin(collection.path, path) ?? path), basename),
      name: slugify(basename),
      title: slugify(slug, 'pretty'),
      slug: slugify(slug),
      categories: [...new Set(categories.map((category) => category.toLowerCase()))].join('/'),
      slugified_categories: [...new Set(categories.map((category) => slugify(category)))].join('/'),
      output_ext: '.html',
    }),
  )
  return { file, path, collection, fields: { ...fields, slug, categories, tags }, date, url }
}

/** On Pages, a README is its folder's page only if nothing else is. */
function hasIndex(tree: FileTree, folder: string): boolean {
  return tree.list(folder).some(({ name }) => /^index\.(md|markdown|html?)$/.test(name))
}

function wordsOf(value: unknown): string[] {
  return typeof value === 'string' ? value.split(/\s+/).filter(Boolean) : asTexts(value)
}

/** A time that names its zone is moved to the site's, which can change its day. */
function clockTime(written: string | undefined, timeZone = 'UTC'): Date | undefined {
  const [date] = readDate(written ?? '')
  if (!date) return undefined
  if (!/:\d\d.*(Z|UTC|[+-]\d\d:?(\d\d)?)$/.test(written ?? '')) return new Date(date.time)
  try {
    return new Date(`${new Date(date.time).toLocaleString('sv', { timeZone }).replace(' ', 'T')}Z`)
  } catch {
    return new Date(date.time) // No such zone.
  }
}
