import { escapeHtml } from '../html/escape.js'
import { iconFromSet, lucideIcon, lucideNames } from '../markdown/icon-sets.js'
import { didYouMean } from '../problems/nearest.js'
import type { Place } from '../problems/problem.js'
import type { Problems } from '../problems/problems.js'

const NAME = /^[a-z\d][a-z\d/-]*$/
const found = new Map<string, string>()

/** An inline SVG, or nothing if there is no icon of that name. One with a slash names its set: `material/web`. */
export function iconSvg(name: string): string {
  if (!NAME.test(name)) return ''
  if (!found.has(name)) found.set(name, (name.includes('/') ? iconFromSet(name) : lucideIcon(name)) ?? '')
  return found.get(name) as string
}

/** The icon of one of the config's links, and a space. */
export function linkIcon(name: string): string {
  const svg = iconSvg(name)
  return svg && `${svg} `
}

/** An icon that an author asked for. What cannot be a name, such as an emoji, stands for itself. */
export function checkedIcon(written: string, place: Place, problems: Problems): string {
  if (!/^[a-z][\w:/ -]+$/i.test(written)) return escapeHtml(written)
  const svg = iconSvg(written.toLowerCase())
  if (!svg) {
    const fix = didYouMean(written, lucideNames()) ?? 'The names are at https://lucide.dev/icons.'
    problems.warn(place, `there is no icon "${written}"`, fix)
  }
  return svg
}
