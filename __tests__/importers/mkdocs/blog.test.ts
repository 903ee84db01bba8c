import { expect, test } from 'vitest'
import { page } from '../../support/compile.js'
import { compileMkdocs } from './site.js'

const FILES = {
  '_layout.html': null,
  'blog/.authors.yml': 'authors:\n  kim: { name: Kim Lee }',
  'blog/about.md': '# About',
  'blog/posts/a.md': page(
    'date: { created: 2025-03-04 }\nauthors: [kim]\ncategories: [Big News]',
    '# Lid – 2!\n\nOne.\n\nTwo.\n\n<!-- more -->\n\nThree.',
  ),
  'blog/posts/b.md': page('date: 2024-01-02\nslug: own', '# Spout'),
  'blog/posts/c.md': page('date: 2023-01-02\ndraft: true', '# Draft'),
}
const cards = (html) => [...html.matchAll(/ui-card-title"><a href="(.*?)"/g)].map(([, url]) => url)

test("posts, archives and categories have Material's URLs", async () => {
  const built = await compileMkdocs('plugins: [blog]', FILES)
  const [a, b] = ['/blog/2025/03/04/lid--2/', '/blog/2024/01/02/own/']
  const lists = ['/blog/', '/blog/archive/2024/', '/blog/category/big-news/']
  expect(lists.map((url) => cards(built.read(url)))).toEqual([[a, b], [b], [a]])
  expect(built.read('/blog/')).toMatch(/Kim Lee.*<p>One. Two.<\/p>/s)
  expect([built.read('/blog/archive/2023/'), built.problems]).toEqual([undefined, []])
})

test('its options change them', async () => {
  const options = 'post_url_format: "{categories}/{date}/{file}", post_url_date_format: yy/M, archive: false'
  const built = await compileMkdocs(`plugins: [{ material/blog: { ${options} } }]`, FILES)
  expect(cards(built.read('/blog/'))).toEqual(['/blog/big-news/25/3/a/', '/blog/24/1/b/'])
  expect(built.read('/blog/archive/2024/')).toBeUndefined()
})

test('the blog links to the archives, newest first, and to the categories', async () => {
  const built = await compileMkdocs('plugins: [{ blog: { categories_name: Topics } }]', FILES)
  expect(built.read('/blog/')).toMatch(
    /Archive.*href="\/blog\/archive\/2025\/".*href="\/blog\/archive\/2024\/".*Topics.*href="\/blog\/category\/big-news\/"/s,
  )
})
