import type { Problems } from '../../problems/problems.js'
import type { Setting } from '../setting.js'
import type { MkdocsConfig } from './config.js'
import { hasLanguageFolders } from './languages.js'

const names = (list: string): Set<string> => new Set(list.trim().split(/\s+/))

/** These are imported, or do what a build does anyway. */
const KNOWN_PLUGINS = names(`
  autorefs awesome-nav awesome-pages blog exclude git-revision-date git-revision-date-localized i18n include-markdown
  include_markdown literate-nav llmstxt macros markdownextradata mermaid2 meta minify minify_html mkdocstrings offline
  optimize privacy redirects same-dir search section-index tags typeset info htmlproofer material-plausible techdocs-core
  api-autonav gen-files`)
const KNOWN_EXTENSIONS = names(`
  abbr admonition attr_list callouts codehilite def_list extra fenced_code footnotes github-callouts gfm_admonition
  markdown_include.include markdown_include_variants md_in_html mdx_include mdx_math
  mdx_truly_sane_lists meta mkautodoc nl2br sane_lists smarty tables toc wikilinks`)
const UNKNOWN_BUILT_IN = /\.(?:b64|escapeall|fancylists|pathconverter|preview|striphtml)$/

const PLUGIN_FIXES = new Map(
  Object.entries({
    mike: 'To publish a version for each git tag, set version_tags = "v*" in config.toml.',
    social: 'Give a page an "image" in its front matter for previews of its link.',
    rss: 'The feed is at /feed.xml, so tell its subscribers.',
    'mkdocs-jupyter': 'Convert the notebooks to Markdown in a step before the build.',
    monorepo: 'Give each part a [[sections]] table in config.toml.',
    glightbox: 'To offer an image at full size, link it to its file.',
    'git-committers': 'Pages show the date of their last change, but no authors.',
    'git-authors': 'Pages show the date of their last change, but no authors.',
    'markdown-exec': 'Its code blocks are shown, but not run.',
  }),
)
const OTHERWISE = 'If pages need what it makes, make that in a step before the build.'

/** One note for each setting that matters and does not carry over. */
export function noteLosses(config: MkdocsConfig, problems: Problems): void {
  const { root, plugins, extensions } = config
  const note = (setting: Setting, what: string, fix: string): void =>
    problems.note(setting.place, `${what} does not carry over`, fix)
  const noteIfSet = (path: string, fix: string): void => {
    const setting = root.get(...path.split('.'))
    if (setting.isSet) note(setting, `"${path}"`, fix)
  }

  noteIfSet('theme.custom_dir', 'To change the theme, put partials or a _layout.html in the docs folder.')
  noteIfSet('theme.font', 'Set --font-sans and --font-mono in a stylesheet of "extra_css".')
  noteIfSet('theme.icon.logo', 'Give "theme.logo" the path of an image.')
  const theme = root.get('theme').text ? root.get('theme') : root.get('theme', 'name')
  if (theme.text && !/^(material|mkdocs|readthedocs|zensical)$/.test(theme.text))
    note(theme, `the theme "${theme.text}"`, 'The site uses the built-in theme, which [theme] in config.toml changes.')
  noteIfSet('hooks', `A build runs no Python. ${OTHERWISE}`)
  noteIfSet('extra_templates', 'Write those pages in Markdown, with a layout of their own.')
  noteIfSet('extra.alternate', 'Give each language a [languages] table in config.toml.')
  noteIfSet('extra.consent', 'Add a banner of your own in a partial.')
  noteIfSet('extra.analytics.feedback', 'Add a form of your own in a partial.')
  noteIfSet('google_analytics', 'Set google = "G-…" under [analytics] in config.toml.')
  if (!plugins.has('mike')) noteIfSet('extra.version.provider', PLUGIN_FIXES.get('mike')!)
  const provider = root.get('extra', 'analytics', 'provider')
  if (provider.isSet && !/^(google|plausible)$/.test(provider.text ?? ''))
    note(provider, `analytics by "${provider.text}"`, 'Set [analytics] in config.toml, or add the script in a partial.')
  const scripts = root.get('extra_javascript')
  if (scripts.list.some((script) => !/mathjax|katex|mermaid|polyfill/i.test(JSON.stringify(script.value)))) {
    noteIfSet('extra_javascript', 'Math and diagrams need no script. Load any other from a partial.')
  }

  for (const [name, options] of plugins) {
    if (KNOWN_PLUGINS.has(name) || name.startsWith('blog ')) continue
    note(options, `the plugin "${name}"`, PLUGIN_FIXES.get(name) ?? OTHERWISE)
  }
  if (plugins.has('i18n') && !hasLanguageFolders(config)) {
    const fix =
      'Translations keep their URLs. For their own navigation, move them to folders and set docs_structure: folder.'
    note(plugins.get('i18n')!, 'the language switcher', fix)
  }
  for (const [name, options] of extensions) {
    const isKnown = KNOWN_EXTENSIONS.has(name) || (/^(pymdownx|zensical)\./.test(name) && !UNKNOWN_BUILT_IN.test(name))
    if (!isKnown) note(options, `the Markdown extension "${name}"`, 'Check the pages that use its markup.')
  }
  for (const fence of extensions.get('pymdownx.superfences')?.get('custom_fences').list ?? []) {
    const name = fence.get('name').text ?? ''
    if (!/^(mermaid|math)$/.test(name)) note(fence, `the custom fence "${name}"`, 'Its blocks are shown as code.')
  }
}
