import { slug } from 'github-slugger'
import { newestFirst, type Page } from './page.js'

const POSTS_PER_PAGE = 10

/** Makes a page at the first free address like `url`. */
type Generate = (url: string, title: string) => Page

/** Lists `posts` on a blog's page, and on the further pages and tag pages that it generates. Returns each tag's page. */
export function listPosts(blog: Page, posts: Page[], generate: Generate): Map<string, Page> {
  const sorted = posts.toSorted(newestFirst)
  const tagged = new Map<string, { name: string; posts: Page[] }>()
  for (const post of sorted) {
    post.blog = blog
    for (const name of post.matter.tags) {
      const tag = tagged.get(tagKey(name)) ?? { name, posts: [] }
      if (tag.posts.at(-1) !== post) tag.posts.push(post)
      tagged.set(tagKey(name), tag)
    }
  }

  function paginate(first: Page, listed: Page[]): Page {
    const count = Math.max(1, Math.ceil(listed.length / POSTS_PER_PAGE))
    const pages = Array.from({ length: count }, (_, at) =>
      at ? generate(`${first.url}page/${at + 1}/`, first.title) : first,
    )
    const urls = pages.map(({ url }) => url)
    for (const [at, page] of pages.entries()) {
      page.listing = { posts: listed.slice(at * POSTS_PER_PAGE, (at + 1) * POSTS_PER_PAGE), number: at + 1, urls, blog }
    }
    return first
  }

  paginate(blog, sorted)
  const tagPages = new Map<string, Page>()
  // In a fixed order, so that a new post does not swap the addresses of "C" and "C++".
  for (const [key, tag] of [...tagged].sort(([a], [b]) => (a < b ? -1 : 1))) {
    const url = `${blog.url}tags/${slug(key).slice(0, 60) || 'tag'}/`
    tagPages.set(key, paginate(generate(url, tag.name), tag.posts))
  }
  return tagPages
}

export function tagKey(tag: string): string {
  return tag.normalize().toLowerCase()
}
