import { readFileSync } from 'node:fs'
import { installedPath } from '../files/installation.js'
import { escapeHtml } from '../html/escape.js'
import { didYouMean } from '../problems/nearest.js'
import type { Place } from '../problems/problem.js'
import type { Problems } from '../problems/problems.js'

const NAME = /^[a-z\d][a-z\d-]*$/
const OPENING =
  '<svg class="ui-svg" width="16" height="16" viewBox="0 0 24 24" fill="none" stroke="currentColor" stroke-width="2" ' +
  'stroke-linecap="round" stroke-linejoin="round" aria-hidden="true">'

/** One icon a line: its name, a space and its shapes. Searching the text costs less than parsing it. */
let iconFile: string | undefined
const found = new Map<string, string>()

function allIcons(): string {
  return (iconFile ??= `\n${readFileSync(installedPath('theme/icons.txt'), 'latin1')}`)
}

/** An inline SVG, or nothing if there is no icon of that name. */
export function iconSvg(name: string): string {
  if (!NAME.test(name)) return ''
  let svg = found.get(name)
  if (svg === undefined) {
    const icons = allIcons()
    const line = icons.indexOf(`\n${name} `)
    svg = line < 0 ? '' : `${OPENING}${icons.slice(line + name.length + 2, icons.indexOf('\n', line + 1))}</svg>`
    found.set(name, svg)
  }
  return svg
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
    const fix = didYouMean(written, allIcons().match(/^\S+/gm) ?? []) ?? 'The names are at https://lucide.dev/icons.'
    problems.warn(place, `there is no icon "${written}"`, fix)
  }
  return svg
}
