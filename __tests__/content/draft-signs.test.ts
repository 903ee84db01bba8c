import { expect, test } from 'vitest'
import { compileDocs, page } from '../support/compile.js'

const DRAFTS = [
  ...['draft: true', 'draft:true', ' draft: true', 'draft true', '"draft" = yes', 'published: false'].map((line) =>
    page(`title: a: b\n${line}`),
  ),
  page('title: a draft: true'),
  page('draft: maybe'),
  page('draft:\u00a0true'),
  '---\ndraft: true\n\nText',
  '<!-- a\nlicence -->\n\n---\ndraft: true\n---\n',
  '{/* a */}\n---\ndraft: true\n---\n',
  '# a comment\n---\ndraft: true\n---\n',
  '\u200b---\ndraft: true\n---\n',
  '---\u3000\ndraft: true\n---\n',
  '\t+++\n\tdraft = true\n\t+++\n',
  '—\ndraft: true\n—\n',
  '----\npublished: false\n----\n',
]
const PUBLISHED = [
  page('title: Draft: a guide\ndraft: false'),
  page('title: a: b\npublished: 2026-03-05'),
  '# Drafts\n\n    ---\n    draft: true\n    ---\n',
  '# Drafts\n\n```\n---\ndraft: true\n---\n```\n',
  '# Drafts\n\n---\n\nWrite this:\n\ndraft: true\n\n---\n',
]

test('a page that may be a draft is left out with a warning, and no other', async () => {
  const filesOf = (texts, name) => Object.fromEntries(texts.map((text, n) => [`docs/${name}${n}.md`, text]))
  const drafts = filesOf(DRAFTS, 'draft')
  const { urls, problems } = await compileDocs({ ...drafts, ...filesOf(PUBLISHED, 'page') })
  expect(urls).toEqual(PUBLISHED.map((_, n) => `/page${n}/`))
  const isNamed = (file) => problems.some((line) => line.startsWith(`${file}:`) && /warning: .*draft/.test(line))
  expect(Object.keys(drafts).filter((file) => !isNamed(file))).toEqual([])
})
