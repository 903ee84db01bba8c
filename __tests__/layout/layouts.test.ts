import { expect, test } from 'vitest'
import { compileDocs, HOME, page } from '../support/compile.js'

const render = async (layout, files = {}, url = '/', options = {}) => {
  const built = await compileDocs({ ...HOME, 'docs/_layout.html': layout, ...files }, options)
  expect(built.problems).toEqual([])
  return built.read(url)
}

test("a site's own empty block is not filled by the built-in partial of that name", async () => {
  expect(await render('[{{ block "footer" . }}{{ end }}]', { 'docs/config.toml': 'footer_text = "x"' })).toBe('[]')
})

test('a partial is found by its name, and can fill a block', async () => {
  const files = { 'docs/_partials/a.html': 'A', 'docs/_partials/head.html': 'H' }
  expect(await render('{{ template "a" . }}{{ block "head" . }}{{ end }}', files)).toBe('AH')
})

test("the built-in landing applies to a site's own base", async () => {
  const html = await render('own {{ block "content" . }}{{ end }}', {
    'docs/index.md': page('layout: landing', 'text'),
  })
  expect(html).toMatch(/^own .*class="hero".*text/s)
})

test.each(['docs/_layout.unused.html', 'docs/_shortcodes/unused.html', 'docs/_partials/unused.html'])(
  'a fault in %s is an error',
  async (file) => {
    const { problems } = await compileDocs({ ...HOME, [file]: '\n{{ if }}' })
    expect(problems).toEqual([expect.stringContaining(`${file}:2: error`)])
  },
)

test("a shortcode's fault gives the page's line and its own", async () => {
  const { problems } = await compileDocs({
    'docs/_shortcodes/s.html': '\n{{ .Page.Titel }}',
    'docs/a.md': '\n\n{{< s />}}',
  })
  expect(problems).toEqual([
    'docs/a.md:3: error: shortcode "s" fails at s.html:2: no field "Titel". Did you mean "Title"?',
  ])
})

test("a generated page falls back to the built-in layout if the site's cannot render it", async () => {
  const files = { 'docs/index.md': page('note: x') }
  expect(await render('{{ safeHTML .Extra.note }}', files, '/404.html')).toContain('Page not found')
})

test('.Pages is newest first, then by title, without the home page', async () => {
  const files = {
    'docs/a.md': '# b',
    'docs/b.md': '# Z',
    'docs/01-n/c.md': page('date: 2026-01-01'),
    'docs/01-n/d.md': page('date: 2026-02-01\nx: 1'),
  }
  const layout =
    '{{ range .Pages }}{{ .Title }},{{ .Section }},{{ formatDate .Date }},{{ .Extra.x }}{{ .Extra.date }};{{ end }}'
  expect(await render(layout, files)).toBe('D,n,February 1, 2026,1;C,n,January 1, 2026,;Z,,,;b,,,;')
})

test('.Extra keeps the types of YAML, dates too', async () => {
  const files = { 'docs/index.md': page('n: 2\nday: 2026-03-05\nquoted: "2026-03-05"') }
  expect(
    await render(
      '{{ if gt .Extra.n 1 }}{{ .Extra.day.Format "2 Jan" }}, {{ formatDate .Extra.day }}, {{ .Extra.quoted }}{{ end }}',
      files,
    ),
  ).toBe('5 Mar, March 5, 2026, 2026-03-05')
})

test('.Data holds each file of _data by name', async () => {
  const files = { 'docs/_data/a.yml': 'x: 1', 'docs/_data/b.json': '[2]', 'docs/_data/in/c.toml': 'x = 3' }
  expect(await render('{{ .Data.a.x }}{{ index .Data.b 0 }}{{ .Data.in.c.x }}{{ .Data.none }}', files)).toBe('123')
})

test("the config's addresses get the base path", async () => {
  const files = {
    'docs/a.md': '',
    'docs/logo.svg': '<svg></svg>',
    'docs/config.toml':
      'logo = "logo.svg"\nfooter_text = "[a](a.md)"\ndisable_moat_citation = true\n[[topnav]]\nurl = "/a/"',
  }
  const layout = '{{ .Footer }} {{ .LogoURL }} {{ .LogoInline }} {{ range .TopNav }}{{ .URL }} {{ .Href }}{{ end }}'
  expect(await render(layout, files, '/', { basePath: '/w' })).toBe(
    '<a href="/w/a/">a</a> /w/logo.svg <svg></svg> /a/ /w/a/',
  )
})

test('an address in the front matter is checked at its line', async () => {
  const { problems } = await compileDocs({
    'docs/_layout.html': '{{ with .Extra.next }}{{ $.Link .to }}{{ end }}',
    'docs/a.md': page('next:\n  to: gone.md'),
  })
  expect(problems).toEqual(['docs/a.md:3: warning: link to "gone.md" has no target'])
})

test.each([
  [108, '<b class="sr-only">'],
  [32, '<b>'],
])('beside a logo that is %d wide and 32 high, the name is %s', async (width, name) => {
  const built = await compileDocs({
    'docs/index.md': '',
    'docs/logo.svg': `<svg viewBox="0 0 ${width} 32"></svg>`,
    'docs/config.toml': 'logo = "logo.svg"',
    'docs/_layout.html': '{{ template "navbar" . }}',
  })
  expect(built.read('/')).toContain(name)
})

test('a base layout that cannot be parsed is one error', async () => {
  const { problems } = await compileDocs({ ...HOME, 'docs/_layout.html': '{{ if }}' })
  expect(problems).toEqual(['docs/_layout.html:1: error: a value is missing after "if"'])
})
