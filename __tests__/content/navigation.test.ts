import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseSummary } from '../../src/content/summary.js'
import { compileDocs, HOME, page } from '../support/compile.js'

const TREE =
  '{{ define "t" }}{{ range . }}{{ .Title }}{{ with .Children }}({{ template "t" . }}){{ end }};{{ end }}{{ end }}{{ template "t" .NavTree }}'
const inDocs = (files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`docs/${name}`, text]))
const build = (layout, files) => compileDocs({ ...HOME, 'docs/_layout.html': layout, ...inDocs(files) })
const navOf = async (files) => (await build(TREE, files)).read('/')

test('order fields come first, then prefixes by value, then names', async () => {
  const files = {
    'b10.md': '',
    'B2.md': '',
    '10-x.md': '',
    '2-y/a.md': '',
    '2-y/b.md': '',
    'w.md': page('weight: 5'),
    'z/index.md': page('nav_order: -1'),
  }
  expect(await navOf(files)).toBe('Z;W;Y(A;B;);X;B2;B10;')
})

test('within a folder, dated pages come newest first', async () => {
  const files = {
    'n/a.md': '',
    'n/b.md': page('date: 2026-01-02 09:00'),
    'n/c.md': page('date: 2026-01-02T08:00'),
    'n/d.md': page('date: 2026-02-01'),
  }
  expect(await navOf(files)).toBe('N(D;B;C;A;);')
})

test('labels rename entries, and hidden pages and folders leave', async () => {
  const files = {
    'a.md': page('title: Long\nsidebar_label: Short'),
    'b.md': page('hidden: true'),
    'c/index.md': page('hidden: true'),
    'c/d.md': '',
    'e/_category_.json': '{"label": "First", "position": 1}',
    'e/f.md': '',
  }
  expect(await navOf(files)).toBe('First(F;);Short;')
})

test('a page beside a folder of its name heads that folder', async () => {
  expect(await navOf({ 'guide.md': '# The guide', 'guide/a.md': '' })).toBe('The guide(A;);')
})

test('SUMMARY.md gives order, nesting, titles and parts', async () => {
  const summary =
    '# Book\n\n[Intro](index.md)\n\n# Part\n\n- [`Z` *one*](./z.md)\n\t* [Deep](<a b.md>)\n- [Unwritten]()\n<!--\n- [No](m.md)\n-->\n- [Gone](gone.md)\n'
  const built = await build(TREE, { 'SUMMARY.md': summary, 'z.md': '', 'a b.md': '', 'm.md': '' })
  expect(built.read('/m/')).toBe('Intro;Part(Z one(Deep;););')
  expect(built.problems).toEqual(['docs/SUMMARY.md:13: warning: link to "gone.md" has no target'])
})

test('every list item of a summary becomes one entry', () => {
  const row = fc
    .tuple(fc.nat(8), fc.stringMatching(/^[a-z]{1,5}$/))
    .map(([indent, name]) => `${' '.repeat(indent)}- [${name}](${name}.md)`)
  const count = (entries) => entries.reduce((sum, { children }) => sum + 1 + count(children), 0)
  fc.assert(fc.property(fc.array(row), (rows) => count(parseSummary(rows.join('\n'))) === rows.length))
  fc.assert(fc.property(fc.string(), (text) => Array.isArray(parseSummary(text))))
})

test('previous, next and breadcrumbs follow the navigation', async () => {
  const layout = '{{ .Prev.Title }}/{{ .Next.Title }}|{{ range .Breadcrumbs }}{{ .Title }}={{ .URL }} {{ end }}'
  const built = await build(layout, { 'a/a.md': '', 'a/b.md': '', 'c.md': '' })
  expect(built.read('/a/b/')).toBe('A/C|Home=/ A=/a/ B=/a/b/ ')
})

test("a folder with no page gets a list, which is in none of the site's own lists", async () => {
  const built = await compileDocs({
    'docs/config.toml': '',
    'docs/a/b.md': '# Bee',
    'docs/_layout.html': '{{ .Content }}[{{ range .Pages }}{{ .URL }}{{ end }}]',
  })
  expect(built.addresses('/')).toContain('/a/')
  expect(built.read('/a/')).toMatch(/href="\/a\/b\/".*\[\/a\/b\/\]/s)
  expect(JSON.parse(built.read('_search.json')).entries).toHaveLength(1)
})

test.each([
  ['- [A &amp; B](a.md "tip")', 'A & B', 'a.md'],
  ['* 📘 [C \\[1\\]](<c d.md>) - and [more](m.md)', 'C [1]', 'c d.md'],
  ['1. **[a*b [x]](e (1).md)**', 'a*b [x]', 'e (1).md'],
  ['- [By name][G]\n\n[g]: g.md', 'By name', 'g.md'],
  ['See [this](no.md).\n\n```\n- [No](no.md)\n```\n- Words', 'Words', undefined],
])('the summary %j has one entry', (text, title, link) => {
  expect(parseSummary(text)).toMatchObject([{ title, link }])
})

test.each([
  ["with a config, the root's pages come first", { 'docs/config.toml': '' }, '/start/ /guide/ '],
  ['unless one has a number', { 'docs/config.toml': '', 'docs/2-faq.md': '' }, '/guide/ /faq/ /start/ '],
  ['without a config, numbered entries do', { 'docs/1-guide/b.md': '' }, '/guide/ /start/ '],
])('%s', async (_, files, urls) => {
  const layout = { 'docs/_layout.html': '{{ range .NavTree }}{{ .URL }} {{ end }}' }
  const built = await compileDocs({ ...layout, 'docs/1-guide/a.md': '', 'docs/start.md': '', ...files })
  expect(built.read('/')).toBe(urls)
})

test('siblings with one heading are listed by the names of their files', async () => {
  const files = { 'a.md': '# Widget', 'b/index.md': '# Widget', 'c.md': '# Sea', 'd.md': page('linkTitle: Dee') }
  expect(await navOf(files)).toBe('A;B;Dee;Sea;')
})

test('an entry of a summary that is a file but no page gets a warning, unless it is a draft', async () => {
  const summary = '- [Home](index.md)\n- [Draft](d.md)\n- [Book](a.pdf)\n- [Log](../NEWS.md)'
  const built = await build(TREE, { 'SUMMARY.md': summary, 'd.md': page('draft: true'), 'a.pdf': '', '../NEWS.md': '' })
  expect(built.problems).toEqual([expect.stringMatching(/:3: .*no page/), expect.stringMatching(/:4: .*no page/)])
})
