import { expect, test } from 'vitest'
import { html, render } from '../rendering.js'

const marked = async (text, markdown = {}) =>
  (await html(text, { markdown })).replace(/<button [^>]*popovertarget="annotation-(\d)".*?<\/button>/g, '[→$1]')
const code = async (line, markdown = {}, info = 'unknown') =>
  /<code.*?>(.*)<\/code>/s.exec(await marked(`\`\`\`${info}\n${line}\n\`\`\`\n\n1. One\n2. Two`, markdown))[1]

test.each([
  ['a # (1)!', 'a [→1]'],
  ['a /* (2)! */ b // (1)!', 'a [→1] b [→2]'],
  ['<a> <!-- (1)! -->', '&lt;a&gt; [→1]'],
  ['a # words (1)!', 'a # words [→1]'],
  ['f(1)!', 'f(1)!'],
  ['a # (1)', 'a # (1)'],
])('in code: %j', async (line, expected) => expect(await code(line)).toBe(expected))

test('a site or a block may ask for markers without the exclamation mark', async () => {
  expect(await code('a # (1) f(2)', { codeAnnotations: true })).toBe('a [→1] f(2)')
  expect(await code('a # (1)', {}, '{ .unknown .annotate }')).toBe('a [→1]')
})

test('an item with a marker pops up, and the others stay in the list', async () => {
  const page = await marked('```python\na  # (1)!\n```\n\n1. *One*\n2. Two')
  expect(page).toContain('[→1]</span>')
  expect(page).toContain('<li id="annotation-1" popover="auto" value="1"><em>One</em></li><li>Two</li>')
})

test.each([
  'a (1)\n{ .annotate }',
  '!!! note annotate "T"\n\n    a (1)',
  '<div class="annotate" markdown>\n\na (1)\n\n</div>',
])('in text: %j', async (block) => expect(await marked(`${block}\n\n1. One`)).toContain('a [→1]'))

test('a number in other text stays', async () => {
  expect(await marked('a (1)\n\n1. One')).toBe('<p>a (1)</p><ol><li>One</li></ol>')
})

test('a marker without an item is reported', async () => {
  const page = await render('```\na\nb # (2)!\n```\n\n1. One')
  expect(page.said).toEqual(['docs/page.md:3: warning: the list below has no item for the annotation "(2)!"'])
})
