import type { MarkdownOptions } from '../../config/markdown-options.js'
import type { RepositoryLinks, SlugOptions } from '../../config/optional-syntax.js'
import { joinPath, pathWithin } from '../../files/paths.js'
import { readText } from '../../files/text.js'
import { walkFiles } from '../../files/walk.js'
import type { ImportContext } from '../importer.js'
import type { Setting } from '../setting.js'
import type { MkdocsConfig } from './config.js'

const HOSTS = new Map(Object.entries({ gitlab: 'https://gitlab.com', bitbucket: 'https://bitbucket.org' }))
const MAX_OWN_ICONS = 500

/** The Markdown that a site's extensions switch on. */
export function syntaxOf(config: MkdocsConfig, context: ImportContext): MarkdownOptions {
  const { extensions, features, root } = config
  const has = (...names: string[]): boolean => names.some((name) => extensions.has(name))
  const options = (name: string): Setting => extensions.get(name) ?? root.get('markdown_extensions', name)
  const folderOf = (written: string): string =>
    written.startsWith('$docs_dir')
      ? joinPath(config.docs, written.slice('$docs_dir'.length))
      : joinPath(config.home, written.replace(/^\$\w+/, ''))

  const snippets = options('pymdownx.snippets')
  const snippetFolders = [...snippets.get('base_path').texts.map(folderOf), config.home]
  const include = ['markdown_include.include', 'mdx_include'].find((name) => has(name))
  const tabs = extensions.get('pymdownx.tabbed') ?? extensions.get('pymdownx.blocks.tab')
  const blocks = [options('pymdownx.blocks.admonition'), options('pymdownx.blocks.details')]
  return {
    headingIds: 'python-markdown',
    slugs: slugOptions(options('toc').get('slugify'), options('toc').get('separator')),
    pythonRules: true,
    tabIds: tabs && {
      slugs: tabs.get('slugify').isSet ? slugOptions(tabs.get('slugify'), tabs.get('separator')) : undefined,
      underHeading: tabs.get('combine_header_slug').flag ?? false,
    },
    hasNoWikiLinks: ![...extensions.keys(), ...config.plugins.keys()].some((name) =>
      /wikilink|roamlink|ezlink|obsidian/.test(name),
    ),
    fourColumnLists: !has('mdx_truly_sane_lists') && !config.plugins.has('techdocs-core'),
    unspacedHeadings: !has('pymdownx.saneheaders'),
    hardBreaks: has('nl2br'),
    codeAnnotations: features.has('content.code.annotate'),
    inlineHighlighting: has('pymdownx.inlinehilite', 'codehilite'),
    carets: has('pymdownx.caret'),
    subscripts: has('pymdownx.tilde') && options('pymdownx.tilde').get('subscript').flag !== false,
    criticMarkup: has('pymdownx.critic'),
    smartSymbols: has('pymdownx.smartsymbols'),
    progressBars: has('pymdownx.progressbar'),
    texDelimiters: has('pymdownx.arithmatex', 'mdx_math') ? 'plain' : undefined,
    repositoryLinks: repositoryLinksOf(options('pymdownx.magiclink')),
    calloutBlocks: blocks.flatMap((block) =>
      block.get('types').list.flatMap((type) => type.text ?? type.get('name').texts),
    ),
    ownIcons: ownIconsOf(config, options('pymdownx.emoji'), context),
    snippetFolders,
    appendedFiles: snippets.get('auto_append').texts.flatMap((path) => {
      const files = snippetFolders.map((folder) => joinPath(folder, path))
      return files.find((file) => context.tree.kind(file) === 'file') ?? []
    }),
    includeFolder: include && folderOf(options(include).get('base_path').text ?? ''),
    sampleFolder: config.home,
  }
}

/** `slugify` names a Python function, which is known by its name. */
export function slugOptions(slugify: Setting, separator: Setting): SlugOptions {
  const name = slugify.text ?? slugify.get('python').text ?? slugify.get('object').text ?? ''
  const letterCase = slugify.get('kwds', 'case').text ?? 'none'
  const isCased = name.includes('_cased') || (name.endsWith('pymdownx.slugs.slugify') && letterCase === 'none')
  const ofPymdown = name.includes('pymdownx') ? (isCased ? 'cased' : 'exact') : undefined
  return { separator: separator.text ?? '-', unicode: name.endsWith('slugify_unicode') ? 'collapsed' : ofPymdown }
}

function repositoryLinksOf(options: Setting): RepositoryLinks | undefined {
  const [expands = false, shortens = false] = ['repo_url_shorthand', 'repo_url_shortener'].map(
    (key) => options.get(key).flag,
  )
  if (!expands && !shortens) return undefined
  const [user, repo] = [options.get('user').text, options.get('repo').text]
  const host = HOSTS.get(options.get('provider').text ?? '') ?? 'https://github.com'
  return { host, repository: user && repo ? `${user}/${repo}` : '', expands, shortens }
}

function ownIconsOf({ home }: MkdocsConfig, emoji: Setting, { tree, problems }: ImportContext): Record<string, string> {
  const icons = emoji.get('options', 'custom_icons').texts.flatMap((written) => {
    const folder = joinPath(home, written)
    const files = tree.kind(folder) === 'folder' ? walkFiles(tree, folder, problems) : []
    return files.filter((file) => file.endsWith('.svg')).map((file) => ({ file, path: pathWithin(folder, file) ?? '' }))
  })
  return Object.fromEntries(
    icons.slice(0, MAX_OWN_ICONS).map(({ file, path }) => {
      const svg = problems.attempt(() => readText(tree, file, problems)) ?? ''
      return [
        path.slice(0, -'.svg'.length).replaceAll('/', '-'),
        svg.slice(svg.indexOf('<svg')).replaceAll('\0', '').trim(),
      ]
    }),
  )
}
