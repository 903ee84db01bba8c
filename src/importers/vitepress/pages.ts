import type { PageEdit, PageFacts, RuleContext } from '../../config/conventions.js'
import type { Fields } from '../../formats/document.js'
import { valueAt } from '../../formats/values.js'
import { withoutCode } from '../../markdown/fences.js'
import { applyEdits, type Edit } from '../../markdown/source.js'
import { withoutForeignLayout, withPlainText } from '../script-site/page-fields.js'

const FRONT_MATTER = /\{\{ *\$frontmatter((?:\.\w+){1,9}) *\}\}/g
const BUILT_IN_LAYOUTS: unknown[] = ['doc', 'page', false]

export interface PageOptions {
  folder: string
  /** The site's, in the page's language. */
  description?: string
  /** What the site writes in place of the braces of `{#id}`. */
  delimiters?: [left: string, right: string]
}

export function adaptPage(
  page: PageFacts,
  { folder, description, delimiters }: PageOptions,
  context: RuleContext,
): PageEdit[] {
  const { file, fields, placeOf, body } = page
  const changes = withoutForeignLayout(page, folder, context)
  if ('layout' in changes && !BUILT_IN_LAYOUTS.includes(fields.layout)) {
    const message = `the layout ${JSON.stringify(fields.layout)} is a Vue component, so the page has the default one`
    context.problems.warnOnce(
      message,
      placeOf(['layout']),
      message,
      'Write it as a layout of this theme, or remove the field.',
    )
  }
  for (const key of ['hero', 'features']) if (fields[key]) changes[key] = withPlainText(fields[key])
  // Such a page is a component, which is not run.
  if (fields.layout === 'home' && !fields.hero) changes.hero = { tagline: description }
  const prose = body.includes('$frontmatter') || (delimiters && body.includes(delimiters[0])) ? withoutCode(body) : ''
  const edits = [...frontMatterEdits(prose, fields), ...(delimiters ? attributeEdits(prose, delimiters) : [])]
  const filled = edits.length > 0 ? applyEdits(body, edits) : undefined
  const hasChanges = Object.keys(changes).length > 0
  return hasChanges || filled ? [{ file, fields: hasChanges ? changes : undefined, body: filled }] : []
}

/** `{{ $frontmatter.title }}` needs no Vue. */
function frontMatterEdits(prose: string, fields: Fields): Edit[] {
  return [...prose.matchAll(FRONT_MATTER)].flatMap(({ 0: written, 1: path = '', index }) => {
    const value = valueAt(fields, path.slice(1).split('.'))
    if ((typeof value !== 'string' || value.length > 1000) && typeof value !== 'number') return []
    const text = String(value)
      .replace(/\s+/g, ' ')
      .replace(/[<&*_`[\]{\\]/g, (sign) => `&#${sign.charCodeAt(0)};`)
    return { start: index, end: index + written.length, text }
  })
}

function attributeEdits(prose: string, delimiters: [string, string]): Edit[] {
  const [left, right] = delimiters.map((sign) => sign.replace(/\W/g, '\\$&'))
  return [...prose.matchAll(new RegExp(`${left}([^\\n]{1,200}?)${right}`, 'g'))].map(
    ({ 0: written, 1: inner, index }) => ({
      start: index,
      end: index + written.length,
      text: `{${inner}}`,
    }),
  )
}
