import { expect, test } from 'vitest'
import { compileDocs, HOME, page } from '../support/compile.js'

const siteUrl = 'https://example.com/w'
const site = (files) => compileDocs({ ...HOME, 'docs/g/a.md': page('description: About'), ...files }, { siteUrl })
const BULLET = `- [A](<${siteUrl}/g/a.md>): About\n`

test.each([
  ['{{< callout type="tip" >}}\nSee [[A]].\n{{< /callout >}}', `**Tip**\n\nSee [A](${siteUrl}/g/a/).\n`],
  ['- x\n  {{< callout >}}\n  y\n  {{< /callout >}}', '- x\n  **Note**\n\n  y\n'],
  [
    '{{< tabs >}}\n{{< tab label="A" >}}\na\n{{< /tab >}}\n{{< tab label="B" >}}\nb\n{{< /tab >}}\n{{< /tabs >}}',
    '**A**\n\na\n\n**B**\n\nb\n',
  ],
  ['{{< card title="T" link="a.md" icon="rocket" >}}b{{< /card >}}', `**[T](${siteUrl}/g/a/)**\n\nb\n`],
  ['Now {{< badge text="new" />}}{{< icon name="rocket" />}}.', 'Now new.\n'],
  ['{{< cards >}}\n- a\n{{< /cards >}}\nAfter.', '- a\n\nAfter.\n'],
  ['{{< children />}}', BULLET],
  ['{{< steps >}}own{{< /steps >}}', `<a href="${siteUrl}/g/a/">own</a>\n`],
])('a twin says in Markdown what %j shows', async (body, twin) => {
  const built = await site({
    'docs/g/index.md': body,
    'docs/_shortcodes/steps.html': '<a href="a.md">{{ .Inner }}</a>',
  })
  expect([built.problems, built.read('g.md')]).toEqual([[], `# G\n\n${twin}`])
})

test('the Markdown copies of a home page and an overview hold what their layouts show', async () => {
  const built = await site({
    'docs/index.md': page(
      'layout: home\nhero: { title: W, subtitle: Quick, actions: [{ text: Go, link: /g/ }] }\nfeatures: [{ title: Fast, details: Very }]',
    ),
    'docs/g/index.md': page('layout: overview', 'Intro.'),
  })
  expect(built.read('index.md')).toBe(`# W\n\nQuick\n\n- [Go](${siteUrl}/g/)\n\n- Fast: Very\n`)
  expect(built.read('g.md')).toBe(`# G\n\nIntro.\n\n${BULLET}`)
})

test("sitemap.md puts a section's pages below its name", async () => {
  const built = await site({ 'docs/config.toml': '[[sections]]\nsource = "g"\ntitle = "Guide"' })
  expect(built.read('sitemap.md')).toContain(`\n- Guide\n  ${BULLET}`)
})
