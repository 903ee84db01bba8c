import { posix } from 'node:path'
import { stemOf } from '../../content/names.js'
import { joinPath } from '../../files/paths.js'
import { readText } from '../../files/text.js'
import { encodePath, isExternal } from '../../formats/url.js'
import { iconFromSet } from '../../markdown/icon-sets.js'
import type { ImportContext } from '../importer.js'
import { ImportedSettings, type Setting } from '../setting.js'
import type { MkdocsConfig } from './config.js'
import { hasLanguageFolders, localesOf } from './languages.js'
import { isPaleLogo, readPalette } from './palette.js'
import { urlOfStem } from './urls.js'

const ANNOUNCEMENT = /\{%-? *block announce *-?%\}([^]{1,5000}?)\{%-? *endblock/

/** What `mkdocs.yml` says, as the keys of `config.toml`. */
export function settingsOf(config: MkdocsConfig, context: ImportContext): ImportedSettings {
  const { root, features, plugins } = config
  const settings = new ImportedSettings()
  for (const key of ['site_name', 'site_url', 'repo_url']) settings.set(key, root.get(key))
  settings.set('footer_text', root.get('copyright'))
  settings.set('extra.tagline', root.get('site_description'))
  settings.set('theme.tabs', root.get('theme', 'features'), features.has('navigation.tabs'))
  setLooks(settings, config, context)
  setLanguages(settings, config)
  setSocialLinks(settings, root.get('extra', 'social'))

  const property = [root.get('extra', 'analytics', 'property'), root.get('theme', 'analytics', 'gtag')]
  for (const id of property) if (id.text?.startsWith('G-')) settings.set('analytics.google', id)
  const analytics = root.get('extra', 'analytics')
  if (analytics.get('provider').text === 'plausible') settings.set('analytics.plausible', analytics.get('domain'))
  if (plugins.has('rss')) settings.set('feed.enabled', plugins.get('rss')!, true)
  for (const [from, to] of plugins.get('redirects')?.get('redirect_maps').entries ?? []) {
    settings.set(['redirects', urlOfStem(stemOf(joinPath(from)), config)], to)
  }
  return settings
}

function setLooks(settings: ImportedSettings, config: MkdocsConfig, { tree, problems }: ImportContext): void {
  const { root, docs, overrides = docs } = config
  const theme = root.get('theme')
  const fileOf = (path: string): string | undefined =>
    [docs, overrides].map((folder) => joinPath(folder, path)).find((file) => tree.kind(file) === 'file')
  const textOf = (file?: string): string => (file && problems.attempt(() => readText(tree, file, problems))) ?? ''
  // A file of the theme's overrides is named as if it lay in the docs.
  const linkTo = (path: string | undefined): string | undefined => {
    const file = path && !isExternal(path) && fileOf(path)
    return file ? encodePath(posix.relative(`/${docs}`, `/${file}`)) : path
  }

  const styles = root.get('extra_css')
  settings.set('logo', theme.get('logo'), linkTo(theme.get('logo').text))
  settings.set(
    'favicon',
    theme.get('favicon'),
    linkTo(theme.get('favicon').text ?? (fileOf('img/favicon.ico') && 'img/favicon.ico')),
  )
  settings.set('theme.css', styles, styles.texts.map(linkTo))
  if (isMaterial(config)) {
    const { primary, accent } = readPalette(theme.get('palette'), styles.texts.map(fileOf).map(textOf).join('\n'))
    settings.set('theme.accent', theme.get('palette'), accent ?? '#4051b5')
    // Material shows the logo on its primary colour, so many are white.
    const logo = theme.get('logo').text ?? ''
    const isPale = isPaleLogo(logo, logo.endsWith('.svg') ? textOf(fileOf(logo)) : '')
    if (isPale && primary !== '#ffffff') settings.set('theme.logo_background', theme.get('logo'), primary)
  }

  const announcement = ANNOUNCEMENT.exec(overrides === docs ? '' : textOf(fileOf('main.html')))?.[1]
  const html = announcement
    ?.replace(/\{%-? *include "\.icons\/[^%]*%\}|\{#[^]*?#\}|<!--[^]*?-->/g, '')
    .replace(/\s+/g, ' ')
    .trim()
  // Text that the template computes, or that a script reveals, would leave the bar garbled or empty.
  if (html && !/\{[{%]|display: ?none/.test(html)) settings.set('announcement.text', theme.get('custom_dir'), html)
}

function isMaterial({ root, file }: MkdocsConfig): boolean {
  const theme = root.get('theme')
  return (theme.text ?? theme.get('name').text) === 'material' || (file.endsWith('.toml') && theme.get('palette').isSet)
}

function setLanguages(settings: ImportedSettings, config: MkdocsConfig): void {
  const theme = config.root.get('theme')
  for (const code of [theme.get('locale'), theme.get('language')]) {
    if (code.text && code.text !== 'custom') settings.set('lang', code, code.text.replace('_', '-'))
  }
  for (const { code, isDefault, options } of localesOf(config)) {
    if (isDefault) settings.set('lang', options, code.replace('_', '-'))
    if (!hasLanguageFolders(config)) continue
    const [label, site_name] = [options.get('name').text ?? options.text, options.get('site_name').text]
    settings.set(['languages', code], options, { label, site_name })
  }
}

function setSocialLinks(settings: ImportedSettings, social: Setting): void {
  const links = social.list.flatMap((item) => {
    const [url, icon = ''] = [item.get('link').text, item.get('icon').text]
    if (!url) return []
    const host = URL.canParse(url) ? new URL(url).hostname.replace(/^www\./, '') : ''
    return {
      title: item.get('name').text ?? (host || url.replace('mailto:', '')),
      url,
      icon: iconFromSet(icon) ? icon : 'link',
    }
  })
  settings.set('footer_links', social, links)
}

/** Where `edit_uri` or `edit_uri_template` leads. Without them, our own link is better: it knows the default branch. */
export function editLinkRule({ root, docs }: MkdocsConfig): ((file: string) => string) | undefined {
  const [uri, template, repository = ''] = ['edit_uri', 'edit_uri_template', 'repo_url'].map(
    (key) => root.get(key).text,
  )
  const written = template ?? (uri && `${uri.replace(/\/$/, '')}/{path}`)
  if (written === undefined) return root.get('edit_uri').value === undefined ? undefined : () => ''
  const base = repository.replace(/\/?$/, '/')
  if (!URL.canParse(written) && !URL.canParse(base)) return undefined
  return (file) => {
    const path = encodePath(posix.relative(`/${docs}`, `/${file}`))
    const filled = written.replace(/\{path(_noext)?(?:!q)?\}/g, (_, bare?: string) => (bare ? stemOf(path) : path))
    return URL.canParse(filled) ? filled : URL.canParse(filled, base) ? new URL(filled, base).href : ''
  }
}
