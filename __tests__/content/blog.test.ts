import { expect, test } from 'vitest'
import { compileDocs, HOME, page } from '../support/compile.js'

const blogSite = (files, keys = 'base_url = "/blog"') =>
  compileDocs({
    ...HOME,
    'docs/config.toml': `[[sections]]\nsource = "posts"\ntype = "blog"\n${keys}`,
    'docs/_layout.html':
      '{{ .Layout }}:{{ range .Posts }} {{ .Title }}{{ end }}{{ with .Next }} > {{ .Title }}{{ end }}',
    'docs/posts/2025/a.md': page('date: 2025-01-01'),
    'docs/posts/2026/b/index.md': page('date: 2026-01-01'),
    ...files,
  })

test('posts in folders follow one another by date', async () => {
  const { read } = await blogSite({})
  expect([read('/blog/2026/b/'), read('/blog/2025/a/')]).toEqual(['post: > A', 'post:'])
})

test('a dated page with pages below it is a post, and a hidden post is only left out of the list', async () => {
  const { read } = await blogSite({
    'docs/posts/series/index.md': page('date: 2026-02-01'),
    'docs/posts/series/notes.md': '',
    'docs/posts/about.md': page('layout: info'),
    'docs/posts/secret.md': page('hidden: true\ndate: 2026-03-01'),
  })
  expect(read('/blog/')).toMatch(/^blog: Series B A Notes($| >)/)
  expect(read('/blog/secret/')).toBe('post:')
})

test.each([
  ['the home page', {}, 'base_url = "/"', '/', 'blog'],
  ['a page at its address', { 'docs/blog.md': '# News' }, undefined, '/blog/', 'blog'],
  ['an index with another layout', { 'docs/posts/index.md': page('layout: wide') }, undefined, '/blog/', 'wide'],
  ['the first page of a section whose layout is "blog"', {}, 'layout = "blog"', '/posts/', 'blog'],
])('%s lists the posts', async (_, files, keys, url, layout) => {
  const { read } = await blogSite(files, keys)
  expect(read(url)).toContain(`${layout}: B A`)
  expect(read(`${url}2025/a/`)).toBe('post:')
})
