import fc from 'fast-check'
import { parseDocument, DomUtils } from 'htmlparser2'
import { runInNewContext } from 'node:vm'
import { remark } from 'remark'
import remarkGfm from 'remark-gfm'
import remarkHtml from 'remark-html'
import { expect, test } from 'vitest'
import { BuildCache } from '../../src/pipeline/cache.js'
import { createRenderer } from '../../src/markdown/render.js'
import { call, compileWith } from './support.js'

const V = call('PUBLIC_V')
const build = (page, value, files = {}, options = {}) =>
  compileWith({ PUBLIC_V: value }, { 'docs/index.md': page, ...files }, options)

const pieces = ['*a*', '_', '<b>', '`', '```', '\n', '{{< x >}}', '"', "'", '&amp;', '\\', '[a](b)', '|', '# ', ' ']
const hostile = fc
  .array(fc.constantFrom(...pieces, '$&', ':tada:', '</script>', '~~a~~', '- ', '1. '), { maxLength: 6 })
  .map((list) => `${list.join('')}z`)

async function render(text, value) {
  const env = { values: { PUBLIC_V: value }, secrets: [] }
  const renderer = createRenderer({ docsFolder: '', readFile: () => undefined, shortcodes: new Set(), env })
  const { html, markdown, problems } = await renderer({ text, file: 'a.md', firstLine: 1 })
  expect(problems).toEqual([])
  return { html: html.join(''), twin: markdown.join('') }
}

function reading(html) {
  const document = parseDocument(html)
  const elements = DomUtils.findAll(({ name }) => name !== 'span', document.children)
  return { elements, names: elements.map(({ name }) => name), text: collapse(DomUtils.textContent(document)) }
}
const collapse = (text) => text.replace(/\s+/g, ' ').trim()

test.each([
  [V, ['p']],
  [`## ${V}`, ['h2']],
  [`\`${V}\``, ['p', 'code']],
  [`> \`\`\`js\n> ${V}\n> \`\`\``, ['blockquote', 'pre', 'code']],
  [`<div>${V}</div>`, ['div']],
])('any value is text in %j, and in its twin', async (page, names) => {
  const oracle = remark().use(remarkGfm).use(remarkHtml, { sanitize: false })
  await fc.assert(
    fc.asyncProperty(hostile, async (value) => {
      const { html, twin } = await render(page, value)
      for (const made of [html, String(oracle.processSync(twin))]) {
        const seen = reading(made)
        expect([seen.names.filter((name) => name !== 'figure'), seen.text]).toEqual([names, collapse(value)])
      }
    }),
    { numRuns: 60 },
  )
})

test('any value stays within an attribute, quoted or not, and within a string of a script', async () => {
  const page = `<div title=${V} lang='${V}' onclick="a = '${V}'"></div>\n\nIn a line: <script>a = "${V}"</script>`
  await fc.assert(
    fc.asyncProperty(hostile, async (value) => {
      const [div, , script] = reading((await render(page, value)).html).elements
      expect(div.attribs).toEqual({ title: value, lang: value, onclick: expect.any(String) })
      for (const code of [div.attribs.onclick, DomUtils.textContent(script)]) expect(runInNewContext(code)).toBe(value)
    }),
    { numRuns: 30 },
  )
})

test('an address is completed, and then resolved like any other', async () => {
  const page = `[a](${V}.md) [b](${call('BASE_URL')}${V}/) [c][c] https://example.com/${V}/d <a href="${V}.md">e</a>
[f](${call('SITE')}/f)\n\n[c]: https://example.com/${V}`
  const { addresses, read, problems } = await build(
    page,
    'guide',
    { 'docs/guide.md': 'a' },
    { siteUrl: 'https://a.example/w' },
  )
  const guide = '/w/guide/'
  expect(problems).toEqual([])
  expect(addresses('/').slice(1)).toEqual([
    guide,
    guide,
    'https://example.com/guide',
    'https://example.com/guide/d',
    guide,
    'https://a.example/w/f',
  ])
  expect(read('index.md')).toContain('[a](https://a.example/w/guide/)')
  expect(read('index.md')).toContain('[f](https://a.example/w/f)')
  expect((await build(`\n[a](${V}.md)`, 'gone')).problems).toEqual([
    expect.stringContaining(':2: warning: link to "gone.md"'),
  ])
})

test.each([
  [`[a](${V})`, 'javascript:a()'],
  [`[a](java${V})`, 'script:a()'],
  [`[a]\n\n[a]: ${V}`, 'data:text/html,a'],
  [`<a href="${V}">a</a>`, ' Java\tScript:a()'],
  [`<form action=${V}></form>`, 'javascript:a()'],
  [`[a](https://example.com){: href="${V}" }`, 'javascript:a()'],
])('%j cannot become a script', async (page, value) => {
  expect((await build(page, value)).problems).toContainEqual(expect.stringMatching(/error: a variable turns this URL/))
})

test.each([`<div ${V}="a">`, `<div>\n<${V}>`])('%j cannot name markup', async (page) => {
  expect((await build(page, 'script')).problems).toEqual([expect.stringContaining('cannot name an HTML element')])
})

test('reaches titles, ids, includes, arguments and search', async () => {
  const { read, titleOf, problems } = await build(
    `# Widget ${V}\n\n--8<-- "_part.md"\n\n{{< s a="v${V}" />}}`,
    '1.10',
    {
      'docs/_part.md': `Part ${V}`,
      'docs/_shortcodes/s.html': '<i>{{ .Get "a" }}</i>',
    },
  )
  expect([problems, titleOf('/')]).toEqual([[], 'Widget 1.10'])
  for (const html of ['id="widget-110"', '<p>Part 1.10</p>', '<i>v1.10</i>']) expect(read('/')).toContain(html)
  expect(read('_search.json')).toContain('Part 1.10')
})

test('an escaped call is shown, and a wrong one is reported with its line', async () => {
  expect((await build('`{{</* env name="A" /*/>}}`', '')).read('index.md')).toContain(call('A'))
  expect((await build(`\n${call('HOME')}\n{{< env "A" >}}`, '')).problems).toEqual([
    expect.stringContaining('index.md:2: error: the variable HOME is not declared'),
    expect.stringContaining('index.md:3: warning: the call of the shortcode "env" stays as text'),
  ])
})

test('the cache notices a changed value', async () => {
  const cache = new BuildCache()
  for (const value of ['one', 'two']) expect((await build(V, value, {}, { cache })).read('/')).toContain(`<p>${value}`)
})

test("values count towards the page's size limit", async () => {
  const { problems } = await build(V.repeat(2000), 'a'.repeat(500_000))
  expect(problems).toEqual([expect.stringMatching(/^docs\/index.md:1: error: the page is too large/)])
})
