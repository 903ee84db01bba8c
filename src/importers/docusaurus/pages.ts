import type { PageEdit, PageFacts, RuleContext } from '../../config/conventions.js'
import { joinPath } from '../../files/paths.js'
import type { Fields } from '../../formats/document.js'
import { withoutCode } from '../../markdown/fences.js'
import { applyEdits } from '../../markdown/source.js'
import { withoutForeignLayout } from '../script-site/page-fields.js'
import { adaptBlog, postPath } from './blog.js'
import { docUrl, textField } from './doc-ids.js'
import { homeFields } from './home-page.js'
import { sidebarsOf } from './navigation.js'
import type { DocusaurusSite } from './site.js'

const ID_IN_COMMENT = /<!-- *(#[\p{L}\p{N}_-]+) *-->$/gmu

/** A page's URL, before `trailingSlash` has its say. The pages that we add have the config as their file. */
export function pathOf({ file, versions, others }: DocusaurusSite, page: PageFacts): string | undefined {
  if (page.realFile === file) return textField(page, 'url')
  const version = versions.find(({ folder }) => folder === page.section)
  const other = others.find(({ folder }) => folder === page.section)
  if (version || !other) return version && docUrl(page, version)
  if (other.plugin === 'content-blog') return `${other.url}/${postPath(page)}`
  return `${other.url}/${textField(page, 'slug') ?? page.stem.replace(/(^|\/)index$/, '')}`
}

/** Changes the site's pages, and adds those of categories and, given its hero, a home page. */
export function adaptPages(
  site: DocusaurusSite,
  hero: Fields | undefined,
  pages: PageFacts[],
  rules: RuleContext,
): PageEdit[] {
  const edits = pages.flatMap((page) => adaptPage(site, page, rules))
  const posts = site.others.flatMap((other) => (other.plugin === 'content-blog' ? adaptBlog(other, pages, rules) : []))
  const sidebars = site.versions.map((version) => sidebarsOf(site, version, pages, rules, rules.problems))
  const categories = sidebars
    .flatMap(({ categoryPages }) => categoryPages)
    .map(({ file, ...fields }) => ({ file, fields: { ...fields, search: false }, body: '{{< children />}}\n' }))
  const all = [...edits, ...posts, ...categories]
  if (!hero || pages.some((page) => /^\/+$/.test(pathOf(site, page) ?? ''))) return all

  const latest = site.versions.findIndex(({ isLatest }) => isLatest)
  const fields = { ...homeFields(hero, sidebars[latest], site.versions[latest]?.folder === site.folder), url: '/' }
  return [...all, { file: joinPath(site.folder, 'plain-home-page.md'), fields }]
}

function adaptPage({ folder, versions, others }: DocusaurusSite, page: PageFacts, rules: RuleContext): PageEdit[] {
  const fields = withoutForeignLayout(page, folder, rules)
  // One version is enough for the search, which would otherwise give each result several times.
  if (versions.some((version) => version.folder === page.section && !version.isLatest)) fields.search = false
  if (others.some((other) => other.folder === page.section && other.plugin === 'content-pages')) fields.hidden = true
  if (page.fields.unlisted === true) Object.assign(fields, { search: false, noindex: true })
  const body = page.body.search(ID_IN_COMMENT) < 0 ? undefined : withHeadingIds(page.body)
  return body || Object.keys(fields).length > 0 ? [{ file: page.file, fields, body }] : []
}

/** `## Title <!-- #id -->` */
function withHeadingIds(body: string): string {
  const edits = [...withoutCode(body).matchAll(ID_IN_COMMENT)]
    .filter(({ index }) => body[body.lastIndexOf('\n', index) + 1] === '#')
    .map(({ 0: written, 1: id, index }) => ({ start: index, end: index + written.length, text: `{${id}}` }))
  return applyEdits(body, edits)
}
