import { joinPath } from '../../files/paths.js'
import {
  imageSetting,
  importAccent,
  importHead,
  IN_HEAD,
  isNotRepository,
  repositoryOf,
} from '../script-site/branding.js'
import type { SettingsBuilder } from '../script-site/settings-builder.js'
import { filesNamed, NO_MARKDOWN_PLUGINS, notePlugin, noteUnsupported } from '../script-site/unsupported.js'
import { repositoryPath } from '../script/script-files.js'
import type { TopLink } from '../setting.js'
import type { DocusaurusContext } from './doc-versions.js'
import type { Navbar } from './navbar.js'
import { importRedirects } from './redirects.js'
import type { DocusaurusSite } from './site.js'
import { translatorOf } from './translations.js'

const UNSUPPORTED = {
  scripts: IN_HEAD,
  stylesheets: IN_HEAD,
  clientModules: IN_HEAD,
  'themeConfig.footer.links': 'Put the links that matter in "footer_text" or "links" of config.toml.',
  'markdown.preprocessor': 'A build runs no code of the site. Change the files in a step before the build.',
  'markdown.parseFrontMatter': 'A build runs no code of the site. Write out what it adds.',
}
const UNSUPPORTED_IN_CONTENT = {
  remarkPlugins: NO_MARKDOWN_PLUGINS,
  rehypePlugins: NO_MARKDOWN_PLUGINS,
  sidebarItemsGenerator: 'Order the pages with "sidebar_position", or list them in the sidebar.',
}
/** What these do is read from their options, is built in, or only tunes the bundler. */
const NEEDS_NO_NOTE =
  /^(content-|classic$|client-redirects$|google-gtag$|sitemap$|mermaid$|ideal-image$|svgr$|sass$|debug$)|search|lunr|llms/

export function importSettings(
  site: DocusaurusSite,
  navbar: Navbar,
  settings: SettingsBuilder,
  context: DocusaurusContext,
): void {
  const { tree, problems } = context
  const { config, plugins, staticFolders } = site
  const theme = config.get('themeConfig')
  settings.copy('site_name', config.get('title'))
  settings.copy('site_url', config.get('url'))
  settings.copy('base_path', config.get('baseUrl'))
  settings.copy(['extra', 'tagline'], config.get('tagline'))
  settings.copy(['announcement', 'text'], theme.get('announcementBar', 'content'))
  settings.copy('footer_text', theme.get('footer', 'copyright'))
  for (const [key, image] of Object.entries({
    logo: theme.get('navbar', 'logo', 'src'),
    favicon: config.get('favicon'),
  })) {
    settings.set(key, imageSetting(image.text, staticFolders, tree, settings), image.place)
  }
  const editUrl = plugins.find(({ name }) => name === 'content-docs')?.options.get('editUrl')
  const repository = repositoryOf(
    editUrl?.call({
      docPath: '',
      versionDocsDirPath: '',
      locale: site.locales[0].key,
      version: 'current',
      permalink: '/',
    }).text,
  )
  settings.set('repo_url', repository, editUrl?.place ?? {})
  const isOther = isNotRepository(repository)
  importLanguages(
    site,
    { ...navbar, shown: navbar.shown.filter(isOther), inMenus: navbar.inMenus.filter(isOther) },
    settings,
    context,
  )
  importSections(site, settings)
  importPlugins(site, settings, context)
  importHead(
    config.get('headTags').items.map((tag) => ({ name: tag.get('tagName').text, attributes: tag.get('attributes') })),
    settings,
    problems,
  )
  noteUnsupported(config, UNSUPPORTED, problems)
  const [swizzled] = filesNamed(tree, joinPath(context.root, 'src/theme'), /\.[jt]sx?$/)
  if (swizzled)
    problems.note(
      { file: swizzled },
      "the site's own theme components do not carry over",
      'To replace a part of this theme, write a partial.',
    )
}

function importLanguages(
  { config, locales }: DocusaurusSite,
  { shown, inMenus }: Navbar,
  settings: SettingsBuilder,
  { tree, problems }: DocusaurusContext,
): void {
  const { place } = config.get('i18n')
  settings.set('lang', locales[0].lang, place)
  settings.setTopLinks(shown, inMenus)
  for (const { key, lang, label, folder } of locales.length > 1 ? locales : []) {
    const table = settings.language({ key, lang, label }, place)
    if (key === locales[0].key) continue
    const [inNavbar, inFooter] = ['navbar', 'footer'].map((name) =>
      translatorOf(tree, joinPath(folder, `docusaurus-theme-classic/${name}.json`), problems),
    )
    const translated = (link: TopLink): TopLink => ({
      ...link,
      title: inNavbar?.(`item.label.${link.title}`) ?? link.title,
    })
    table.setTopLinks(shown.map(translated), inMenus.map(translated))
    table.set('footer_text', inFooter?.('copyright'), place)
  }
}

function importSections({ config, folder, versions, others }: DocusaurusSite, settings: SettingsBuilder): void {
  const section = (source: string, url: string): object => ({ source: settings.pathTo(source), base_url: url || '/' })
  const all = [
    ...versions.filter((version) => version.folder !== folder).map((version) => section(version.folder, version.url)),
    ...others.map(({ plugin, folder: source, url, options }) =>
      plugin === 'content-blog'
        ? { ...section(source, url), type: 'blog', title: options.get('blogTitle').text ?? 'Blog' }
        : { ...section(source, url), type: 'custom' },
    ),
  ]
  settings.set('sections', all, config.get('presets').place)
}

function importPlugins(site: DocusaurusSite, settings: SettingsBuilder, context: DocusaurusContext): void {
  const { tree, root, problems } = context
  for (const { name, written, options } of site.plugins) {
    if (name === 'client-redirects') importRedirects(options, site, tree, settings)
    if (name.startsWith('content-')) noteUnsupported(options, UNSUPPORTED_IN_CONTENT, problems)
    if (name === 'google-gtag') {
      const id = options.get('trackingID')
      settings.set(
        ['analytics', 'google'],
        [id, ...id.items].map(({ text }) => text).find((text) => text?.startsWith('G-')),
        id.place,
      )
    }
    if (name === 'classic') {
      const css = options.get('customCss')
      const files = (css.kind === 'list' ? css.items : [css]).flatMap(
        (one) => (one.kind === 'primitive' && repositoryPath(root, one.text ?? '')) || [],
      )
      importAccent(files, '--ifm-color-primary', css.place, settings, context)
    }
    if (!NEEDS_NO_NOTE.test(name)) notePlugin(written.startsWith('/') ? undefined : written, options.place, problems)
  }
  const blog = site.others.find(({ plugin }) => plugin === 'content-blog')
  if (!blog) return
  settings.set(['feed', 'enabled'], true, blog.options.place)
  problems.note(
    blog.options.place,
    `the blog's feed moves from ${blog.url}/rss.xml and atom.xml to /feed.xml`,
    'Tell its subscribers.',
  )
}
