import type { PageFacts, RuleContext } from '../../config/conventions.js'
import type { DeclaredNav, NavEntry } from '../../config/nav-entry.js'
import { MARKDOWN_EXTENSION } from '../../content/names.js'
import { fileName, joinPath, parentPath } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import { walkFiles } from '../../files/walk.js'
import { decodeLoosely, isExternal, splitUrl } from '../../formats/url.js'
import { Problems } from '../../problems/problems.js'
import type { Importer } from '../importer.js'
import { listedPages, parseMenu } from '../markdown-menu.js'
import { textIfAny } from '../optional-text.js'
import { PageNames } from './page-names.js'
import { linksLikeAWiki, type WikiPages, withPlainLinks } from './wiki-links.js'

const OTHER_FORMATS = /\.(asciidoc|adoc|creole|mediawiki|wiki|org|pod|rdoc|rest|rst|textile)$/i

export const importWiki: Importer = (file, { tree, problems }) => {
  const folder = parentPath(file)
  if (file !== signOfWiki(tree, folder)) return undefined

  const files = walkFiles(tree, folder, new Problems(), ({ name }) => !/^\.|^node_modules$/.test(name))
  for (const other of files.filter((one) => OTHER_FORMATS.test(one))) {
    problems.note(
      { file: other },
      'this page is not Markdown, so it is left out',
      'Convert it, for example with pandoc.',
    )
  }
  const markdown = files.filter((one) => MARKDOWN_EXTENSION.test(one))
  const pageFiles = markdown.filter((one) => !fileName(one).startsWith('_'))
  const texts = markdown.map((one) => textIfAny(tree, one))
  const wiki: WikiPages = { tree, folder, names: new PageNames(pageFiles, texts) }
  if (fileName(file) === 'Home.md' && !linksLikeAWiki(texts, wiki.names)) return undefined
  const home = wiki.names.find('Home')
  const footer = joinPath(folder, '_Footer.md')
  const footerText = withPlainLinks(textIfAny(tree, footer), footer, wiki)
    .replace(/^ *(#+ |[-*_]{3,} *$)/gm, '')
    .trim()

  return {
    folder,
    settings: { data: { footer_text: footerText || undefined }, placeOf: () => ({ file: footer, line: 1 }) },
    conventions: {
      adaptPages: (pages) =>
        pages.map((page) => ({
          file: page.file,
          fields: { title: page.fields.title ?? titleOf(page) },
          body: withPlainLinks(page.body, page.realFile, wiki),
        })),
      urlOf: (page) =>
        page.file === home ? '/' : home && page.isIndex && !page.stem.includes('/') ? `/${page.stem}/` : undefined,
      navigationOf: (section, pages, context) => (section === folder ? sidebarOf(wiki, pages, context) : undefined),
    },
  }
}

/** The file that shows a folder to be a wiki. A `Home.md` may only where nothing else is the front page. */
function signOfWiki(tree: FileTree, folder: string): string | undefined {
  // Docsify's `_sidebar.md` is the same file on a disk that ignores case.
  const names = tree.list(folder).map(({ name }) => name)
  const isPlainFolder = names.some((name) => /^(index\.|readme\.|summary\.|\.obsidian$|_config\.)/i.test(name))
  const sign = ['_Sidebar.md', '_Footer.md', ...(isPlainFolder ? [] : ['Home.md'])].find((name) => names.includes(name))
  return sign && joinPath(folder, sign)
}

/** Hyphens in a file's name stand for spaces, so the wiki saves a real one as U+2010. */
function titleOf({ stem }: PageFacts): string {
  return fileName(stem).replaceAll('-', ' ').replaceAll('\u2010', '-')
}

function sidebarOf(wiki: WikiPages, pages: PageFacts[], { tree, problems }: RuleContext): DeclaredNav | undefined {
  const file = joinPath(wiki.folder, '_Sidebar.md')
  if (tree.kind(file) !== 'file') return undefined
  const text = withPlainLinks(textIfAny(tree, file, problems), file, wiki)
  // A link to no page is reported as an entry's.
  const menu = parseMenu(
    text.replace(
      /\[\[([^[\]|\n]+)(?:\|([^[\]\n]+))?\]\]/g,
      (_, target: string, label = target) => `[${label}](<${target}>)`,
    ),
  )
  const withPage = (entry: NavEntry): NavEntry => {
    const { link, children } = entry
    const page = link && !isExternal(link) ? wiki.names.find(decodeLoosely(splitUrl(link).path)) : undefined
    return { ...entry, page, children: children.map(withPage) }
  }
  const entries = menu.map(withPage)
  // GitHub lists every page above the sidebar.
  const listed = new Set([...listedPages(entries), wiki.names.find('Home')])
  const others = pages
    .filter((page) => !listed.has(page.file))
    .map((page) => ({ title: '', page: page.file, children: [] }))
  return { file, entries: [...entries, { title: 'More pages', children: others }] }
}
