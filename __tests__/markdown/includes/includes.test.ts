import { expect, test } from 'vitest'
import { html, render } from '../rendering.js'

const files = {
  'docs/parts/_a.md': '---\ntitle: A\n---\nShared [link](b.md)\n',
  'docs/_long.md': '# One\n\nfirst\n\n## Two\n\nsecond\n\n# Three\n',
  'code/run.x': [
    'one',
    '  // #region vite',
    '  two',
    '  // #endregion',
    '// ANCHOR: book',
    'three',
    '// ANCHOR_END: book',
    '# --8<-- [start:docs]',
    'four',
    '# --8<-- [end:docs]',
  ].join('\n'),
}

test.each([
  '<!--@include: ./parts/_a.md-->',
  '<!-- @include: @/parts/_a.md -->',
  '{{#include parts/_a.md}}',
  '--8<-- "docs/parts/_a.md"',
  '--8<-- "parts/_a.md"',
  '--8<--\ndocs/parts/_a.md\n; docs/skipped.md\n--8<--',
  "import Part from './parts/_a.md'\n\n<Part />",
])('%j includes a file, whose links are its own', async (text) => {
  const page = await render(`${text}\n\n[after](c.md)`, { files })
  expect(page.html).toBe('<p>Shared <a href="«b.md»">link</a></p><p><a href="«c.md»">after</a></p>')
  expect(page.urls).toEqual(['link b.md docs/parts/_a.md:4', `link c.md docs/page.md:${text.split('\n').length + 2}`])
  expect(page.twin.trim()).toMatch(/^Shared \[link\]\(«b.md»\)\s+\[after\]/)
  expect(page.includes).toContain('docs/parts/_a.md')
})

test.each([
  ['{{#include ../code/run.x:1}}', 'one'],
  ['{{#include ../code/run.x::1}}', 'one'],
  ['{{#include ../code/run.x:book}}', 'three'],
  ['{{#rustdoc_include ../code/run.x:6:6}}', 'three'],
  ['--8<-- "code/run.x:docs"', 'four'],
  ['--8<-- "code/run.x:1:1,6:6"', 'one\nthree'],
  ['<!--@include: ../code/run.x{9,9}-->', 'four'],
  ['\\{{#include a}}', '{{#include a}}'],
  [';--8<-- "a"', '--8&lt;-- &quot;a&quot;'],
])('%j in a fence', async (text, code) => {
  expect(await html(`~~~x\n${text}\n~~~`, { files })).toBe(`<pre><code class="language-x">${code}</code></pre>`)
})

test('"<<<" shows a file as code', async () => {
  expect((await render('<<< @/../code/run.x#vite{1} [Run]', { files })).twin).toBe('```x {1} [Run]\ntwo\n```')
})

test("a heading's id selects its section", async () => {
  expect(await html('<!--@include: ./_long.md#two-->', { files })).toBe('<p>second</p>')
})

test('included lines keep the indentation of their place', async () => {
  expect(await html('- {{#include a.md}}\n- c', { files: { 'docs/a.md': 'a\n\nb' } })).toBe(
    '<ul><li><p>a</p><p>b</p></li><li><p>c</p></li></ul>',
  )
})

test('a fence in included code does not end the block', async () => {
  expect(await html('```\n{{#include a.md}}\n```', { files: { 'docs/a.md': '```\n*a*\n```' } })).toBe(
    '<pre><code>```\n*a*\n```</code></pre>',
  )
})

test.each([
  '`{{#include parts/_a.md}}`',
  '```md\n<!--@include: ./parts/_a.md-->\n<<< ./a.js\n--8<-- "a"\n```',
  '<<<<<<< HEAD',
])('%j includes nothing', async (text) => {
  const page = await render(text, { files })
  expect([page.twin, page.said]).toEqual([text, []])
})

test('what is missing is a warning, and is watched', async () => {
  const page = await render(
    '{{#include gone.md}}\n{{#include _long.md:part}}\n{{#include _long.md:99}}\n{{#include ../../out.md}}',
    { files },
  )
  expect(page.said).toEqual([
    'docs/page.md:1: warning: include of "gone.md" has no target',
    'docs/page.md:2: warning: include of "_long.md" finds no region "part"',
    'docs/page.md:3: warning: include of "_long.md" finds none of its lines',
    'docs/page.md:4: warning: include of "../../out.md" has no target',
  ])
  expect(page.includes).toEqual(['docs/gone.md', 'docs/_long.md'])
})

test('a cycle is an error', async () => {
  const page = await render('{{#include a.md}}', {
    files: { 'docs/a.md': 'a\n{{#include page.md}}', 'docs/page.md': 'x' },
  })
  expect(page.said).toEqual(['docs/a.md:2: error: "docs/page.md" includes itself'])
})

test.each([
  ['too deep', (next: string) => `{{#include ${next}}}`, /nested more than 20/],
  [
    'too many',
    (next: string) => (next.length > 9 ? 'x' : `{{#include ${next}}}\n`.repeat(9)),
    /more than 2000 includes/,
  ],
  ['too large', (next: string) => `${'x'.repeat(4e6)}\n{{#include ${next}}}`, /too large/],
])('includes that are %s are refused', async (_, content, message) => {
  const page = await render('{{#include a}}', { readFile: (path) => content(`${path.slice('docs/'.length)}a`) })
  expect(page.said).toEqual([expect.stringMatching(message)])
})
