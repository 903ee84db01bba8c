import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseFence } from '../../../src/markdown/code/fence.js'

const js = (rest = {}) => ({ language: 'js', ...rest })

// prettier-ignore
test.each([
  ['', {}],
  ['JS', js()],
  ['c++', { language: 'c++' }],
  ['C#', { language: 'c#' }],
  ['js-vue', js()],
  ['rust,ignore (an example)', { language: 'rust' }],
  ['ignore', {}],
  ['no_run,rust', { language: 'rust' }],
  ['{ .js }', js()],
  ['{#id .numberLines .js startFrom="7"}', js({ firstLineNumber: 7 })],
  ['{r setup, echo=FALSE}', { language: 'r' }],
  ['{code-block} js', js()],
  ['js title="a {1} [b].js"', js({ title: 'a {1} [b].js' })],
  ['js TITLE=\'say "hi"\'', js({ title: 'say "hi"' })],
  ['js title="say \\"hi\\""', js({ title: 'say "hi"' })],
  ['js filename=a.js', js({ title: 'a.js' })],
  ['js:src/a.js', js({ title: 'src/a.js' })],
  ['js:title=a.js', js({ title: 'a.js' })],
  ['title="a"', { title: 'a' }],
  ['[Yarn 2]', { title: 'Yarn 2' }],
  ['js [pages/[id].js] {1}', js({ title: 'pages/[id].js', marked: [[1, 1]] })],
  ['js [[...slug].js]', js({ title: '[...slug].js' })],
  ['js [a.js] style:max-height:9px', js({ title: 'a.js' })],
  ['js tab', js({ tab: true })],
  ['js tab="One two"', js({ tab: 'One two' })],
  ['js tab={"label":"x"}', js({ tab: 'x' })],
  ['js tab={"span":2} title="a"', js({ tab: true, title: 'a' })],
  ['js title="a tab here"', js({ title: 'a tab here' })],
  ['js {2, 4-6}', js({ marked: [[2, 2], [4, 6]] })],
  ['js{2} twoslash [a]', js({ marked: [[2, 2]], twoslash: true, title: 'a' })],
  ['js {1-999999999}', js({ marked: [[1, 999999999]] })],
  ['js {"Step 1":3-4}', js({ marked: [[3, 4]] })],
  ['hl_lines="1 3"', { marked: [[1, 1], [3, 3]] }],
  ['js {hl_lines=[1] linenos=true}', js({ marked: [[1, 1]], firstLineNumber: 1 })],
  ['js {linenos=table,hl_lines=[8,"15-17"],linenostart=199}', js({ marked: [[8, 8], [15, 17]], firstLineNumber: 199 })],
  ['js,linenos,hl_lines=1 3-5', js({ marked: [[1, 1], [3, 5]], firstLineNumber: 1 })],
  ['js ins={2} del={3} collapse={5-9}', js({ inserted: [[2, 2]], deleted: [[3, 3]] })],
  ['js "tab" /a{2} [b]/ ins="v2"', js()],
  ['js linenums="3"', js({ firstLineNumber: 3 })],
  ['js showLineNumbers', js({ firstLineNumber: 1 })],
  ['js showLineNumbers{4}', js({ firstLineNumber: 4 })],
  ['js showLineNumbers=false', js()],
  ['js:line-numbers=2 {1}', js({ firstLineNumber: 2, marked: [[1, 1]] })],
  ['js{1}:line-numbers', js({ firstLineNumber: 1, marked: [[1, 1]] })],
  ['js:no-line-numbers', js()],
  ['diff lang="js"', js({ diff: true })],
  ['diff-js', js({ diff: true })],
  ['js,hidelines=~', js({ hiddenPrefix: '~' })],
  ['js __proto__=1 constructor', js()],
])('reads %j', (info, fence) => {
  expect(parseFence(info)).toStrictEqual(fence)
})

test('a quoted title comes back as written, and sets nothing else', () => {
  const piece = fc.constantFrom(...'a 1"\\\'[]{}=,:/', 'tab', ':line-numbers', 'showLineNumbers{2}', '{1}')
  fc.assert(
    fc.property(fc.string({ unit: piece, minLength: 1 }), (title) => {
      expect(parseFence(`js title=${JSON.stringify(title)}`)).toEqual(js({ title }))
    }),
    { numRuns: 500 },
  )
})

test('any text gives a language of one word, or none', () => {
  const piece = fc.constantFrom(...'aZ 1"\\\'[]{}=,:/.-#', 'tab', 'linenos')
  fc.assert(
    fc.property(fc.string({ unit: piece, maxLength: 40 }), (info) => {
      expect(parseFence(info).language ?? 'none').toMatch(/^[^\sA-Z]+$/)
    }),
    { numRuns: 1000 },
  )
})
