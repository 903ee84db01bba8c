import type { PageEdit, PageFacts } from '../../config/conventions.js'
import { tagKey, tagPath } from '../../content/blog.js'
import { joinPath } from '../../files/paths.js'
import { readDate } from '../../formats/date.js'
import type { Fields } from '../../formats/document.js'
import { encodePath } from '../../formats/url.js'
import { asList, asTable, asText, asTexts, valueAt } from '../../formats/values.js'
import { listItem, roughTitle } from '../page-lists.js'
import type { ContentFolder } from './site.js'

interface ListPage {
  /** From the blog's URL. */
  path: string
  title: string
  rows?: string[]
  posts?: PageFacts[]
}

/** The blog's archive, its lists of tags and authors, and the pages of those authors who ask for one. */
export function listPagesOf(blog: ContentFolder, all: PageFacts[], authors: Fields): PageEdit[] {
  const posts = all.filter(({ fields }) => fields.draft !== true && fields.unlisted !== true)
  const pages = [...archiveOf(blog, posts), ...tagListOf(blog, posts), ...authorPagesOf(blog, posts, authors)]
  return pages.map(({ path, title, rows = [], posts: listed }, index) => ({
    file: joinPath(blog.folder, `list-page-${index + 1}.md`),
    fields: { url: `${blog.url}/${path}`, title, layout: listed ? 'blog' : 'default', hidden: true, search: false },
    body: rows.join('\n'),
    lists: listed?.map(({ file }) => file),
  }))
}

function archiveOf({ options }: ContentFolder, posts: PageFacts[]): ListPage[] {
  const option = options.get('archiveBasePath')
  if (option.plain === null) return []
  const dated = posts
    .map((post) => ({ post, day: readDate(asText(post.fields.date) ?? '')[0]?.day ?? '' }))
    .sort((a, b) => b.day.localeCompare(a.day))
  const rows = dated.flatMap(({ post, day }, index) => {
    const year = day.slice(0, 4)
    const heading = year === dated[index - 1]?.day.slice(0, 4) ? [] : ['', `## ${year || 'Undated'}`, '']
    return [...heading, listItem(roughTitle(post), encodePath(`/${post.file}`))]
  })
  return [{ path: option.text ?? 'archive', title: 'Archive', rows }]
}

function tagListOf({ url }: ContentFolder, posts: PageFacts[]): ListPage[] {
  const names = new Map(posts.flatMap(({ fields }) => asTexts(fields.tags)).map((name) => [tagKey(name), name]))
  const rows = [...names]
    .sort(([a], [b]) => a.localeCompare(b, 'en'))
    .map(([key, name]) => listItem(name, encodePath(`${url}/${tagPath(key)}`)))
  return rows.length > 0 ? [{ path: 'tags', title: 'Tags', rows }] : []
}

function authorPagesOf({ url, options }: ContentFolder, posts: PageFacts[], authors: Fields): ListPage[] {
  const base = options.get('authorsBasePath').text ?? 'authors'
  const pages = Object.entries(authors).flatMap(([key, author]) => {
    const { page, name } = asTable(author)
    const path = joinPath(base, asText(valueAt(page, ['permalink'])) ?? kebabCase(key))
    const written = posts.filter(({ fields }) => asList(fields.authors).some((one) => asTable(one).key === key))
    return page ? { path, title: asText(name) ?? key, posts: written } : []
  })
  const rows = pages.map(({ path, title }) => listItem(title, encodePath(`${url}/${path}`)))
  return pages.length > 0 ? [{ path: base, title: 'Authors', rows }, ...pages] : []
}

/** `kimLee2` is `kim-lee-2`. */
function kebabCase(key: string): string {
  return (key.match(/\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lo}+|\d+/gu) ?? [key]).join('-').toLowerCase()
}
