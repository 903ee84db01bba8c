import type { Config } from '../config/config.js'
import type { DeclaredNav } from '../config/nav-entry.js'
import { fileName, parentPath } from '../files/paths.js'
import type { FileTree } from '../files/tree.js'
import { isFields } from '../formats/document.js'
import type { History } from '../git/history.js'
import type { Problems } from '../problems/problems.js'
import { findBlogs, listPosts, tagKey } from './blog.js'
import { chooseLayout, isBlogSection, type LayoutCatalogue } from './choose-layout.js'
import { entryNav } from './entry-nav.js'
import { folderNav } from './folder-nav.js'
import { urlsWithoutImport } from './former-urls.js'
import { readFrontMatter } from './front-matter.js'
import { firstTopHeading, type PageHeading, inferredTitles } from './heading-titles.js'
import { noteOtherLanguage } from './language-note.js'
import { literalNaming, type Naming, readableNaming } from './naming.js'
import { adopt, flatten, type NavNode } from './nav-node.js'
import { Navigation } from './navigation.js'
import { factsOf, ruleContext } from './page-facts.js'
import { isListed, type Mount, NOT_FOUND_URL, type Page, type PageFile, type RoutedFile } from './page.js'
import type { WrittenLink } from './reading-order.js'
import { routePages, UrlClaims, urlIn } from './routes.js'
import { readSummary } from './summary.js'

export interface Content {
  /** Those that authors wrote, in the order of their files, then those that we generate. */
  pages: Page[]
  navigation: Navigation
  /** Where the pages are served without the import. */
  formerUrls: [string, Page][]
  tagPageOf(post: Page, tag: string): Page | undefined
}

export interface ArrangeContext {
  tree: FileTree
  history: History
  config: Config
  catalogue: LayoutCatalogue
  problems: Problems
  headingsOf: (file: PageFile) => PageHeading[]
  linksOf: (file: PageFile) => WrittenLink[]
  /** One of the theme's words, in the site's language. */
  word(key: string): string
}

/** Gives each page its URL, title, layout and place in the navigation, and adds the pages that a site needs besides. */
export function arrangePages(files: PageFile[], mounts: Mount[], context: ArrangeContext): Content {
  const { tree, config, catalogue, problems } = context
  const claims = new UrlClaims()
  const infers = config.infer_navigation ?? config.infersNavigation
  const inferredTitleOf = infers && inferredTitles(files, config.siteName, context.headingsOf)
  const titleOf = (file: PageFile): string | undefined =>
    file.matter.title ?? (inferredTitleOf ? inferredTitleOf(file) : firstTopHeading(context.headingsOf(file)))
  const untitled = files.filter((file) => titleOf(file) === undefined)
  const naming = infers ? readableNaming(files, untitled) : literalNaming(config.imported !== undefined)
  const pages = routePages(files, claims, { config, problems, titleOf }).map((source) =>
    pageOf(source, titleOf(source), naming, context),
  )
  if (config.infersNavigation && !config.versionPath) noteOtherLanguage(pages, config.folder, problems)
  const written = pages.filter(isListed)
  const formerly = pages.flatMap((page) => page.source?.formerUrls.map((url) => [url, page] as const) ?? [])
  const byUrl = new Map([...formerly, ...pages.map((page) => [page.url, page] as const)])

  function generate(generated: Page['generated'], mount: Mount, url: string, title: string): Page {
    const layout = generated === 'posts' ? 'blog' : 'default'
    const matter = readFrontMatter(undefined, undefined, problems)
    const page = { url: claims.claim(title, [url]), title, layout, matter, mount, generated }
    pages.push(page)
    byUrl.set(page.url, page)
    return page
  }

  const trees = new Map<Mount, NavNode>()
  const nodes = new Map<Page, NavNode>()
  // Sections go first: one that is mounted at / provides the home page.
  for (const mount of mounts.toReversed()) {
    const own = written.filter((page) => page.mount === mount)
    if (mount.isFile && own.length === 0) continue
    const root = folderNav(mount, own, titleOfMount(mount, naming, config), {
      tree,
      problems,
      pagesFirst: config.pagesBeforeFolders && !infers && mount.type === 'main',
      language: config.lang,
      infers,
      naming,
      linksOf: context.linksOf,
      onNode: (node) => node.page && !nodes.has(node.page) && nodes.set(node.page, node),
      pageForFolder(folder, title) {
        const url = urlIn(mount, folder)
        const there = byUrl.get(url)
        if (there && (there.source || there.mount !== mount)) return there
        // Only an import finds pages in such a folder, and it serves them at other URLs.
        if (config.imported && /(^|\/)_/.test(folder)) return undefined
        return generate(isBlogSection(mount, catalogue) && !folder ? 'posts' : 'folder', mount, url, title)
      },
    })
    root.title = mount.title ?? root.title
    const declared = importedNav(mount, own, context) ?? readSummary(tree, mount, problems)
    trees.set(mount, adopt(root, (declared && entryNav(declared, mount, own, context)) ?? root.children))
  }
  if (config.opensAtFirstPage) openAtFirstPage(trees.get(mounts[0] as Mount) as NavNode, pages)
  const navigation = new Navigation(new Map([...trees].reverse()), nodes, config.theme.tabs)

  const tagPages = new Map<Page | undefined, Map<string, Page>>()
  for (const [blog, posts] of findBlogs(pages, trees, navigation, catalogue)) {
    tagPages.set(
      blog,
      listPosts(blog, posts, (url, title) => generate('posts', posts[0]?.mount ?? blog.mount, url, title)),
    )
    navigation.readInOrder(posts.filter((post) => post.blog === blog))
  }

  if (!byUrl.has(NOT_FOUND_URL)) generate('404', mounts[0] as Mount, NOT_FOUND_URL, context.word('not_found'))
  const formerUrls = urlsWithoutImport(pages, byUrl, config)
  return { pages, navigation, formerUrls, tagPageOf: (post, tag) => tagPages.get(post.blog)?.get(tagKey(tag)) }
}

function pageOf(source: RoutedFile, title: string | undefined, naming: Naming, context: ArrangeContext): Page {
  const { url, matter, mount } = source
  const layout = chooseLayout(source, context.catalogue, context.problems)
  const isUntitled = title === undefined && !isFields(matter.fields.hero)
  const top = firstTopHeading(context.headingsOf(source))
  return {
    url,
    title: title ?? titleWithoutHeading(source, naming, context.config),
    isUntitled,
    banner: matter.title === undefined && top !== title ? top : undefined,
    layout,
    matter,
    mount,
    source,
  }
}

function importedNav(mount: Mount, pages: Page[], { tree, config, problems }: ArrangeContext): DeclaredNav | undefined {
  if (!config.navigationOf) return undefined
  const facts = pages.flatMap(({ source, url, title, isUntitled }) =>
    source ? { ...factsOf(source), url, isIndex: source.isIndex, title: isUntitled ? undefined : title } : [],
  )
  return config.navigationOf(mount.source, facts, ruleContext(tree, config, problems))
}

/** In place of the list that a site without a home page gets. */
function openAtFirstPage(root: NavNode, pages: Page[]): void {
  const first = flatten(root).find(({ page }) => page?.source)?.page
  if (!first || !root.page?.generated) return
  pages.splice(pages.indexOf(root.page), 1)
  first.source?.formerUrls.push('/')
  root.page = first
}

function titleWithoutHeading({ matter, mount, isIndex, stem }: RoutedFile, naming: Naming, config: Config): string {
  const { hero } = matter.fields
  const heroTitle = isFields(hero) ? (hero.title ?? hero.name) : undefined
  if (typeof heroTitle === 'string') return heroTitle
  const name = fileName(isIndex ? parentPath(stem) : stem)
  return name ? naming.titleOf(name) : titleOfMount(mount, naming, config)
}

function titleOfMount({ title, url }: Mount, naming: Naming, config: Config): string {
  return title ?? (url === '/' ? config.siteName : naming.titleOf(fileName(url.slice(0, -1))))
}
