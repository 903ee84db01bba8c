import type { AttributeKind } from './context.js'

const HOLD_URLS = new Set(
  'action archive background cite classid codebase data formaction href icon longdesc manifest poster profile usemap xmlns'.split(
    ' ',
  ),
)

/** These hold plain values, but change how the page or a form works. */
const SENSITIVE = new Set(
  `accept-charset async challenge charset content crossorigin defer enctype form formenctype formmethod formnovalidate
  http-equiv keytype language method novalidate pattern rel sandbox srcdoc type value`.split(/\s+/),
)

const SCRIPT_TYPE =
  /^(?:|module|application\/(?:ld\+)?json|(?:application|text)\/(?:x-)?(?:java|ecma)script|text\/(?:javascript1\.[0-5]|jscript|livescript))$/

/** What the attribute of this lower-case name holds. Unknown ones are judged by their names, as Go judges them. */
export function attributeOf(fullName: string): AttributeKind {
  if (fullName.startsWith('xmlns:')) return 'url'
  const name = fullName.slice(fullName.startsWith('data-') ? 'data-'.length : fullName.indexOf(':') + 1)
  if (name === 'style') return 'css'
  if (name === 'srcset') return 'srcset'
  if (name === 'srcdoc' || name === 'srclang') return 'value'
  if (name.startsWith('on')) return 'js'
  return HOLD_URLS.has(name) || /src|ur[il]/.test(name) ? 'url' : 'value'
}

/** Whether data may add an attribute of this lower-case name. */
export function isHarmlessAttribute(name: string): boolean {
  return /^[a-z\d]+$/.test(name) && attributeOf(name) === 'value' && !SENSITIVE.has(name)
}

/** Whether a `<script>` of this `type` holds JavaScript or JSON. */
export function isScriptType(type: string): boolean {
  return SCRIPT_TYPE.test((type.split(';', 1)[0] ?? '').trim().toLowerCase())
}
