import { joinPath } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import { own } from '../../formats/document.js'
import { isExternal } from '../../formats/url.js'
import { textOf } from '../../html/text.js'
import type { Place } from '../../problems/problem.js'
import type { Problems } from '../../problems/problems.js'
import type { ImportContext } from '../importer.js'
import { textIfAny } from '../optional-text.js'
import type { ScriptOption } from '../script/option.js'
import type { TopLink } from '../setting.js'
import type { SettingsBuilder } from './settings-builder.js'

export interface HeadTag {
  name: string | undefined
  attributes: ScriptOption
}

export const IN_HEAD = 'To keep them, add them to your own copy of the partial "assets".'

const BRANDS: Record<string, string> = {
  github: 'GitHub',
  gitlab: 'GitLab',
  youtube: 'YouTube',
  linkedin: 'LinkedIn',
  npm: 'npm',
  rss: 'RSS',
}

/** The words of a label that may hold HTML. */
export function labelOf({ text = '' }: Pick<ScriptOption, 'text'>): string {
  return (/[<&]/.test(text) ? textOf(text) : text).trim()
}

/** The first of these folders' files that a path from the root means, as a setting. Else the path itself. */
export function imageSetting(
  written: string | undefined,
  folders: string[],
  tree: FileTree,
  settings: SettingsBuilder,
): string | undefined {
  if (!written || isExternal(written)) return written || undefined
  const file = folders
    .map((folder) => joinPath(folder, written.replace(/\?.*/s, '')))
    .find((path) => tree.kind(path) === 'file')
  return file === undefined ? written.replace(/^(?![./])/, '/') : settings.pathTo(file)
}

/** The repository of an edit link that leads to GitHub. */
export function repositoryOf(editUrl: string | undefined): string | undefined {
  return /^https:\/\/github\.com\/[\w.-]+\/[\w.-]+(?=\/(?:edit|tree|blob)\/)/.exec(editUrl ?? '')?.[0]
}

/** A link that the other theme shows as an icon, by the name of that icon or else of its host. */
export function socialLink(url: string | undefined, name: string | undefined, place: Place): TopLink[] {
  if (!url) return []
  const word = name || (URL.canParse(url) ? new URL(url).hostname.replace(/^www\./, '').replace(/\.\w+$/, '') : url)
  return [{ title: own(BRANDS, word) ?? word.charAt(0).toUpperCase() + word.slice(1), url, place }]
}

/** The top bar has its own link to the repository. */
export function isNotRepository(repository: string | undefined): (link: TopLink) => boolean {
  const key = (url: string): string => url.toLowerCase().replace('//www.', '//').replace(/\/$/, '')
  return ({ url }) => repository === undefined || key(url) !== key(repository)
}

/** Takes analytics from the tags that a config adds to each page's head, and tells of its other scripts and styles. */
export function importHead(tags: HeadTag[], settings: SettingsBuilder, problems: Problems): void {
  const lost: Place[] = []
  let hasGoogle = false
  for (const { name, attributes } of tags) {
    const source = (name === 'script' && attributes.get('src').text) || ''
    const google = /googletagmanager\.com\/gtag\/js\?id=(G-\w+)/.exec(source)?.[1]
    const plausible = source.startsWith('https://plausible.io/') ? attributes.get('data-domain').text : undefined
    settings.set(['analytics', 'google'], google, attributes.place)
    settings.set(['analytics', 'plausible'], plausible, attributes.place)
    hasGoogle ||= google !== undefined
    const isStyle = name === 'style' || (name === 'link' && attributes.get('rel').text === 'stylesheet')
    // Google's tag is followed by an inline script that starts it.
    if (isStyle || (name === 'script' && !plausible && !google && !(hasGoogle && !source))) lost.push(attributes.place)
  }
  if (lost[0]) {
    problems.note(lost[0], 'scripts and styles in the head do not carry over', IN_HEAD)
  }
}

/** The site's CSS is for another theme's markup. Of all that it sets, only the accent colour means the same here. */
export function importAccent(
  files: string[],
  variable: string,
  place: Place,
  settings: SettingsBuilder,
  { tree, problems }: ImportContext,
): void {
  const present = files.filter((file) => tree.kind(file) === 'file')
  if (present.length === 0) return
  const css = present.map((file) => textIfAny(tree, file)).join('\n')
  const accent = new RegExp(`${variable}: *(#(?:[\\da-f]{3}){1,2})\\b`, 'i').exec(css)?.[1]
  settings.set(['theme', 'accent'], accent, place)
  const message = `the site's CSS is for another theme, and does not carry over${accent ? ', except for its accent colour' : ''}`
  problems.note(place, message, 'To style this theme, set "css" under [theme] in config.toml.')
}
