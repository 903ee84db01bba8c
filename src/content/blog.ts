import { slug } from 'github-slugger'
import type { LayoutCatalogue } from './choose-layout.js'
import { type NavNode, trailOf } from './nav-node.js'
import type { Navigation } from './navigation.js'
import { folderUrlOf, type Mount, newestFirst, type Page } from './page.js'

const POSTS_PER_PAGE = 10

/** Makes a page at the first free URL like `url`. */
type Generate = (url: string, title: string) => Page

/** Each blog's page with the posts that it lists, newest first. Those that name no layout get the one for their role. */
export function findBlogs(
  pages: Page[],
  trees: Map<Mount, NavNode>,
  navigation: Navigation,
  catalogue: LayoutCatalogue,
): Map<Page, Page[]> {
  const roots = new Map<NavNode | undefined, Page>()
  // A section's page may have any layout, and may be another section's page that has its URL.
  for (const [mount, root] of trees) if (mount.type === 'blog' && !mount.isFile && root.page) roots.set(root, root.page)
  const ofSections = new Set(roots.values())
  for (const page of pages) {
    // A site's own "blog" layout may be for anything, so outside a blog section it is only a layout.
    const isBlog = page.layout === 'blog' && (page.mount.type === 'blog' || !catalogue.isOwn('blog'))
    const node = isBlog && !page.source?.lists && !ofSections.has(page) && navigation.nodeOf(page)
    if (node) roots.set(node, page)
  }

  const blogs = new Map([...roots.values()].map((blog): [Page, Page[]] => [blog, []]))
  for (const page of blogs.size ? pages : []) {
    const node = navigation.nodeOf(page)
    if (!node || blogs.has(page) || !isPost(page, node)) continue
    const trail = trailOf(node)
    const start = trail.findLastIndex((above) => roots.has(above))
    page.blog = roots.get(trail[start])
    if (!page.blog) continue
    setDefaultLayout(page, 'post')
    if (!trail.slice(start + 1).some((below) => below.page?.matter.hidden)) blogs.get(page.blog)?.push(page)
  }
  for (const [blog, posts] of declaredLists(pages)) blogs.set(blog, posts)
  for (const [blog, posts] of blogs) {
    setDefaultLayout(blog, 'blog')
    posts.sort(newestFirst)
  }
  return blogs
}

/** The pages whose posts an import has chosen. A post's blog is the first that lists it: the others are archives. */
function declaredLists(pages: Page[]): [Page, Page[]][] {
  const lists = pages.filter(({ source }) => source?.lists)
  const byFile = new Map(lists.length > 0 ? pages.map((page) => [page.source?.file, page]) : [])
  return lists.map((list) => {
    const posts = list.source?.lists?.flatMap((file) => byFile.get(file) ?? []) ?? []
    for (const post of posts) post.blog ??= list
    return [list, posts]
  })
}

/** Without a date, a folder's page and a page such as "About", with a layout of its own, are no posts. */
function isPost({ source, matter, layout, mount }: Page, { children }: NavNode): boolean {
  const looksLikeOne = children.length === 0 && ['default', 'post', mount.layout].includes(layout)
  return source !== undefined && (matter.day !== undefined || looksLikeOne)
}

function setDefaultLayout(page: Page, layout: string): void {
  if (page.layout === 'default' && !page.matter.layout) page.layout = layout
}

/** Lists `posts` on a blog's page, and on the further pages and tag pages that it generates. Returns each tag's page. */
export function listPosts(blog: Page, posts: Page[], generate: Generate): Map<string, Page> {
  const tagged = new Map<string, { name: string; posts: Page[] }>()
  for (const post of posts.filter((one) => one.blog === blog)) {
    for (const name of post.matter.tags) {
      const tag = tagged.get(tagKey(name)) ?? { name, posts: [] }
      if (tag.posts.at(-1) !== post) tag.posts.push(post)
      tagged.set(tagKey(name), tag)
    }
  }

  function paginate(first: Page, listed: Page[]): Page {
    const count = Math.max(1, Math.ceil(listed.length / POSTS_PER_PAGE))
    const pages = Array.from({ length: count }, (_, at) =>
      at ? generate(`${folderUrlOf(first.url)}page/${at + 1}/`, first.title) : first,
    )
    const urls = pages.map(({ url }) => url)
    for (const [at, page] of pages.entries()) {
      page.listing = { posts: listed.slice(at * POSTS_PER_PAGE, (at + 1) * POSTS_PER_PAGE), number: at + 1, urls, blog }
    }
    return first
  }

  paginate(blog, posts)
  const tagPages = new Map<string, Page>()
  // In a fixed order, so that a new post does not swap the URLs of ".NET" and "NET".
  for (const [key, tag] of [...tagged].sort(([a], [b]) => (a < b ? -1 : 1))) {
    tagPages.set(key, paginate(generate(folderUrlOf(blog.url) + tagPath(key), tag.name), tag.posts))
  }
  return tagPages
}

export function tagKey(tag: string): string {
  return tag.normalize().toLowerCase()
}

/** From its blog's URL. */
export function tagPath(key: string): string {
  const name = key.replace(/(?<=[a-z]\+?)\+/g, '-plus').replace(/(?<=[a-z])#/g, '-sharp')
  return `tags/${slug(name).slice(0, 60) || 'tag'}/`
}
