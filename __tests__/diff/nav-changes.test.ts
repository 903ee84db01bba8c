import { expect, test } from 'vitest'
import { compare } from './comparing.js'

const PAGES = Object.fromEntries([...'abcd'].map((name) => [`docs/${name}.md`, `# ${name}\n\n${name} text`]))
/** `a` is an entry for that page; a line that starts with `#` is a section. */
const summary = (text) => ({
  'docs/SUMMARY.md': `# Summary\n\n${text.replace(/^[a-e]$/gm, '- [$&]($&.md)').replace(/^#.*/gm, '\n$&\n')}`,
})

test.each([
  ['a\nb\nc\nd', 'b\nc\nd\na', ['Moved "a" below "d"']],
  ['a\nb\nc', 'c\na\nb', ['Moved "c" above "a"']],
  ['a\nb', 'a\n- [Bee](b.md)', ['Renamed "b" to "Bee"']],
  ['# One\na\nb\n# Two\nc', '# One\na\n# Two\nc\nb', ['Moved "b" from "One" to "Two"']],
  ['# One\na\nb', '# First\na\nb', ['Renamed "One" to "First"']],
  ['a\nb', 'a\n- [Chat](https://example.com)', ['Added "Chat" to the top level', 'Removed "b" from the top level']],
  ['a\n- [Chat](https://example.com)', 'a\n- [Chat](https://example.org)', ['"Chat" now leads to https://example.org']],
])('%j → %j', async (before, after, navigation) => {
  expect(await compare({ ...PAGES, ...summary(before) }, summary(after))).toMatchObject({
    navigation,
    changesSite: true,
  })
})

test('entries that come, go or get a new URL with their pages are no news', async () => {
  const edits = { 'docs/a.md': null, 'docs/e.md': '# e', 'docs/b.md': null, 'docs/bb.md': PAGES['docs/b.md'] }
  expect((await compare(PAGES, edits)).navigation).toEqual([])
})

test('a renamed folder is one change, in however many languages', async () => {
  const before = { 'docs/config.toml': '[languages.fr]', 'docs/fr/index.md': '# Accueil', 'docs/old/a.md': '# A' }
  const { navigation } = await compare(before, { 'docs/old': null, 'docs/new/a.md': '# A' })
  expect(navigation).toEqual(['Renamed "Old" to "New"'])
})
