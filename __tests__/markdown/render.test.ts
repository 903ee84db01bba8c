import fc from 'fast-check'
import { renderInline } from '../../src/markdown/render.js'
import type { Part } from '../../src/markdown/rendered.js'
import { UserError } from '../../src/problems/problems.js'
import { expect, test } from 'vitest'
import { render, show, slotsIn } from './rendering.js'

const PIECES = [
  ...['\n', '\n', '\n\n', '\n\n', ' ', '  ', '    ', '\t', '> ', '- ', '1. ', '# ', ': ', '|', '\n|-|\n', '===', '---'],
  ...[
    '*',
    '**',
    '_',
    '~~',
    '`',
    '```',
    '$',
    '$$',
    '\\',
    '[',
    ']',
    '[[',
    ']]',
    '](a.md)',
    '![',
    '[^a]',
    '[^a]: ',
    '[a]: b',
  ],
  ...[':::', '::: tip', '::: code-group', '/// tab', '///', '!!! note', '??? tip "a"', '=== "a"', '[!NOTE]', '[[toc]]'],
  ...['{#a}', '{: .note }', '{', '}', '{/*', '*/}', '*[a]: b', ':tada:', 'https://a.example', 'a@b.example', '「', '"'],
  ...[
    '<div>',
    '</div>',
    '<div markdown>',
    '<h1>',
    '</h1>',
    '<pre>',
    '</pre>',
    '<!--',
    '-->',
    '<img src=a>',
    '<a href="',
    '>',
  ],
  ...[
    '<Tabs>',
    '</Tabs>',
    '<TabItem label="a">',
    '</TabItem>',
    '<Foo>',
    '</Foo>',
    '<Foo title="',
    '<Note />',
    '<Link to="a">',
    '</Link>',
  ],
  ...[
    '{{< box >}}',
    '{{< /box >}}',
    '{{< key />}}',
    '{{< no >}}',
    '{{</* a */>}}',
    '{{#include a.md}}',
    '<<< ./a.md',
    '--8<--',
  ],
  ...[
    "import A from './a.md'",
    '<A />',
    'export const a = {',
    '<script setup>',
    '</script>',
    '\0',
    '&#0;',
    '{\uFDD00}',
    'a',
  ],
]
const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 30, size: 'max' }).map((pieces) => pieces.join(''))
const files = { 'docs/a.md': '- *a*\n\n[b](c.md)\n' }
const numRuns = 1500

test('no mix of syntaxes breaks the renderer or lets its marks out', async () => {
  await fc.assert(
    fc.asyncProperty(soup, fc.constantFrom('docs/page.md', 'docs/page.mdx'), async (text, file) => {
      const page = await render(text, { file, files })
      expect(page.said.join()).not.toContain('cannot be rendered')
      expect(JSON.stringify(structuredClone(page))).not.toMatch(/\\u0000|\uFDD0|%EF%B7%90/)
    }),
    { numRuns },
  )
})

test('no word is lost without a message', async () => {
  // These hide text by design: as a URL, a comment, an attribute, a definition or code.
  const hiding =
    /^(?:: $|\[a\]: b|\*\[a\]: b|\{\/\*|<a href="|<Foo title="|export|<script|```|<<<|::: code-group|--8<--|\{$)/
  const pieces = fc.array(fc.constantFrom(...PIECES.filter((piece) => !hiding.test(piece))), { maxLength: 20 })
  await fc.assert(
    fc.asyncProperty(pieces, pieces, async (before, after) => {
      const page = await render(`${before.join('')}\nkeepme\n${after.join('')}`, { files })
      if (page.said.length === 0) expect(page.html).toContain('keepme')
    }),
    { numRuns: 700 },
  )
})

test('a link has the same slot in the page and its Markdown copy, whatever holds it', async () => {
  const indent = (text: string, by: string) => text.replaceAll('\n', `\n${by}`)
  const containers = fc.constantFrom<(text: string) => string>(
    (text) => `> ${indent(text, '> ')}`,
    (text) => `- ${indent(text, '  ')}`,
    (text) => `!!! note\n    ${indent(text, '    ')}`,
    (text) => `Term\n:   ${indent(text, '    ')}`,
    (text) => `::: tip\n${text}\n:::`,
    (text) => `{{< box >}}\n${text}\n{{< /box >}}`,
    (text) => `<Steps>\n  ${indent(text, '  ')}\n</Steps>`,
  )
  const links = fc.constantFrom(
    '`[a](to.md)`\n[a](to.md)',
    '| a |\n|-|\n| ![a](to.md) |',
    '<p>\n<a href=to.md>',
    '## [a](to.md)',
  )
  await fc.assert(
    fc.asyncProperty(links, fc.array(containers, { maxLength: 4 }), async (link, wraps) => {
      const text = wraps.reduce((inner, wrap) => wrap(inner), link)
      const page = await render(text)
      const line = text.slice(0, text.lastIndexOf('to.md')).split('\n').length
      const urls = (parts: Part[]) => slotsIn(parts).filter(({ type }) => type === 'url')
      expect(urls(page.parts)).toMatchObject([{ written: 'to.md', line }])
      expect(urls(page.markdown)).toEqual(urls(page.parts))
    }),
    { numRuns: 300 },
  )
})

test('no text passes for a slot', async () => {
  const page = await render(
    '[a](b) \u00000\u0000 &#0;0&#0; {\uFDD00} &#xFDD0; $\\char0 0\\char0$ <a title="&#0;0&#0;" href=//c>',
  )
  expect(slotsIn(page.parts)).toHaveLength(1)
})

test.each([
  ['quotes', `${'> '.repeat(20_000)}a`],
  ['lists', `${'- '.repeat(20_000)}a`],
  ['emphasis', `${'*'.repeat(1000)}a${'*'.repeat(1000)}`],
  ['containers', '::: tip\n'.repeat(1000)],
  ['shortcodes', 'a {{< box >}}'.repeat(1000) + '{{< /box >}}'.repeat(1000)],
  ['components', '<Tabs>'.repeat(20_000) + '</Tabs>'],
])('%s that are nested too deeply are refused', async (_, text) => {
  expect((await render(text)).said).toContainEqual(
    expect.stringMatching(/^docs\/page.md:\d+: error: .*nested more than 100/),
  )
})

test('a page that is too large is refused', async () => {
  expect((await render('a'.repeat(10_000_001))).problems).toMatchObject([
    { severity: 'error', file: 'docs/page.md', message: expect.stringContaining('too large') },
  ])
})

test('a file that may not be read is a problem, not a rejection', async () => {
  const readFile = () => {
    throw new UserError('it is not text', { file: 'docs/a.md' })
  }
  expect((await render('{{#include a.md}}', { readFile })).problems).toMatchObject([
    { file: 'docs/a.md', message: 'it is not text' },
  ])
})

test('renderInline leaves out the paragraph, unless there are several', () => {
  const inline = (text: string) => show(renderInline({ text, file: 'config.toml', firstLine: 1 }).html)
  expect(inline('© *Us* [terms](terms.md)')).toBe('© <em>Us</em> <a href="«terms.md»">terms</a>')
  expect(inline('a\n\nb')).toBe('<p>a</p>\n<p>b</p>')
})

test('a page may have more blocks than a function may have arguments', async () => {
  const page = await render('---\n'.repeat(150_000))
  expect([page.said, page.html.length]).toEqual([[], '<hr>'.length * 150_000])
})
