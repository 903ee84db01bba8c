import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { textOf } from '../../src/html/text.js'
import { compileDocs, HOME, page } from '../support/compile.js'

const themed = (files, options) => compileDocs({ ...HOME, 'docs/_layout.html': null, ...files }, options)
const mainOf = (html) => html.slice(html.indexOf('<main'))

test.each([
  ['default', ['sidebar', 'outline', 'breadcrumbs', 'pagination']],
  ['minimal', ['outline']],
  ['wide', ['sidebar', 'breadcrumbs', 'pagination']],
  ['info', []],
  ['landing', ['sidebar']],
  ['home', []],
])('the parts of %s', async (layout, parts) => {
  const { read } = await themed({ 'docs/a.md': page(`layout: ${layout}`, '# A\n\n## Part') })
  const html = read('/a/')
  const shown = ['sidebar', 'outline', 'breadcrumbs', 'pagination'].filter((part) => html.includes(`"ui-${part}"`))
  expect(shown).toEqual(parts)
  expect(html.match(/<h1/g)).toHaveLength(1)
  expect(html).not.toMatch(/ style=|<style|<script>/)
})

test('a variant replaces all that belongs to the content, between the container and the footer', async () => {
  const { read } = await themed({
    'docs/_layout.poster.html': '{{ define "content" }}poster{{ end }}',
    'docs/a.md': page('layout: poster', '## Part'),
  })
  expect(read('/a/')).toMatch(/<main[^>]*>\s*<div class="container">\s*poster\s*<footer/)
})

test('every partial works in a layout that has nothing else', async () => {
  const partials = ['navbar', 'sidebar', 'outline', 'breadcrumbs', 'pagination', 'footer', 'search', 'seo', 'assets']
  const { read, problems } = await compileDocs({
    ...HOME,
    'docs/_layout.html': partials.map((name) => `{{ template "${name}" . }}`).join('<hr>'),
    'docs/a.md': '## Part',
  })
  expect(problems).toEqual([])
  expect(
    read('/a/')
      .split('<hr>')
      .map((part) => /<(\w+)/.exec(part)[1]),
  ).toEqual(['header', 'nav', 'nav', 'nav', 'nav', 'footer', 'button', 'link', 'script'])
})

test('the top bar leads to the docs from pages without a sidebar, unless the site has filled it', async () => {
  const files = { 'docs/index.md': page('layout: home'), 'docs/about.md': 'x', 'docs/guide/a.md': 'x' }
  expect((await themed(files)).read('/')).toMatch(/href="\/guide\/a\/">Docs<.*href="\/guide\/a\/">Get started</s)
  const filled = await themed({ ...files, 'docs/config.toml': '[[topnav]]\ntitle = "About"\nurl = "/about/"' })
  expect(filled.read('/')).not.toContain('>Docs<')
})

test("a folder's cards have each page's description, and the titles in a folder that has no page", async () => {
  const { read } = await themed({
    'docs/api/a.md': page('description: About tokens'),
    'docs/api/more/b.md': '# Bee',
    'docs/api/more/c.md': '# Sea',
  })
  expect(textOf(mainOf(read('/api/')))).toContain('API A About tokens More Bee · Sea')
})

describe('home', () => {
  const home = (fields, files = {}) =>
    themed(
      { 'docs/index.md': page(`layout: home\n${fields}`, '# Widget\n\nBody.'), 'docs/a.md': 'x', ...files },
      { basePath: '/w' },
    )

  test("takes VitePress's spellings", async () => {
    const { read, problems } = await home(
      `hero:
  { name: Widget, text: Small, tagline: "<b>Quick", image: { light: l.png, dark: d.png, alt: Logo },
    actions: [{ theme: alt, text: Read, link: /a }, { theme: brand, text: Go, link: a.md }] }
features:
  - { icon: 🧩, title: One, details: First, link: /a, linkText: More }
  - { icon: { src: l.png }, title: Two }
  - { icon: '<svg id="own"></svg>', title: Three }`,
      { 'docs/l.png': 'l', 'docs/d.png': 'd' },
    )
    const html = mainOf(read('/'))
    expect(problems).toEqual([])
    expect(textOf(html)).toContain('Widget Small <b>Quick Read Go 🧩 One First More Two Three Body.')
    expect(html).toMatch(/outline" href="\/w\/a\/">Read.*large" href="\/w\/a\/">Go/)
    expect(html).toContain('<img src="/w/d.png" alt="Logo" class="only-dark">')
    expect(html).toContain('<svg id="own">')
  })

  test('warns of a dead link and an unknown icon at their lines', async () => {
    const { problems } = await home('features:\n  - title: A\n    icon: rockt\n    link: nowhere.md')
    expect(problems).toEqual([
      expect.stringMatching(/index.md:5: warning: there is no icon "rockt". Did you mean "rocket"/),
      expect.stringMatching(/index.md:6: warning: link to "nowhere.md"/),
    ])
  })

  test('renders front matter of any shape', async () => {
    const key = fc.constantFrom('title', 'name', 'image', 'actions', 'link', 'text', 'icon', 'src', 'light', 'dark')
    const leaf = fc.constantFrom(null, true, 1.5, '', 'a.md', '"><i id=x>')
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 3 },
        leaf,
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(key, tie('value'), { maxKeys: 4 }),
      ),
    }))
    const fields = fc.sample(fc.tuple(value, value), 60).map(([hero, features]) => ({ layout: 'home', hero, features }))
    const { read, problems } = await themed(
      Object.fromEntries(fields.map((data, at) => [`docs/p${at}.md`, page(JSON.stringify(data))])),
    )
    expect(problems.filter((problem) => problem.includes(': error:'))).toEqual([])
    for (const at of fields.keys()) expect(mainOf(read(`/p${at}/`))).not.toMatch(/<i id=x|\[object|map\[/)
  })
})

describe('shortcodes', () => {
  const content = async (text, files = {}) => {
    const { read, problems } = await compileDocs({
      'docs/_layout.html': '{{ .Content }}',
      'docs/index.md': text,
      ...files,
    })
    return { html: read('/').replaceAll('\n', ''), problems }
  }

  test.each([
    ['{{< callout type="danger" >}}\nText\n{{< /callout >}}', '::: danger\nText\n:::'],
    ['{{< callout type="Bug" >}}\nText\n{{< /callout >}}', '::: caution\nText\n:::'],
    ['{{< callout type="details" title="Why" >}}\nText\n{{< /callout >}}', '::: details Why\nText\n:::'],
    ['{{< tabs >}}\n{{< tab label="A" >}}\nText\n{{< /tab >}}\n{{< /tabs >}}', '=== "A"\n    Text'],
  ])('%j gives what Markdown gives', async (call, markdown) => {
    expect(await content(call)).toEqual(await content(markdown))
  })

  test("a card's link is resolved, and an unknown icon is a warning", async () => {
    const { html, problems } = await content('\n{{< card title="A" link="a.md" icon="nope-nope" />}}', {
      'docs/a.md': 'x',
    })
    expect(html).toContain('<a href="/a/">A</a>')
    expect(problems).toEqual([expect.stringContaining('index.md:2: warning: there is no icon "nope-nope"')])
  })

  test('a form posts to the configured address with the key of the site, and warns where there is none', async () => {
    const { html } = await content('{{< form />}}', { 'docs/config.toml': '[form]\naction = "https://x.test/f?a&b"' })
    expect(html).toContain('action="https://x.test/f?a&amp;b"><input type="hidden" name="site-key" value="">')
    expect((await content('{{< form />}}')).problems).toEqual([
      expect.stringMatching(/index.md:1: warning: .*\[form\]/),
    ])
  })
})
