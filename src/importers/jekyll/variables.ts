import type { RuleContext } from '../../config/conventions.js'
import { fileName, parentPath } from '../../files/paths.js'
import { walkFiles } from '../../files/walk.js'
import type { Fields } from '../../formats/document.js'
import { addToGroup } from '../../formats/groups.js'
import { encodePath } from '../../formats/url.js'
import { asText, asTexts } from '../../formats/values.js'
import { Problems } from '../../problems/problems.js'
import { defineLazily, siteData } from './data-files.js'
import type { JekyllDocument } from './documents.js'
import type { JekyllFiles } from './files.js'
import { type JekyllSite, sitePath } from './site.js'

export interface LoadedDocument extends JekyllDocument {
  body: string
  bodyLine: number
}

/** What Liquid sees of a document. `toHtml` renders a part of its text, once a page asks for that. */
export function pageVariable(
  document: LoadedDocument,
  { config }: JekyllSite,
  toHtml: (text: string) => string,
): Fields {
  const { path, collection, fields, date, url, body } = document
  const page: Fields = { title: titleOf(document), name: fileName(path), ...fields, url: encodePath(url), path }
  defineLazily(page, 'content', () => toHtml(body))
  if (!collection) return Object.assign(page, { dir: url.replace(/[^/]*$/, '') })

  const separator = asText(fields.excerpt_separator ?? config.excerpt_separator) ?? '\n\n'
  defineLazily(page, 'excerpt', () => fields.excerpt ?? toHtml(body.trimStart().split(separator, 1)[0]!))
  return Object.assign(page, {
    collection: collection.label,
    relative_path: path,
    id: `${parentPath(encodePath(url).replace(/\/$/, ''))}/${String(fields.slug)}`,
    date: date?.toISOString().replace('T', ' ').replace('.000Z', ' +0000'),
  })
}

/** Pages takes a page's title from a heading at its start. An item of a collection is called after its file. */
export function titleOf({ body, collection, fields }: LoadedDocument): string | undefined {
  const heading = /^\s*#{1,3} +(.+)/.exec(body)?.[1]
  if (heading && !/\{[{%]/.test(heading)) return heading.trim()
  return collection && String(fields.slug).split('-').map(capitalised).join(' ')
}

function capitalised(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1).toLowerCase()
}

/** As Jekyll lists a collection: by `order` or `sort_by`, else by date and path. */
export function inCollectionOrder<Item extends JekyllDocument>(items: Item[]): Item[] {
  const { order, sort_by } = items[0]?.collection?.options ?? {}
  const named = asTexts(order)
  const rank = ({ path }: Item): number => named.findIndex((name) => path.endsWith(`/${name}`)) >>> 0
  const key = ({ fields }: Item): unknown => (typeof sort_by === 'string' ? fields[sort_by] : undefined)
  const byDate = (a: Item, b: Item): number => (a.date && b.date ? a.date.getTime() - b.date.getTime() : 0)
  return items.toSorted(
    (a, b) => rank(a) - rank(b) || compare(key(a), key(b)) || byDate(a, b) || compare(a.path, b.path),
  )
}

/** Numbers come before text, and text before nothing. */
export function compare(a: unknown, b: unknown): number {
  const kind = (value: unknown): number => (typeof value === 'number' ? 0 : typeof value === 'string' ? 1 : 2)
  if (kind(a) !== kind(b) || kind(a) === 2) return kind(a) - kind(b)
  return a === b ? 0 : (a as string) < (b as string) ? -1 : 1
}

/** The variables that every page shares. `pages` has what Liquid sees of each published document. */
export function sharedVariables(
  site: JekyllSite,
  files: JekyllFiles,
  pages: Map<JekyllDocument, Fields>,
  { tree, problems, origin, basePath, remoteUrl }: RuleContext,
): Fields {
  const documents = [...pages.keys()]
  const listed = (label: string | undefined): Fields[] =>
    inCollectionOrder(documents.filter(({ collection }) => collection?.label === label)).map((one) => pages.get(one)!)
  const collections = site.collections.map(({ label, options }) => ({ ...options, label, docs: listed(label) }))
  const posts = listed('posts').reverse()
  const github = githubVariable(asText(site.config.repository) ?? remoteUrl ?? '')
  const variable: Fields = {
    baseurl: '',
    url: origin ?? '',
    ...site.config,
    github: { ...github, url: (origin ?? '') + basePath, ...(site.config.github as Fields) },
    ...Object.fromEntries(collections.map(({ label, docs }) => [label, docs])),
    collections,
    documents: collections.flatMap(({ docs }) => docs),
    pages: listed(undefined),
    html_pages: listed(undefined),
    posts,
    categories: groupedBy('categories', posts),
    tags: groupedBy('tags', posts),
    time: new Date().toISOString(),
    data: siteData(site, tree, problems),
  }
  defineLazily(variable, 'static_files', () =>
    walkFiles(tree, site.folder, new Problems(), ({ kind }, path) =>
      files.isRead(sitePath(site, path), kind === 'folder'),
    )
      .filter((file) => files.isCopied(file) && !/\.(md|markdown)$/i.test(file))
      .map((file) => staticFileVariable(sitePath(site, file))),
  )
  // The paginator has one page, with every post.
  const paginator = { posts, page: 1, total_pages: 1, total_posts: posts.length }
  return { site: variable, jekyll: { environment: 'production' }, paginator, layout: {}, include: {}, content: '' }
}

function groupedBy(key: string, posts: Fields[]): Fields {
  const groups = new Map<string, Fields[]>()
  for (const post of posts) {
    for (const name of asTexts(post[key])) addToGroup(groups, name, post)
  }
  return Object.fromEntries(groups)
}

function staticFileVariable(path: string): Fields {
  const [name = '', basename, extname = ''] = /^(.*?)(\.[^.]*)?$/s.exec(fileName(path)) ?? []
  return { path: `/${path}`, name, basename, extname }
}

/** The part of Pages' `site.github` that follows from the repository's name. */
function githubVariable(repository: string): Fields {
  const [, host = 'https://github.com/', owner, name] =
    /^(https?:\/\/[^/]+\/)?([\w.-]+)\/([\w.-]+)\/?$/.exec(repository) ?? []
  if (!name) return {}
  const url = `${host}${owner}/${name}`
  return {
    owner_name: owner,
    owner_url: host + owner,
    repository_name: name,
    project_title: name,
    repository_nwo: `${owner}/${name}`,
    repository_url: url,
    clone_url: `${url}.git`,
    issues_url: `${url}/issues`,
    releases_url: `${url}/releases`,
    wiki_url: `${url}/wiki`,
  }
}
