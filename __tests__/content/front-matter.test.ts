import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { readFrontMatter } from '../../src/content/front-matter.js'
import { splitFrontMatter } from '../../src/content/split-front-matter.js'
import { formatProblem } from '../../src/problems/problem.js'
import { Problems } from '../../src/problems/problems.js'
import { page } from '../support/compile.js'

function read(text) {
  const problems = new Problems()
  const split = problems.attempt(() => splitFrontMatter(text, 'a.md', problems))
  if (split?.fault) problems.add(split.fault)
  const matter = readFrontMatter(split?.document, 'a.md', problems)
  return { ...split, matter, problems: problems.list().map(formatProblem) }
}

describe('finding it', () => {
  test.each([
    ['---\ntitle: T\n---\nbody', 4],
    ['\n\n---  \ntitle: T\n---\nbody', 6],
    ['---\n\ntitle: T\n\n---\nbody', 6],
    ['---\n# note\ntitle: T\n---\nbody', 5],
    ['+++\ntitle = "T"\n+++\nbody', 4],
    ['---json\n{"title": "T"}\n---\nbody', 4],
    ['---toml\ntitle = "T"\n---\nbody', 4],
    ['---YML\ntitle: T\n-----\nbody', 4],
    ['---\ntitle: T\n...\nbody', 4],
    ['---\ntitle\u00a0: T\n---\nbody', 4],
    ['---\nTitle: T\n\nAuthor: A\n---\nbody', 6],
    ['---\nTitle: T\n---\nbody', 4],
  ])('%j has a title', (text, bodyLine) => {
    expect(read(text)).toMatchObject({ matter: { title: 'T' }, body: 'body', bodyLine, problems: [] })
  })

  test('blank lines stay in a value, however many', () => {
    const gap = '\n'.repeat(500_000)
    expect(read(`---\ndescription: |\n  a${gap}  b\n---\nbody`).matter.description).toBe(`a${gap}b`)
  })

  test.each(['---\n---\nbody', '---\n\n---\nbody', '---\n# only a comment\n---\nbody'])('%j is empty', (text) => {
    expect(read(text)).toMatchObject({ body: 'body', problems: [] })
  })

  test.each([
    '---\n\nSome text.\n',
    '---\n\n# Heading\n\n---\n\nmore',
    '---\n# Heading\n\nText: with a colon.\n\n---\n',
    '---\n\nNote: this is prose.\n\n---\n',
    '---\nNote: this is prose.\n\nAnd so is this.\n\n---\n',
    '---\n- a list\n---\n',
    '---\nhttps://example.com\n',
    '---\n\n```yaml\ntitle: example\n```\n\n---\n',
  ])('%j opens with a rule', (text) => {
    expect(read(text)).toMatchObject({ body: text, bodyLine: 1, problems: [] })
  })

  test('the body is always the end of the text, from the line that is given', () => {
    const lines = fc.array(
      fc.constantFrom('---', '+++', '', 'a: 1', 'b = 2', '# c', 'text', '- x', '---js', ' ', 'a: ['),
    )
    fc.assert(
      fc.property(lines, (rows) => {
        const text = rows.join('\n')
        const { body, bodyLine } = read(text)
        if (body)
          expect(
            rows
              .slice(bodyLine - 1)
              .join('\n')
              .endsWith(body),
          ).toBe(true)
      }),
      { numRuns: 1000 },
    )
  })
})

describe('faults', () => {
  test.each([
    [
      page('title: Setup: part one'),
      'a.md:2: error: invalid YAML: a value holds a colon. Put it in quotes: title: "Setup: part one"',
    ],
    [page('a: 1\ntitle: `code` first'), /^a.md:3: error: .*double quotes/],
    [page('title: *Bold* start'), /^a.md:2: error: .*double quotes/],
    [page('title: [WIP] Setup'), /^a.md:2: error: .*double quotes/],
    [page('title: [a, b]'), /^a.md:2: warning: "title" must be text/],
    [page('title: a\ntitle: b'), /^a.md:3: error: .*Remove one/],
    [page('a: 1\ntitle:\u00a0T'), /^a.md:3: error: .*no-break/],
    ['+++\ntitle\u00a0= "T"\n+++\n', /^a.md:2: error: .*no-break/],
    [page('title：T'), /^a.md:2: error: .*ASCII/],
    [page('title:T'), /^a.md:2: error: .*space after the colon/],
    [page('oops\ndraft: true'), /^a.md:2: error: invalid YAML/],
    [page('draft: maybe'), /^a.md:2: warning: "draft" is neither true nor false/],
    [page('a: &a [*a]'), /^a.md:2: error: .*alias/],
    ['---\ndraft: true\n\n# Body\n', /^a.md:1: error: the front matter is never closed/],
    ['---javascript\n{}\n---\n', /^a.md:1: error: front matter is never run/],
    ['---coffee\ntitle: 1\n---\n', /^a.md:1: error: front matter is never run/],
    [page('date: 03/04/2026'), /^a.md:2: warning: .*ambiguous.*2026-03-04 for March 4, 2026, or 2026-04-03/],
    [page('title: Fix #12'), /^a.md:2: warning: "title" ends at "#"/],
    [page('description: The # sign'), /^a.md:2: warning: "description" ends at "#"/],
    [page('title: #1 tip'), /^a.md:2: warning: "title" ends at "#"/],
    [page('sidebar:\n  order: 1\n  draft: true'), /^a.md:4: warning: this line is part of another field/],
    ['----\ntitle: no\n----\n', /^a.md:1: warning: this is not read as front matter/],
    [page('date: soon'), /^a.md:2: warning: "soon" is not a date/],
  ])('%j', (text, problem) => {
    expect(read(text).problems).toEqual([
      expect.stringMatching(problem instanceof RegExp ? problem : new RegExp(`^${problem}$`)),
    ])
  })
})

test('deep TOML is refused', () => {
  const { problems } = read(`+++\na = ${'['.repeat(20_000)}${']'.repeat(20_000)}\n+++\n`)
  expect(problems).toEqual(['a.md:2: error: the TOML is nested more than 100 levels deep. Flatten it.'])
})

describe('fields', () => {
  test.each(['1.10', '404', 'true', '0x1F', '2026-03-05', 'No', '1e3'])('the title %s stays as written', (title) => {
    expect(read(page(`title: ${title}`)).matter.title).toBe(title)
  })

  test.each([
    ['date:\n  created: 2026-03-05\n  updated: 2026-04-01', { day: { day: '2026-03-05' } }],
    ['layout:\n  title:\n    visible: true', { layout: undefined }],
    ['published: false', { draft: true }],
    ['published: 2026-03-05', { draft: false }],
    ['draft: ""', { draft: false }],
    ['unlisted: true', { hidden: true, searchable: false, noindex: true }],
    ...[
      'search: false',
      'search: { exclude: true }',
      'search_exclude: true',
      'pagefind: false',
      'excludeSearch: true',
    ].map((fields) => [fields, { searchable: false, hidden: false }]),
    ['search: { boost: 2 }', { searchable: true }],
    ['title: C# and F#  # a comment', { title: 'C# and F#' }],
    ['title: "Issue #12" # a comment', { title: 'Issue #12' }],
  ])('%j, as another tool writes it, is read', (fields, matter) => {
    expect(read(page(fields))).toMatchObject({ matter, problems: [] })
  })

  test.each([
    page('tags: [1.10, "a", 0x1F, true]'),
    page('tags:\n- 1.10\n- a\n- 0x1F\n- true'),
    '+++\ntags = [\n  1.10, "a", # one\n  0x1F, true]\n+++\n',
    '---json\n{"tags": [1.10, "a", "0x1F", true]}\n---\n',
  ])('the items of %j stay as written', (text) => {
    expect(read(text).matter.tags).toEqual(['1.10', 'a', '0x1F', 'true'])
  })

  test("other tools' spellings are understood", () => {
    const { matter } = read(
      page('draft: yes\nsidebar: { order: 2, label: L }\nauthors: [{ name: A }, B]\ntags: x, y\nredirect_from: /old'),
    )
    expect(matter).toMatchObject({
      draft: true,
      order: 2,
      label: 'L',
      authors: ['A', 'B'],
      tags: ['x', 'y'],
      aliases: ['/old'],
    })
  })
})
