import { expect, test } from 'vitest'
import { compileDocs, page } from '../../support/compile.js'
import { buildOutline, pagesIn, SVG } from '../script-site/building.js'

const DOCS = 'src/content/docs'
const config = (options, astro = '') => ({
  'astro.config.mjs': `import starlight from '@astrojs/starlight'\nimport topics from 'starlight-sidebar-topics'\nimport blog from 'starlight-blog'
    export default { ${astro} integrations: [starlight({ title: 'Kettle', ${options} })] }`,
})

test('pages keep their slugs, and redirects their targets', async () => {
  const { urls, redirectOf, read, notes } = await buildOutline(
    {
      ...config('plugins: [blog()]', "redirects: { '/old': { destination: '/own/' }, '/v1/[...rest]': '/[...rest]' },"),
      ...pagesIn(DOCS, 'index', 'My Guide/01-V1.2', 'api/README'),
      [`${DOCS}/a.md`]: page('slug: own'),
      'public/a.svg': SVG,
    },
    DOCS,
  )
  expect(urls.toSorted()).toEqual(['/', '/api/readme/', '/my-guide/01-v12/', '/own/'])
  expect([redirectOf('/old/'), read('/a.svg')]).toEqual(['/own/', SVG])
  expect(notes).toEqual([
    expect.stringContaining('has a parameter'),
    expect.stringContaining('"starlight-blog" is not run'),
  ])
})

test.each([
  ['plugins: [blog()]', [':4: warning: the directive ":badge"', ':6: warning: the directive "::video"']],
  ['', []],
])('with "%s", a directive is reported only if a plugin may render it', async (options, warnings) => {
  const body = 'A :badge[new] :badge[old] `:code[x]` \\:text[x] a:b[0]\n\n::video{#id}\n\n:::note[Title]\nx\n:::'
  const { problems } = await buildOutline({ ...config(options), [`${DOCS}/a.md`]: page('title: A', body) }, DOCS)
  expect(problems).toEqual(warnings.map((start) => expect.stringContaining(start)))
})

test('autogenerate orders by sidebar.order, then by slug', async () => {
  const { at } = await buildOutline(
    {
      ...config(
        "sidebar: ['z', { label: 'Care', autogenerate: { directory: 'care' } }, { label: 'Out', link: 'https://example.com' }]",
      ),
      ...pagesIn(DOCS, 'z', 'care/b', 'care/a', 'care/lid/x'),
      [`${DOCS}/care/lid/y.md`]: page('title: y\nsidebar: { order: 1, label: Why }'),
      [`${DOCS}/care/c.md`]: page('title: c\nsidebar: { hidden: true }'),
    },
    DOCS,
  )
  expect(at('/z/').sidebar).toBe('[z][Care[lid[Why][x]][a][b]][Out]')
})

test('each topic is a sidebar', async () => {
  const list = "[{ label: 'One', link: '/a/', items: ['a'] }, { label: 'Two', link: '/b/', items: ['b'] }]"
  const { at } = await buildOutline({ ...config(`plugins: [topics(${list})]`), ...pagesIn(DOCS, 'a', 'b') }, DOCS)
  expect([at('/a/').sidebar, at('/b/').sidebar]).toEqual(['[a]', '[b]'])
})

test.each([
  ["locales: { root: { lang: 'en' }, 'pt-br': { lang: 'pt-BR' } }", DOCS, '/a/'],
  ["defaultLocale: 'en', locales: { 'pt-br': { lang: 'pt-BR' }, en: {} }", `${DOCS}/en`, '/en/a/'],
])('with %s, a language falls back to the original', async (locales, folder, url) => {
  const sidebar = "[{ label: 'Start', translations: { 'pt-BR': 'Início' }, items: ['a', 'b'] }]"
  const { at, problems } = await buildOutline(
    {
      ...config(`${locales}, sidebar: ${sidebar}`),
      ...pagesIn(folder, 'index', 'a', 'b'),
      [`${DOCS}/pt-br/a.md`]: page('title: Um'),
    },
    DOCS,
  )
  expect(at(url).sidebar).toBe('[Start[a][b]]')
  expect(at('/pt-br/a/')).toMatchObject({ lang: 'pt-BR', sidebar: '[Início[Um][b]]', next: '/pt-br/b/' })
  expect(problems).toEqual([])
})

test('shows the hero, a banner and badges', async () => {
  const { read, problems } = await compileDocs(
    {
      ...config("sidebar: [{ slug: 'a', badge: 'New' }, 'b']"),
      [`${DOCS}/index.mdx`]: page(
        'title: Hi\nhero:\n  tagline: Boils <em>fast</em>\n  image: { file: ~/assets/a.svg }',
      ),
      [`${DOCS}/a.md`]: page('title: A\nbanner: { content: Mind the steam }', '\n[dead](x.md)'),
      [`${DOCS}/b.md`]: page('title: B\nsidebar: { badge: { text: Beta } }'),
      'src/assets/a.svg': SVG,
    },
    { sourceDir: DOCS },
  )
  expect(read('/')).toMatch(/ui-hero.*Boils fast.*src="[^"]*a.svg"/s)
  expect(read('/a/')).toMatch(/badge[^>]*>New<.*badge[^>]*>Beta<.*callout-note.*Mind the steam/s)
  expect(problems).toEqual([expect.stringContaining('a.md:6: warning: link to "x.md"')])
})
