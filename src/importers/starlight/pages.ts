import { slug } from 'github-slugger'
import type { PageEdit, PageFacts, RuleContext } from '../../config/conventions.js'
import { isFields } from '../../formats/document.js'
import { withoutForeignLayout, withPlainText } from '../script-site/page-fields.js'

/** As Astro names an entry: by its `slug`, or by its path made plain. It has no slash at its end. */
export function routeOf({ stem, fields }: PageFacts): string {
  const given = typeof fields.slug === 'string' ? fields.slug : undefined
  return `/${
    given ??
    stem
      .split('/')
      .map((name) => slug(name))
      .join('/')
  }`
    .replace(/\/+/g, '/')
    .replace(/(\/index)?\/?$/, '')
}

export function adaptPage(page: PageFacts, folder: string, context: RuleContext): PageEdit[] {
  const { hero, banner, pagefind } = page.fields
  const fields = withoutForeignLayout(page, folder, context)
  if (isFields(hero)) Object.assign(fields, { layout: 'home', hero: withPlainText(hero) })
  if (pagefind === false) fields.search = false
  const content =
    isFields(banner) && typeof banner.content === 'string' ? banner.content.replace(/\s+/g, ' ').trim() : ''
  if (!content) return Object.keys(fields).length > 0 ? [{ file: page.file, fields }] : []

  const at = (line: number): { file: string; line: number } => ({ file: page.realFile, line })
  const opening = [':::note', content, ':::', '']
  const origins = [
    ...opening.map(() => at(page.placeOf(['banner']).line ?? 1)),
    ...page.body.split('\n').map((_, index) => at(page.bodyLine + index)),
  ]
  return [{ file: page.file, fields, body: [...opening, page.body].join('\n'), origins }]
}
