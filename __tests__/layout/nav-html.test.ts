import { expect, test } from 'vitest'
import { compileDocs, HOME } from '../support/compile.js'

function pages(folders, each) {
  const paths = Array.from({ length: folders * each }, (_, at) => `docs/f${at % folders}/${at}-p${at}.md`)
  return { ...HOME, ...Object.fromEntries(paths.map((path) => [path, 'text'])) }
}

const sidebarSite = (files) => compileDocs({ ...files, 'docs/_layout.html': '{{ .Sidebar }}' })
const openFolders = (html) => [...html.matchAll(/data-nav="([^"]*)" open/g)].map(([, key]) => key)

test('.Nav is plain lists, with a folder as open details that hold its own page', async () => {
  const files = { ...HOME, 'docs/a/index.md': '# A & B', 'docs/a/b.md': '# Bee', 'docs/_layout.html': '{{ .Nav }}' }
  expect((await compileDocs(files)).read('/a/b/').replaceAll('\n', '')).toBe(
    '<nav><ul><li><details open><summary>A</summary><ul><li><a href="/a/">A &amp; B</a></li>' +
      '<li><a href="/a/b/" aria-current="page">Bee</a></li></ul></details></li></ul></nav>',
  )
})

test.each([
  ['every folder of a small site', 2, ['/f0/', '/f1/', '/f1/deep/']],
  ['the top folders of a larger one', 20, ['/f0/', '/f1/']],
  ['only the current folder of a long one', 40, ['/f0/']],
])('the sidebar opens %s', async (_, each, open) => {
  const { read } = await sidebarSite({ ...pages(2, each), 'docs/f1/deep/a.md': '', 'docs/f1/deep/b.md': '' })
  expect(openFolders(read('/f0/p0/'))).toEqual(open)
})

test("a large site's page has its near siblings, and _nav.json has the rest", async () => {
  const { read } = await sidebarSite(pages(2, 160))
  const html = read('/f0/p160/')
  expect(html.match(/href="\/f0\/p/g)).toHaveLength(32)
  expect(html.match(/data-more="\/f0\/"/g)).toHaveLength(2)
  expect(html).not.toContain('/f1/p')
  expect(JSON.parse(read('_nav.json'))['/f1/'].match(/<li>/g)).toHaveLength(160)
})
