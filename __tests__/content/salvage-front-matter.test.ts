import fc from 'fast-check'
import { expect, test } from 'vitest'
import { splitFrontMatter } from '../../src/content/split-front-matter.js'
import { compileDocs, HOME, page } from '../support/compile.js'

const split = (text) => splitFrontMatter(text, 'a.md')

test.each([
  [page('title: Step 1: install\ntags:\n- a\norder: 2', 'body'), { title: 'Step 1: install', tags: ['a'], order: 2 }],
  [page('title: "Quoted"\nowners:\n- @team\nslug: a', 'body'), { title: 'Quoted', slug: 'a' }],
  [page('title: "C:\\dir"\ndescription: |\n  a\n  b: c', 'body'), { title: 'C:\\dir', description: 'a\nb: c\n' }],
  [page('title: [WIP] Setup\ntags: [a', 'body'), { title: '[WIP] Setup' }],
  [page('  title: a: b\n  id: c', 'body'), { title: 'a: b', id: 'c' }],
  ['+++\ntitle = Bare\norder = 2\n[extra]\nslug = "no"\n+++\nbody', { title: 'Bare', order: 2 }],
  ['---json\n{\n "title": "T"\n "id": "a",\n}\n---\nbody', { title: 'T', id: 'a' }],
])('the readable fields of %j are kept', (text, fields) => {
  const { document, body, fault, mayBeDraft } = split(text)
  expect([document.data, body, Boolean(fault), mayBeDraft]).toEqual([fields, 'body', true, false])
})

test.each([
  ['---\ntitle: T\n\n# Body\n\nText.\n', '\n# Body\n\nText.\n'],
  ['---\ntitle: T\n# Body\n', '# Body\n'],
  ['---\ntitle: T\n ---\nText.\n\n---\nMore.', 'Text.\n\n---\nMore.'],
  ['---\ntitle: T\n\nText.\n\nNote: a: b\n\n---\nMore.', '\nText.\n\nNote: a: b\n\n---\nMore.'],
])('no text is lost to the missing closing line of %j', (text, body) => {
  expect(split(text)).toMatchObject({ body, document: { data: { title: 'T' } }, fault: {} })
})

test('a field that is readable alone survives any lines after it', () => {
  const junk = fc.array(fc.constantFrom('a: [', 'b: c: d', '@', 'e: "', 'f: *g', 'h:\ti'), { minLength: 1 })
  fc.assert(
    fc.property(junk, (lines) => {
      const { document, body } = split(page(['title: T', 'x: @', ...lines].join('\n'), 'body'))
      expect([document.data.title, body]).toEqual(['T', 'body'])
    }),
  )
})

test('invalid front matter fails only a strict build, or a site with schemas', async () => {
  const files = { ...HOME, 'docs/a.md': page('title: a: b') }
  const built = await compileDocs(files)
  expect([built.titleOf('/a/'), built.problems]).toEqual(['a: b', [expect.stringMatching(/^docs\/a.md:2: warning/)]])
  expect((await compileDocs(files, { strict: true })).site).toBeUndefined()
  const typed = await compileDocs({ ...files, 'docs/_schemas/note.json': '{}' })
  expect(typed.problems).toEqual([expect.stringMatching(/^docs\/a.md:2: error: invalid YAML/)])
})
