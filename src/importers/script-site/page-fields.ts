import type { PageFacts, RuleContext } from '../../config/conventions.js'
import { joinPath } from '../../files/paths.js'
import { type Fields, isFields } from '../../formats/document.js'
import { labelOf } from './branding.js'

const SHOWN_AS_HTML = new Set(['name', 'title', 'text', 'tagline', 'details'])

/** A hero or a list of features whose texts may hold HTML, with only their words. */
export function withPlainText(value: unknown): unknown {
  if (Array.isArray(value)) return value.map((item: unknown) => (isFields(item) ? withPlainText(item) : item))
  if (!isFields(value)) return value
  return Object.fromEntries(
    Object.entries(value).map(([key, text]) => [
      key,
      typeof text === 'string' && SHOWN_AS_HTML.has(key) ? labelOf({ text }) : text,
    ]),
  )
}

/** Takes away a `layout` that names a component of the other generator, and no layout of the site's own. */
export function withoutForeignLayout({ fields: { layout } }: PageFacts, folder: string, { tree }: RuleContext): Fields {
  const isOwn = typeof layout === 'string' && tree.kind(joinPath(folder, `_layout.${layout}.html`)) === 'file'
  return layout === undefined || layout === 'home' || isOwn ? {} : { layout: undefined }
}
