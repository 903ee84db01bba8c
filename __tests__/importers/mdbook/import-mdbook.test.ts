import { expect, test } from 'vitest'
import { compileDocs } from '../../support/compile.js'

const SUMMARY = '[Start](start.md)\n\n- [Part](part/README.md)\n  - [Filling](part/_fill.md)\n'
const CHAPTERS = {
  'src/SUMMARY.md': SUMMARY,
  'src/start.md': '# Start',
  'src/part/README.md': '',
  'src/part/_fill.md': '## Filling\n### Щи',
}
const build = (toml, files = {}, options = {}) =>
  compileDocs({ 'book.toml': toml, ...CHAPTERS, ...files }, { sourceDir: 'src', ...options })
const redirectAt = (built, url) => /url=([^"]*)/.exec(built.read(url))?.[1]

test('chapters keep their URLs and anchors, and the root leads to the first', async () => {
  const built = await build(
    '[book]\ntitle = "Kettle"\n[output.html.redirect]\n"/part/old.html" = "../start.html#start"',
  )
  expect([built.site.name, built.urls.sort(), built.problems]).toEqual([
    'Kettle',
    ['/part/', '/part/_fill.html', '/start.html'],
    [],
  ])
  expect(['/', '/start/', '/part/old.html'].map((url) => redirectAt(built, url))).toEqual([
    '/start.html',
    '/start.html',
    '/start.html#start',
  ])
  expect(built.read('/part/_fill.html')).toMatch(/<h1 id="filling">Filling<\/h1>\s*<h2 id="Щи">/)
})

test('a link to a neighbour stays, in a preview too, and one to a missing chapter is reported', async () => {
  const files = { 'src/start.md': '[a](../std/index.html#b) [b](../gone.md)' }
  const built = await build('', files, { basePath: '/rust/book', previewPath: '/pr-preview/pr-1' })
  expect(built.addresses('/start.html')).toContain('/rust/std/index.html#b')
  expect(built.problems).toEqual([expect.stringContaining('link to "../gone.md" has no target')])
})

test('known markup is read, and the rest is reported', async () => {
  const toml = '[output.html]\nmathjax-support = true\n[preprocessor.admonish]\n[preprocessor.own]'
  const body = '```admonish tip title="T"\n\\\\( x \\\\)\n```\n\n<i class="fa fa-eye"></i> {{#own a}} `{{#shown}}`'
  const built = await build(toml, { 'src/start.md': body })
  expect(built.read('/start.html')).toMatch(/callout-tip.*>T<.*<math.*twemoji/s)
  expect(built.notes).toEqual([expect.stringMatching(/^book.toml:4: note: the preprocessor "own"/)])
  expect(built.problems).toEqual([expect.stringMatching(/^src\/start.md:5: warning: "\{\{#own\}\}" stays as text/)])
})
