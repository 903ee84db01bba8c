import type { PageEdit, PageFacts, RuleContext } from '../../config/conventions.js'
import { MARKDOWN_EXTENSION } from '../../content/names.js'
import { splitFrontMatter } from '../../content/split-front-matter.js'
import { joinPath } from '../../files/paths.js'
import { readText } from '../../files/text.js'
import type { FileTree } from '../../files/tree.js'
import { walkFiles } from '../../files/walk.js'
import { type Fields, isFields } from '../../formats/document.js'
import { asFlag, asTable, asText } from '../../formats/values.js'
import { textOf } from '../../html/text.js'
import { Problems } from '../../problems/problems.js'
import { documentOf } from './documents.js'
import type { JekyllFiles } from './files.js'
import { childListsOf } from './parent-nav.js'
import { liquidFor } from './run-liquid.js'
import type { JekyllSite } from './site.js'
import { type LoadedDocument, titleOf } from './variables.js'

/** Gives each page its defaults and runs its Liquid. */
export function adaptJekyllPages(
  site: JekyllSite,
  files: JekyllFiles,
  facts: PageFacts[],
  context: RuleContext,
): PageEdit[] {
  const { tree } = context
  const own = facts.filter(({ realFile }) => /\.(md|markdown|mdx|html?)$/i.test(realFile))
  const pages = own.map(({ file, fields, body, bodyLine }) => {
    return { ...documentOf(site, tree, file, fields), body, bodyLine }
  })
  const published = [...pages, ...unpublishedCollections(site, tree)].filter((document) => isPublished(document, site))
  const runLiquid = liquidFor(site, files, published, context)
  const childLists = childListsOf(published, site)

  return pages.map((page): PageEdit => {
    const { file, fields } = page
    const rendered = runLiquid(page)
    let body = rendered?.text ?? page.body
    if (!MARKDOWN_EXTENSION.test(file)) body = asOneHtmlBlock(body)
    if (asFlag(fields.has_toc) !== false) body += childLists.get(file) ?? ''
    return { file, fields: fieldsOf(page, site, tree), body, origins: rendered?.origins }
  })
}

export function loadDocument(site: JekyllSite, tree: FileTree, file: string): LoadedDocument | undefined {
  const ignored = new Problems()
  const { document, ...text } = ignored.attempt(() => splitFrontMatter(readText(tree, file, ignored), file)) ?? {}
  return 'body' in text ? { ...documentOf(site, tree, file, asTable(document?.data)), ...text } : undefined
}

/** A collection with no output has no pages, but Liquid can list it. */
function unpublishedCollections(site: JekyllSite, tree: FileTree): LoadedDocument[] {
  return site.collections
    .filter(({ isOutput }) => !isOutput)
    .flatMap(({ path }) => walkFiles(tree, joinPath(site.folder, path), new Problems()))
    .flatMap((file) => (/\.(md|markdown|html)$/i.test(file) && loadDocument(site, tree, file)) || [])
}

function isPublished({ fields, date, collection }: LoadedDocument, { config }: JekyllSite): boolean {
  const isFuture = collection?.label === 'posts' && date !== undefined && date.getTime() > Date.now()
  if (isFuture && !asFlag(config.future)) return false
  return asFlag(fields.published) !== false || asFlag(config.unpublished) === true
}

function fieldsOf(page: LoadedDocument, site: JekyllSite, tree: FileTree): Fields {
  const { fields, date, collection, body } = page
  const isPost = collection?.label === 'posts'
  return {
    ...fields,
    ...(isPost && { title: fields.title ?? titleOf(page), date: fields.date ?? date?.toISOString().slice(0, 10) }),
    // A home page would be called after its folder.
    ...(page.url === '/' &&
      page.path.includes('/') &&
      !/^#|<h1/m.test(body) && { title: fields.title ?? site.config.title ?? site.config.name }),
    ...(isFields(fields.hero) && { hero: withoutTags(fields.hero) }),
    ...(!isPublished(page, site) && { draft: true }),
    ...(asFlag(fields.search_exclude) && { search: false }),
    // A page that lists posts itself is not to get a second list.
    layout: /\b(site|paginator)\.posts\b/.test(body) && !collection ? 'default' : layoutOf(fields, site, tree),
  }
}

/** A theme prints these as HTML, and ours as text. */
function withoutTags(hero: Fields): Fields {
  return Object.fromEntries(
    Object.entries(hero).map(([key, value]) => [key, typeof value === 'string' ? textOf(value) : value]),
  )
}

/** A theme's layouts have no equal here, but for these. */
function layoutOf({ layout, hero }: Fields, { folder }: JekyllSite, tree: FileTree): string | undefined {
  const name = asText(layout) ?? ''
  const isOurs = name === 'minimal' || tree.kind(joinPath(folder, `_layout.${name}.html`)) === 'file'
  return isOurs || (name === 'home' && isFields(hero)) ? name : undefined
}

/** Markdown leaves HTML alone up to the next blank line, so there are to be none. The lines keep their numbers. */
function asOneHtmlBlock(html: string): string {
  const filled = html.replace(/<(script|style)\b[^]*?(?:<\/\1|$(?![^]))|^[ \t]*$/gim, (found, element?: string) =>
    element ? found.replace(/^[ \t]*$/gm, '/**/') : '<!---->',
  )
  return `<div>${filled}</div>`
}
