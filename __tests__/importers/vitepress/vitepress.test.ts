import { expect, test } from 'vitest'
import { page } from '../../support/compile.js'
import { buildOutline, pagesIn, SVG } from '../script-site/building.js'

const config = (text) => ({
  'docs/.vitepress/config.mts': `import { defineConfig } from 'vitepress'\nexport default defineConfig(${text})`,
})

test.each([
  ['{}', ['/', '/01-a.html', '/pkg/b/src/README.html']],
  ["{ cleanUrls: true, srcExclude: ['**/{README,x}.md'] }", ['/', '/01-a']],
  ["{ rewrites: { 'pkg/:name/src/:rest*': ':name/:rest*', '01-a.md': 'a/index.md' } }", ['/', '/a/', '/b/README.html']],
  ["{ rewrites: { 'pkg/(.*)/src/(.*)': '(.*)/(.*)' } }", ['/', '/01-a.html', '/b/README.html']],
  ["{ rewrites: (path) => path.replace(/^pkg\\/\\w+\\//, '') }", ['/', '/01-a.html', '/src/README.html']],
])('%s gives the URLs %j', async (text, expected) => {
  const { urls } = await buildOutline({
    ...config(text),
    ...pagesIn('docs', 'index', '01-a', 'pkg/b/src/README', '[id]'),
  })
  expect(urls.toSorted()).toEqual(expected)
})

test('a page shows the sidebar of its path, and other entries only link to it', async () => {
  const sidebar = `{
    '/api/': [{ text: 'Calls', link: '/api/' }, { text: 'More', link: '/api/more.html' }],
    '/guide/': { base: '/guide/', items: [{ text: '<b>Start</b>', items: [
      { text: 'Part', link: 'b#part' }, { text: 'A', link: 'a' }, { text: 'B', link: 'b.md' },
      { text: 'API', base: '/', link: 'api/' }, { text: 'Gone', link: 'gone' }] }] } }`
  const { at, problems } = await buildOutline({
    ...config(`{ themeConfig: { sidebar: ${sidebar} } }`),
    ...pagesIn('docs', 'index', 'guide/a', 'guide/b', 'api/index', 'api/more'),
  })
  expect(at('/guide/a.html')).toMatchObject({ sidebar: '[Start[Part][A][B][API]]', next: '/guide/b.html' })
  expect(at('/api/')).toMatchObject({ sidebar: '[Calls][More]', next: '/api/more.html' })
  expect(problems).toEqual([expect.stringContaining('config.mts:6: warning: link to "/guide/gone" has no target')])
})

test('keeps the name, logo and top links, and reads public variables alone', async () => {
  const theme = `{ logo: { light: '/a.svg', dark: '/b.svg' }, socialLinks: [{ icon: 'discord', link: 'https://example.com' }],
    nav: [{ text: 'A', link: '/a' }, { text: 'Menu', items: [{ items: [{ text: 'Out', link: 'https://example.com' }] }] }] }`
  const env = { PUBLIC_NAME: 'Kettle', TOKEN: 'hidden-value' }
  const { at } = await buildOutline(
    {
      ...config(`{ title: process.env.TOKEN ?? process.env.PUBLIC_NAME, themeConfig: ${theme} }`),
      ...pagesIn('docs', 'a'),
      'docs/public/a.svg': SVG,
    },
    'docs',
    { getEnv: (name) => env[name] },
  )
  expect(at('/a.html')).toMatchObject({ name: 'Kettle', logo: '/a.svg', top: '[A /a.html]', more: '[Out][Discord]' })
})

const FRENCH = "fr: { lang: 'fr-FR', themeConfig: { sidebar: [{ text: 'Un', link: '/fr/a' }] } }"

test.each([
  ['at the root', `locales: { root: { lang: 'en' }, ${FRENCH} }`, 'docs', '/a.html'],
  [
    'moved to the root',
    `rewrites: { 'en/:rest*': ':rest*' }, locales: { root: { lang: 'en-US' }, ${FRENCH} }`,
    'docs/en',
    '/a.html',
  ],
  ['in a folder', `locales: { ${FRENCH}, en: { lang: 'en' } }`, 'docs/en', '/en/a.html'],
])('with the original %s, each language has its URLs and sidebar', async (_, text, folder, url) => {
  const { at, problems } = await buildOutline({
    ...config(`{ ${text} }`),
    ...pagesIn(folder, 'index', 'a', 'b'),
    ...pagesIn('docs/fr', 'index', 'a'),
  })
  expect(at(url).lang).toMatch(/^en/)
  expect(at('/fr/a.html')).toMatchObject({ lang: 'fr-FR', sidebar: '[Un]' })
  expect([at('/fr/b.html').lang, problems]).toEqual(['fr-FR', []])
})

test("a language's own config overrides the site's", async () => {
  const { at } = await buildOutline({
    ...config(`{ title: 'Kettle', locales: { root: {}, ${FRENCH} } }`),
    ...pagesIn('docs', 'a', 'fr/a'),
    'docs/fr/config.ts':
      "import { defineAdditionalConfig as d } from 'vitepress'\nexport default d({ title: 'Bouilloire' })",
  })
  expect([at('/a.html').name, at('/fr/a.html').name]).toEqual(['Kettle', 'Bouilloire'])
})

test('pages keep their heading ids and front matter, and lose a Vue layout', async () => {
  const body =
    '## 1. C++ & `a.b()`\n## Same\n## Same\n## Go :tada: on\n## Own %{#mine}%\n{{ $frontmatter.who }} `{{ $frontmatter.who }}`'
  const { at, problems } = await buildOutline({
    ...config("{ markdown: { attrs: { leftDelimiter: '%{', rightDelimiter: '}%' } } }"),
    'docs/a.md': page('layout: team\nwho: "<Kim>"', body),
  })
  const html = at('/a.html').body
  expect([...html.matchAll(/<h2 id="([^"]*)/g)].map(([, id]) => id)).toEqual([
    '_1-c-a-b',
    'same',
    'same-1',
    'go-on',
    'mine',
  ])
  expect(html).toMatch(/(&lt;|&#x3C;)Kim(>|&gt;) <code>{{ \$frontmatter.who }}<\/code>/)
  expect(problems).toEqual([expect.stringContaining('a.md:2: warning: the layout "team" is a Vue component')])
})

test('a pattern that could take too long is a warning', async () => {
  const { urls, problems } = await buildOutline({
    ...config("{ srcExclude: ['*a*a*a*a*a*a*b'],\nrewrites: { '(.*)(.*)(.*)(.*)(.*)x': 'b.md' } }"),
    ...pagesIn('docs', 'a'),
  })
  expect(urls).toEqual(['/a.html'])
  expect(problems).toEqual([expect.stringContaining('too complex'), expect.stringContaining('too complex')])
})

test("the root's sidebar is called after the top link to one of its pages", async () => {
  const theme = `{ nav: [{ text: 'API', link: '/api/' }, { text: 'Manual', link: '/fill' }], sidebar: {
    '/': [{ text: 'Setup', items: [{ text: 'Fill', link: '/fill.html' }] }], '/api/': [{ text: 'Calls', link: '/api/' }] } }`
  const { read } = await buildOutline({
    ...config(`{ themeConfig: ${theme} }`),
    ...pagesIn('docs', 'index', 'fill', 'api/index'),
    'docs/_layout.html': '{{ range .Breadcrumbs }}[{{ .Title }}]{{ end }}',
  })
  expect(read('/fill.html')).toContain('[Manual][Setup]')
})
