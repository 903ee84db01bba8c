import { expect, test } from 'vitest'
import { DOCUSAURUS_COMPONENTS, STARLIGHT_COMPONENTS } from '../../../src/markdown/dialects/theme-components.js'
import { html, render } from '../rendering.js'

const shortcodes = new Set(['icon', 'children'])
const starlight = {
  file: 'docs/a.mdx',
  shortcodes,
  markdown: { components: STARLIGHT_COMPONENTS, pathAliases: { '~/': 'src' } },
}
const docusaurus = { shortcodes, markdown: { components: DOCUSAURUS_COMPONENTS, isMdx: true } }

test('cards have their icon, title, link and text', async () => {
  const cards = '<Card title="A" icon="open-book">\n*a*\n</Card>\n<LinkCard title="B" href="/b/" description="b" />'
  expect(await html(`<CardGrid>\n${cards}\n</CardGrid>`, starlight)).toBe(
    '<div class="ui-cards"><div class="card"><span class="ui-card-icon">«icon name=book-open:»</span>' +
      '<p class="ui-card-title">A</p><p><em>a</em></p></div>' +
      '<div class="card"><p class="ui-card-title"><a href="«/b/»">B</a></p><p>b</p></div></div>',
  )
})

test.each(['', '\n'])('a link button is a link, with %j before its ">"', async (gap) => {
  expect(await html(`<LinkButton href="/b/" variant="secondary"${gap}>\n  Go\n</LinkButton>`, starlight)).toMatch(
    /^<p><a href="«\/b\/»" class="button outline">\s*Go\s*<\/a><\/p>$/,
  )
})

test('<Code> shows a string or an imported file, and warns of anything else', async () => {
  const text = "import a from '~/a.txt?raw'\n\n<Code code={a} />\n\n<Code code={`two`} />\n\n<Code code={f()} />"
  const page = await render(text, { ...starlight, files: { 'src/a.txt': 'one\n' } })
  expect(page.html).toMatch(/>one<.*>two</)
  expect(page.includes).toEqual(['src/a.txt'])
  expect(page.said).toEqual(['docs/a.mdx:7: warning: the component <Code> is not run'])
})

test("Docusaurus's list of cards and its image for each scheme", async () => {
  const image = "<ThemedImage alt=\"A\" sources={{ light: useBaseUrl('/a.png'), dark: '/b.png' }} />"
  expect(await html(`<DocCardList />\n\n${image}`, docusaurus)).toMatch(
    /^«children:»<img src="«\/a.png»"[^>]*only-light[^>]*><img src="«\/b.png»"[^>]*only-dark[^>]*>$/,
  )
})

test("Vue's braces are a warning only on a site that has Vue", async () => {
  const text = '{{ "a" }} {{ count }} `{{ b }}`'
  expect((await render(text)).said).toEqual([])
  const page = await render(text, { markdown: { hasVue: true } })
  expect(page.html).toBe('<p>a {{ count }} <code>{{ b }}</code></p>')
  expect(page.said).toEqual(['docs/page.md:1: warning: the expression {{ … }} is not run'])
})
