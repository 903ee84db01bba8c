import { joinPath } from '../../files/paths.js'
import type { ImportContext } from '../importer.js'
import {
  imageSetting,
  importAccent,
  importHead,
  isNotRepository,
  labelOf,
  repositoryOf,
  socialLink,
} from '../script-site/branding.js'
import type { SettingsBuilder } from '../script-site/settings-builder.js'
import { filesNamed, NO_MARKDOWN_PLUGINS, noteUnsupported } from '../script-site/unsupported.js'
import type { ScriptOption } from '../script/option.js'
import type { TopLink } from '../setting.js'
import type { OptionLookup } from './locales.js'

const RUNS_CODE = 'A build runs no code of the site.'
const UNSUPPORTED = {
  'markdown.config': NO_MARKDOWN_PLUGINS,
  'markdown.anchor.slugify': 'Headings have the ids that VitePress gives by default. Set any other with {#id}.',
  'themeConfig.carbonAds': 'To show ads, put their script in a partial.',
  transformPageData: `${RUNS_CODE} Set what it adds in front matter.`,
  transformHtml: `${RUNS_CODE} Change a layout instead.`,
  buildEnd: `${RUNS_CODE} Make its files in a step before the build.`,
}

/** What is the same in every language. `root` holds `.vitepress`. */
export function importSite(
  config: ScriptOption,
  root: string,
  folder: string,
  settings: SettingsBuilder,
  context: ImportContext,
): void {
  const { tree, problems } = context
  settings.copy('base_path', config.get('base'))
  const tags = config
    .get('head')
    .items.map(({ items: [name, attributes] }) => name && attributes && { name: name.text, attributes })
    .filter((tag) => !!tag)
  importHead(tags, settings, problems)
  const icon = tags
    .find(({ name, attributes }) => name === 'link' && /^(shortcut )?icon$/.test(attributes.get('rel').text ?? ''))
    ?.attributes.get('href')
  // A head's URLs are written with the base, unlike all others.
  const base = config.get('base').text ?? '/'
  const href = icon?.text?.startsWith(base) ? `/${icon.text.slice(base.length)}` : icon?.text
  if (icon) settings.set('favicon', imageSetting(href, [joinPath(folder, 'public')], tree, settings), icon.place)

  noteUnsupported(config, UNSUPPORTED, problems)
  const styles = filesNamed(tree, joinPath(root, '.vitepress/theme'), /\.s?css$/)
  importAccent(styles, '--vp-c-brand(?:-1)?', { file: styles[0] }, settings, context)
}

/** What a language may set for itself. Returns the links of its top bar. */
export function importLocale(
  lookup: OptionLookup,
  folder: string,
  elsewhere: TopLink[],
  settings: SettingsBuilder,
  { tree }: ImportContext,
): TopLink[] {
  const theme: OptionLookup = (...keys) => lookup('themeConfig', ...keys)
  const name = lookup('title').or(theme('siteTitle'))
  settings.set('site_name', labelOf(name) || undefined, name.place)
  settings.copy(['extra', 'tagline'], lookup('description'))
  const logo = theme('logo')
  const source = [logo, logo.get('src'), logo.get('light'), logo.get('light', 'src')]
    .map(({ text }) => text)
    .find(Boolean)
  settings.set('logo', imageSetting(source, [joinPath(folder, 'public'), folder], tree, settings), logo.place)
  const footer = ['message', 'copyright'].flatMap((key) => theme('footer').get(key).text || [])
  settings.set('footer_text', footer.join(' ') || undefined, theme('footer').place)

  const editLink = theme('editLink').get('pattern')
  const social = theme('socialLinks').items.flatMap((item) =>
    socialLink(item.get('link').text, item.get('ariaLabel').text ?? item.get('icon').text, item.place),
  )
  const repository = repositoryOf(editLink.text)
  settings.set('repo_url', repository, editLink.place)
  const nav = theme('nav').items
  const [shown, inMenus] = [nav.flatMap(linkOf), nav.flatMap(menuOf)]
  const isOther = isNotRepository(repository)
  settings.setTopLinks(shown.filter(isOther), [...inMenus, ...social, ...elsewhere].filter(isOther))
  return [...shown, ...inMenus]
}

function linkOf(item: ScriptOption): TopLink[] {
  const [title, url] = [labelOf(item.get('text')), item.get('link').text]
  return title && url ? [{ title, url, place: item.place }] : []
}

function menuOf(item: ScriptOption): TopLink[] {
  return item.get('items').items.flatMap((inner) => [...linkOf(inner), ...menuOf(inner)])
}
