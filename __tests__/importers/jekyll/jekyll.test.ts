import { describe, expect, test } from 'vitest'
import { compileDocs, HOME, page } from '../../support/compile.js'
import { NAV_LAYOUT, outlineOf } from '../outline.js'

const inDocs = (files) => Object.fromEntries(Object.entries(files).map(([file, text]) => [`docs/${file}`, text]))
const compile = (config, files, options) =>
  compileDocs({ ...HOME, ...inDocs({ '_config.yml': config, ...files }) }, options)
const empty = page('')

// The expected URLs and texts are what Jekyll 4.3 gives.
describe('URLs', () => {
  const config = (permalink) => `permalink: ${permalink}
timezone: America/Los_Angeles
collections:
  recipes: { output: yes }
  teas: { output: true, permalink: "/t/:title/" }
  people: { output: no }
defaults:
  - scope: { path: guide, type: pages }
    values: { permalink: "/g/:basename/" }
`
  const files = {
    'guide/02-setup.md': empty,
    'notes/01-a.md': empty,
    'notes/index.md': empty,
    'own.md': page('permalink: /bare'),
    '_recipes/01-Chai.md': empty,
    '_teas/Green Tea.md': empty,
    '_people/al.md': empty,
    '_posts/2020-01-02-Hello World.md': page('categories: News Big'),
    '_posts/2021-12-31-late.md': page('date: 2021-12-31 23:30:00 -1000'),
    '_posts/2999-01-01-future.md': empty,
    '_posts/undated.md': empty,
    'eng/_posts/2019-3-4-sub.md': empty,
  }
  test.each([
    [
      'date',
      '/notes/01-a.html /recipes/01-Chai.html /news/big/2020/01/02/Hello-World.html /2022/01/01/late.html /eng/2019/03/04/sub.html',
    ],
    [
      'pretty',
      '/notes/01-a/ /recipes/01-Chai/ /news/big/2020/01/02/Hello-World/ /2022/01/01/late/ /eng/2019/03/04/sub/',
    ],
    [
      '/:year/W:week/:y_day/:short_month/:slug',
      '/notes/01-a /recipes/01-Chai /2020/W01/002/Jan/hello-world /2022/W52/001/Jan/late /2019/W10/063/Mar/sub',
    ],
  ])('with the permalink %s', async (permalink, expected) => {
    const { urls, problems } = await compile(config(permalink), files)
    expect(urls.toSorted()).toEqual(
      ['/', '/g/02-setup/', '/notes/', '/bare', '/t/Green-Tea/', ...expected.split(' ')].sort(),
    )
    expect(problems).toEqual([])
  })

  test('redirect_to makes a redirect of a page, and redirect_from one to it', async () => {
    const { read, urls } = await compile('', {
      'chat.html': page('permalink: /chat/\nredirect_to: https://example.com/chat'),
      'new.md': page('redirect_from: [/old.html]'),
    })
    expect(urls).toEqual(['/', '/new.html'])
    expect(read('/chat/')).toContain('url=https://example.com/chat')
    expect(read('/old.html')).toContain('url=/new.html')
  })
})

test('it publishes the files that Jekyll does, and tells of those that it cannot', async () => {
  const { urls, read, notes } = await compile(
    'exclude: [scratch, "*.tmp.*"]\ninclude: [_extra]\nplugins: [jekyll-feed, jekyll-scholar]',
    {
      'scratchy/plan.md': empty,
      'a/b.tmp.md': empty,
      'a/c.tmp.txt': 'x',
      '_extra/e.md': empty,
      'hidden.md': page('published: false'),
      'img/kept.txt': 'kept',
      'static.html': '{{ page.title }}',
      'listed.html': page('title: T\nlayout: fancy', '<ul>\n\n    <li>*{{ page.title }}*</li>\n</ul>'),
      'Gemfile.lock': '',
      'style.scss': page('', 'a { b: c }'),
    },
  )
  expect(urls.toSorted()).toEqual(['/', '/_extra/e.html', '/listed.html'])
  expect(['img/kept.txt', 'static.html', 'a/c.tmp.txt', 'Gemfile.lock', '_config.yml', 'style.scss'].map(read)).toEqual(
    ['kept', '{{ page.title }}', ...Array(4)],
  )
  expect(read('listed.html')).toContain('    <li>*T*</li>')
  expect(notes).toEqual([
    expect.stringMatching(/^docs\/_config.yml:3: note: the plugin "jekyll-scholar" is not run/),
    expect.stringMatching(/^docs\/style.scss:1: note: "style.scss" is not published/),
  ])
})

describe('Liquid', () => {
  const config = `title: Old
title: Kettle
url: https://example.com
baseurl: /kettle
collections: [people]
defaults:
  - values: { who: all, deep: { a: 1, b: 2 } }
  - scope: { path: index.md }
    values: { deep: { b: 3 } }
`
  const files = {
    '_data/model.yml': 'litres: 1.7\nsold: no',
    '_data/more/rows.csv': 'name,n\n"a, ""b""",1\n',
    '_includes/say.html': '{{ include.text }} {{ include.n | plus: 1 }}',
    '_people/al.md': page('name: Al', 'Likes **{{ site.title }}**.'),
    '_posts/2020-01-02-first-boil.md': page('tags: a b', 'One *two*.\n\nMore.'),
    'part.txt': 'beside',
    'wind.md': page('title: Wind'),
  }
  const CASES = [
    ['{{ site.title }} {{ page.who }} {{ page.deep.a }}{{ page.deep.b }}', 'Kettle all 13'],
    [
      '{{ site.data.model.litres }}{% if site.data.model.sold %}!{% endif %} {{ site.data.more.rows[0].name }}',
      '1.7 a, "b"',
    ],
    ['{% include say.html text="a b" n=page.n %} {% include_relative part.txt %}', 'a b 8 beside'],
    ['{{ site.people[0].name }} {{ site.people[0].content | strip_html | strip }}', 'Al Likes Kettle.'],
    [
      '{% for p in site.tags.b %}{{ p.title }} {{ p.date | date: "%F" }} {{ p.excerpt | strip_html | strip }}{% endfor %}',
      'First Boil 2020-01-02 One two.',
    ],
    ['{{ page.n | divided_by: 2 }} {{ page.n | divided_by: 2.0 }} {{ "/x" | relative_url }}', '3 3.5 /kettle/x'],
    ['{{ site.pages | where: "title", "Wind" | map: "url" }}', '/wind.html'],
  ]
  test('pages see the site, their fields, the data and the includes', async () => {
    const body = CASES.map(([text]) => text).join('\n\n')
    const { read, problems } = await compile(config, { ...files, 'index.md': page('n: 7', body) })
    expect([...read('/').matchAll(/<p>(.*)<\/p>/g)].map(([, text]) => text)).toEqual(CASES.map(([, text]) => text))
    expect(problems).toEqual([])
  })

  test('links to the site lead into this build, wherever it is served', async () => {
    const links = [
      '{{ site.baseurl }}{% link wind.md %}',
      '{{ "wind.html" | absolute_url }}',
      '{{ site.url }}{{ site.baseurl }}',
      '{% post_url 2020-01-02-first-boil %}',
      '/kettle/wind',
    ]
    const body = links.map((url) => `[a](${url})`).join('\n')
    const { addresses, problems } = await compile(config, { ...files, 'index.md': body }, { basePath: '/pr' })
    expect(addresses('/')).toEqual([
      '/pr/wind.html',
      '/pr/wind.html',
      '/pr/',
      '/pr/2020/01/02/first-boil.html',
      '/pr/wind.html',
    ])
    expect(problems).toEqual([])
  })

  test('a problem is reported where it was written', async () => {
    const { problems } = await compile('', {
      '_includes/list.md': '\n\n[a](gone-a.md)\n',
      'index.md': page(
        'title: Home',
        '{% include list.md %}\n[b]({% link gone-b.md %})\n{% include none.md %}\n{% avatar %}',
      ),
      'other.md': '{% avatar %}',
    })
    expect(problems).toEqual([
      expect.stringMatching(/^docs\/_includes\/list.md:3: warning: link to "gone-a.md"/),
      expect.stringMatching(/^docs\/index.md:5: warning: link to "\/gone-b.md"/),
      expect.stringMatching(/^docs\/index.md:6: warning: include of "none.md" has no target/),
      expect.stringMatching(/^docs\/index.md:7: warning: the Liquid tag "avatar" .*and on 1 more page/),
    ])
  })

  test('highlight makes a code block, also in a list', async () => {
    const { read } = await compile('', {
      'index.md': '1. Run\n\n   {% highlight text %}\nboil {{ 1 | plus: 1 }}\n   {% endhighlight %}\n2. Pour',
    })
    expect(read('/')).toMatch(/<li>\s*<p>Run<\/p>\s*<pre[^]*boil 2[^]*<\/pre>\s*<\/li>\s*<li>/)
  })
})

describe('navigation', () => {
  test("a collection is a group with its folders, and links in it start from the page's URL", async () => {
    const { read, addresses } = await compile('collections: { how_to: { output: true, permalink: /:path/ } }', {
      '_layout.html': NAV_LAYOUT,
      '_how_to/brew.md': page('title: Brew\norder: 2'),
      '_how_to/wind.md': page('title: Wind\norder: 1'),
      '_how_to/de/brew.md': page('title: Aufguss'),
      '_how_to/de/wind.md': page('title: Kabel', '[a](../brew/) [b](../brew.md)'),
    })
    expect(outlineOf(read('/'))).toBe('How To(Wind Brew De(Aufguss Kabel))')
    expect(addresses('/de/wind/').slice(-2)).toEqual(['/de/brew/', '/brew/'])
    expect([read('/_how_to/'), read('/_how_to/de/')]).toEqual([undefined, undefined])
  })

  test('parent, grand_parent and nav_order nest and order the pages', async () => {
    const { read, notes } = await compile('nav_external_links: [{ title: Shop, url: "https://example.com" }]', {
      '_layout.html': NAV_LAYOUT,
      'index.md': page('title: Home\nnav_order: 1'),
      'a.md': page('title: Teas\nnav_order: 10'),
      'b.md': page('title: Pots\nnav_order: 2'),
      'c.md': page('title: Green\nparent: Teas'),
      'd.md': page('title: Green\nparent: Pots'),
      'e.md': page('title: Sencha\nparent: Green\ngrand_parent: Teas'),
      'f.md': page('title: Secret\nnav_exclude: true'),
      'g.md': page('title: Below\nparent: Secret'),
      'h.md': page('title: Lost\nparent: Nobody'),
    })
    expect(outlineOf(read('/'))).toBe('Home Pots(Green) Teas(Green(Sencha)) Lost Shop')
    expect(read('/a.html')).toContain('<li><a href="/c.html">Green</a></li>')
    expect(notes).toEqual([expect.stringMatching(/^docs\/h.md:3: note: no page matches the parent "Nobody"/)])
  })

  test.each([
    [
      'navigation.yml',
      'main: [{ title: Top, url: /wind.html }]\ndocs:\n- { title: Start, children: [{ title: Blow, url: /wind.html }, { url: /docs/brew.html }] }',
    ],
    [
      'toc.yml',
      'toc:\n- title: Start\n  subfolderitems: [{ page: Blow, url: wind.md }, { page: Brew, url: /docs/brew/ }]',
    ],
    ['docs.yml', '- { title: Start, docs: [{ name: Blow, link: wind }, brew] }'],
  ])('_data/%s gives the sidebar', async (name, menu) => {
    const { read, problems } = await compile('collections: { docs: { output: true } }', {
      '_layout.html': NAV_LAYOUT,
      [`_data/${name}`]: menu,
      'wind.md': page('title: Wind'),
      '_docs/brew.md': page('title: Brew'),
    })
    expect(outlineOf(read('/'))).toBe('Start(Blow Brew)')
    expect(problems).toEqual([])
  })
})

test("Hexo's config is not taken for Jekyll's, and a broken one is a warning", async () => {
  expect((await compile('public_dir: public', { 'a.md': '' })).urls).toContain('/a/')
  const { urls, problems } = await compile('title: [', { 'a.md': '' })
  expect(urls).toContain('/a/')
  expect(problems).toEqual([expect.stringMatching(/^docs\/_config.yml:1: warning: the Jekyll config is not imported/)])
})
