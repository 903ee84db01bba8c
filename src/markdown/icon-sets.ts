import { readFileSync } from 'node:fs'
import { installedPath } from '../files/installation.js'

/** What the name of an icon may start with. */
export const ICON_SETS = [
  'material',
  'octicons',
  'fontawesome-brands',
  'fontawesome-solid',
  'fontawesome-regular',
  'simple',
  'lucide',
]

const STROKED =
  'viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="2" stroke-linecap="round" stroke-linejoin="round"'
const FONT_AWESOME_CREDIT = '<!--Font Awesome Free, fontawesome.com, CC BY 4.0-->'
/** Simple Icons spells these brands differently. */
const BRANDS = new Map(Object.entries({ x: 'xtwitter', go: 'golang', nodedotjs: 'nodejs', vuedotjs: 'vuejs' }))

/** One icon a line: its name, a space and its drawing. Searching the text costs less than parsing it. */
const files = new Map<string, string>()

function listOf(set: string): string {
  if (!files.has(set)) files.set(set, `\n${readFileSync(installedPath(`theme/icons/${set}.txt`), 'latin1')}`)
  return files.get(set)!
}

function drawingOf(set: string, name: string): string | undefined {
  const list = listOf(set)
  const line = list.indexOf(`\n${name} `)
  return line < 0 ? undefined : list.slice(line + name.length + 2, list.indexOf('\n', line + 1))
}

function svg(attributes: string, shapes: string): string {
  return `<svg class="ui-svg" width="16" height="16" ${attributes} aria-hidden="true">${shapes}</svg>`
}

/** These sets are listed without the hyphens of their names, and a drawing is a width, a height and paths. */
function filled(set: string, name: string, credit = ''): string | undefined {
  const [, width, height, paths] = /^(\d+) (\d+) (.+)/.exec(drawingOf(set, name.replaceAll('-', '')) ?? '') ?? []
  const shapes = paths?.split('|').map((path) => `<path d="${path}"/>`)
  const rule = set === 'octicons' ? ' fill-rule="evenodd"' : ''
  return shapes && svg(`viewBox="0 0 ${width} ${height}" fill="currentColor"${rule}`, credit + shapes.join(''))
}

export function lucideIcon(name: string): string | undefined {
  const shapes = drawingOf('lucide', name)
  return shapes && svg(STROKED, shapes)
}

export function lucideNames(): string[] {
  return listOf('lucide').match(/^\S+/gm) ?? []
}

/** The SVG of `material-web` or `material/web`. Sets and sizes that the bundle lacks are drawn from their nearest kin. */
export function iconFromSet(written: string): string | undefined {
  const path = written.replaceAll('/', '-')
  const set = ICON_SETS.find((set) => path.startsWith(`${set}-`))
  if (!set || !/^[a-z\d-]+$/.test(path)) return undefined
  const name = path.slice(set.length + 1)
  if (set === 'material') return filled('material', name)
  if (set === 'octicons') return filled('octicons', name.replace(/-\d\d$/, ''))
  if (set === 'lucide') return lucideIcon(name)
  if (set === 'fontawesome-regular') return lucideIcon(name) ?? filled('solid', name, FONT_AWESOME_CREDIT)
  if (set === 'fontawesome-solid') return filled('solid', name, FONT_AWESOME_CREDIT) ?? filled('material', name)
  const brand = filled('brands', BRANDS.get(name) ?? name, FONT_AWESOME_CREDIT)
  return brand ?? filled('material', `language-${name}`) ?? filled('material', name)
}
