import { joinPath } from '../../files/paths.js'
import type { ImportContext } from '../importer.js'
import {
  imageSetting,
  importAccent,
  importHead,
  isNotRepository,
  repositoryOf,
  socialLink,
} from '../script-site/branding.js'
import { type Locale, Locales } from '../script-site/locales.js'
import type { SettingsBuilder } from '../script-site/settings-builder.js'
import { NO_MARKDOWN_PLUGINS, noteUnsupported } from '../script-site/unsupported.js'
import type { ScriptOption } from '../script/option.js'
import { inLanguage } from './sidebar.js'

const UNSUPPORTED_IN_ASTRO = {
  'markdown.remarkPlugins': NO_MARKDOWN_PLUGINS,
  'markdown.rehypePlugins': NO_MARKDOWN_PLUGINS,
}
const UNSUPPORTED = {
  components: 'To replace a part of this theme, write a partial.',
  routeMiddleware: 'A build runs no code of the site. Set what it adds in front matter.',
}

export interface StarlightSite {
  astro: ScriptOption
  starlight: ScriptOption
  /** The folders of the project, and of its static files. */
  root: string
  publicDir: string
  locales: Locales
}

export function localesOf(starlight: ScriptOption): Locales {
  const all = starlight.get('locales').entries.map(([key, option]): Locale => {
    const lang = option.get('lang').text ?? (key === 'root' ? 'en' : key)
    return {
      key: key === 'root' ? lang : key,
      lang,
      label: option.get('label').text,
      prefix: key === 'root' ? '' : `/${key}`,
      place: option.place,
    }
  })
  const wanted = starlight.get('defaultLocale').text
  const original = all.find(({ prefix }) => prefix === '') ?? all.find(({ key }) => key === wanted) ?? all[0]
  if (!original) return new Locales([{ key: 'en', lang: 'en', prefix: '', place: starlight.place }])
  return new Locales([original, ...all.filter((locale) => locale !== original)])
}

export function importSettings(
  { astro, starlight, root, publicDir, locales }: StarlightSite,
  settings: SettingsBuilder,
  context: ImportContext,
): void {
  const { tree, problems } = context
  const title = starlight.get('title')
  const [original] = locales.all
  settings.set('site_name', inLanguage(title, original, locales), title.place)
  settings.set('lang', original.lang, original.place)
  for (const locale of locales.all.length > 1 || original.prefix ? locales.all : []) {
    const table = settings.language(locale, locale.place)
    if (locale !== original) table.copy('site_name', title.get(locale.lang))
  }
  settings.copy('site_url', astro.get('site'))
  settings.copy('base_path', astro.get('base'))
  settings.copy(['extra', 'tagline'], starlight.get('description'))

  const logo = starlight.get('logo', 'src').or(starlight.get('logo', 'light'))
  settings.set('logo', imageSetting(logo.text?.replace(/^[~@]\//, 'src/'), [root], tree, settings), logo.place)
  const favicon = starlight.get('favicon')
  const byDefault = tree.kind(joinPath(publicDir, 'favicon.svg')) ? '/favicon.svg' : undefined
  settings.set('favicon', imageSetting(favicon.text ?? byDefault, [publicDir], tree, settings), favicon.place)

  const editLink = starlight.get('editLink', 'baseUrl')
  const repository = repositoryOf(editLink.text)
  settings.set('repo_url', repository, editLink.place)
  const social = [
    ...starlight
      .get('social')
      .items.flatMap((item) => socialLink(item.get('href').text, item.get('label').text, item.place)),
    ...starlight.get('social').entries.flatMap(([name, { text, place }]) => socialLink(text, name, place)),
  ].filter(isNotRepository(repository))
  settings.setTopLinks(social.length > 2 ? [] : social, social.length > 2 ? social : [])

  importRedirects(astro, settings, context)
  importHead(
    starlight.get('head').items.map((tag) => ({ name: tag.get('tag').text, attributes: tag.get('attrs') })),
    settings,
    problems,
  )
  const css = starlight.get('customCss')
  importAccent(
    css.items.map(({ text = '' }) => joinPath(root, text)),
    '--sl-color-accent',
    css.place,
    settings,
    context,
  )
  noteUnsupported(astro, UNSUPPORTED_IN_ASTRO, problems)
  noteUnsupported(starlight, UNSUPPORTED, problems)
}

function importRedirects(astro: ScriptOption, settings: SettingsBuilder, { problems }: ImportContext): void {
  for (const [from, to] of astro.get('redirects').entries) {
    if (!from.includes('[')) settings.copy(['redirects', from], to.kind === 'table' ? to.get('destination') : to)
    else
      problems.note(
        to.place,
        `the redirect from "${from}" does not carry over, since it has a parameter`,
        'List each old URL.',
      )
  }
}
