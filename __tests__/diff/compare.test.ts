import { describe, expect, test } from 'vitest'
import { HOME } from '../support/compile.js'
import { makeRepo } from '../support/repo.js'
import { compare, compareRepo } from './comparing.js'

const TEXT = 'Download the archive, unpack it somewhere on your path and run the tool once to see that it works.'
const png = (shade) => Buffer.from([0x89, 0x50, 0x4e, 0x47, shade])

const summary = ({ pages }) =>
  pages
    .map(
      ({ kind, url, from, contentBefore }) =>
        `${kind} ${from ? `${from} ` : ''}${url}${from && contentBefore ? ' edited' : ''}`,
    )
    .sort()

describe('no change', () => {
  test.each([
    [
      'rewrapped prose',
      { 'docs/a.md': 'one two\nthree *four*\n\n* x\n* y' },
      { 'docs/a.md': 'one\ntwo three _four_\n\n- x\n- y\n' },
    ],
    ['a comment', { 'docs/a.md': 'text' }, { 'docs/a.md': '<!-- note -->\n\ntext' }],
    ['respelled front matter', { 'docs/a.md': '---\na: 1\nb: x\n---\n' }, { 'docs/a.md': '---\nb: "x"\na: 1\n---\n' }],
    [
      'a file that the site does not use',
      { 'src/a.js': '1', 'docs/a.png': png(1) },
      { 'src/a.js': '2', 'docs/a.png': png(2) },
    ],
    [
      'lines outside an included range',
      { 'docs/a.md': '{{#include ../a.txt:1}}', 'a.txt': 'a\nb' },
      { 'a.txt': 'a\nc' },
    ],
    ['a draft', { 'docs/a.md': '---\ndraft: true\n---\nold' }, { 'docs/a.md': '---\ndraft: true\n---\nnew' }],
  ])('%s', async (_, before, edits) => {
    expect(await compare(before, edits)).toMatchObject({ pages: [], designFiles: [], changesSite: false })
  })

  test("git's conversion of line endings", async () => {
    const files = {
      'docs/a.md': '```\na\n```\n![](a.svg)\n',
      'docs/a.svg': '<svg>\n</svg>\n',
      'docs/_static/a.css': 'a {\n}\n',
    }
    const converted = Object.entries(files).map(([file, text]) => [file, text.replaceAll('\n', '\r\n')])
    const comparison = await compare(
      { ...files, '.gitattributes': 'docs/** text eol=crlf' },
      Object.fromEntries(converted),
    )
    expect(comparison).toMatchObject({ pages: [], designFiles: [], changesSite: false })
  })
})

describe('a page changes with', () => {
  test.each([
    [
      'the white space in its code',
      { 'docs/a.md': '```py\nif a:\n  b\n```' },
      { 'docs/a.md': '```py\nif a:\n    b\n```' },
    ],
    ['its title', { 'docs/a.md': '---\ntitle: Old\n---\n' }, { 'docs/a.md': '---\ntitle: New\n---\n' }],
    ['its description', { 'docs/a.md': 'text' }, { 'docs/a.md': '---\ndescription: New\n---\ntext' }],
    ['a link target', { 'docs/a.md': '[x](https://example.com/a)' }, { 'docs/a.md': '[x](https://example.com/b)' }],
    ['an include', { 'docs/a.md': '<!--@include: ../part.md-->', 'part.md': 'old' }, { 'part.md': 'new' }],
    ['an image', { 'docs/a.md': "![](<it's é.png>)", "docs/it's é.png": png(1) }, { "docs/it's é.png": png(2) }],
    [
      'the file that it links to',
      { 'docs/a.md': { symlink: '../README.md' }, 'README.md': 'old' },
      { 'README.md': 'new' },
    ],
  ])('%s', async (_, before, edits) => {
    expect(summary(await compare(before, edits))).toEqual(['changed /a/'])
  })
})

describe('moves', () => {
  test('a link that follows a rename in git through its redirect is no change', async () => {
    const repo = makeRepo({ 'docs/index.md': '[x](/old/)', 'docs/old.md': TEXT })
    const base = repo.commit()
    repo.write({ 'docs/old.md': null, 'docs/new.md': TEXT }).commit()
    expect(summary(await compareRepo(repo))).toEqual([])
    expect(summary(await compareRepo(repo, {}, base))).toEqual(['moved /old/ /new/'])
  })

  test('the pages that link to a moved page, its image and the generated lists make no noise', async () => {
    const page = `# Install\n\n${TEXT} ![](shot.png) [Home](../index.md)`
    const comparison = await compare(
      { 'docs/index.md': '[Install](old/a.md#install)', 'docs/old/a.md': page, 'docs/old/shot.png': png(1) },
      {
        'docs/index.md': '[Install](new/b.md#install)',
        'docs/old': null,
        'docs/new/b.md': page,
        'docs/new/shot.png': png(1),
      },
    )
    expect(summary(comparison)).toEqual(['moved /old/a/ /new/b/'])
  })

  test('an edited page is recognised among others', async () => {
    const comparison = await compare(
      { 'docs/a.md': `# Install\n\n${TEXT}`, 'docs/gone.md': '# Gone\n\nThe tool had this.' },
      {
        'docs/a.md': null,
        'docs/gone.md': null,
        'docs/b.md': `# Set up\n\n${TEXT} Enjoy.`,
        'docs/new.md': '# New\n\nRun the tool.',
      },
    )
    expect(summary(comparison)).toEqual(['added /new/', 'moved /a/ /b/ edited', 'removed /gone/'])
  })

  test('a new address in the front matter is a move', async () => {
    const comparison = await compare({ 'docs/a.md': 'old' }, { 'docs/a.md': '---\nurl: /b/\n---\nrewritten' })
    expect(comparison.pages).toMatchObject([{ kind: 'moved', from: '/a/', url: '/b/' }])
  })
})

test('an image changes its page in every language and on every domain', async () => {
  const config = '[languages.fr]\n[sites.a]\nhostname = "a.example.com"\n[sites.b]\nhostname = "b.example.com"'
  const comparison = await compare(
    { 'docs/config.toml': config, 'docs/x.md': '![](x.png)', 'docs/fr/x.md': '![](../x.png)', 'docs/x.png': png(1) },
    { 'docs/x.png': png(2) },
  )
  expect(summary(comparison)).toEqual(['/a/fr/x/', '/a/x/', '/b/fr/x/', '/b/x/'].map((url) => `changed ${url}`))
})

describe('what touches every page is reported once', () => {
  test('the config, even if it moves the whole site', async () => {
    const before = { 'docs/a.md': '[Home](index.md) ![](a.png)', 'docs/a.png': png(1) }
    const comparison = await compare(before, { 'docs/config.toml': 'base_path = "/new"' }, { basePath: undefined })
    expect(comparison).toMatchObject({ pages: [], designFiles: ['docs/config.toml'], changesSite: true })
  })

  test.each([
    ['a new order', { 'docs/1-a.md': '# A', 'docs/2-b.md': '# B' }, { 'docs/1-a.md': null, 'docs/3-a.md': '# A' }],
    ['a new label', { 'docs/a.md': '# A', 'docs/SUMMARY.md': '- [Old](a.md)' }, { 'docs/SUMMARY.md': '- [New](a.md)' }],
    ['a public file', { 'docs/public/a.txt': 'old' }, { 'docs/public/a.txt': 'new' }],
  ])('%s', async (_, before, edits) => {
    expect(await compare(before, edits)).toMatchObject({ pages: [], changesSite: true })
  })
})

test('in a preview, publishing a draft adds a page and withdrawing one removes it', async () => {
  const draft = (text) => `---\ndraft: true\n---\n${text}`
  const comparison = await compare(
    { 'docs/a.md': draft('a'), 'docs/b.md': 'b', 'docs/c.md': draft('c') },
    { 'docs/a.md': 'a', 'docs/b.md': draft('b'), 'docs/c.md': null },
    { drafts: () => true, previewPath: '/pr-preview/pr-7' },
  )
  expect(summary(comparison)).toEqual(['added /a/', 'removed /b/'])
})

test('a problem on another line or in a moved file is inherited, and a second like it is introduced', async () => {
  const { introduced, inherited } = await compare(
    { 'docs/a.md': 'Old [x](gone.md)', 'docs/b.md': `${TEXT} [y](lost.md)` },
    { 'docs/a.md': 'New [x](gone.md)\n\nOld [x](gone.md)', 'docs/b.md': null, 'docs/c.md': `\n${TEXT} [y](lost.md)` },
  )
  const places = (problems) => problems.map(({ file, line }) => `${file}:${line}`)
  expect([places(introduced), places(inherited)]).toEqual([['docs/a.md:1'], ['docs/a.md:3', 'docs/c.md:2']])
})

describe('the base', () => {
  test('with warnings is compared under strict too', async () => {
    const comparison = await compare({ 'docs/a.md': '[x](gone.md)' }, { 'docs/a.md': 'fixed' }, { strict: true })
    expect(summary(comparison)).toEqual(['changed /a/'])
  })

  test('without docs makes every page new', async () => {
    const comparison = await compare({ 'docs/index.md': null }, { ...HOME, 'docs/a/b.md': '# B' })
    expect(summary(comparison)).toEqual(['added /', 'added /a/b/'])
  })

  test('that does not build or does not exist gives no comparison', async () => {
    const repo = makeRepo({ ...HOME, 'docs/a.md': '---\nlayout: nope\n---\n' })
    repo.commit()
    repo.write({ 'docs/a.md': 'fixed' })
    expect(await compareRepo(repo)).toBeUndefined()
    expect(await compareRepo(repo, {}, 'nosuch')).toBeUndefined()
  })
})
