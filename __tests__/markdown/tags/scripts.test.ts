import { expect, test } from 'vitest'
import { callout, html, render } from '../rendering.js'

test.each([
  "import Tabs from '@theme/Tabs';\nimport './a.css'",
  'import A, {\n  B,\n  C as D,\n} from "x"',
  "import * as all from 'x'",
  "export const a = {\n  b: '}',\n\n  c: `\n\n`,\n}",
  "export default function Page() {\n\n  return <p>It's</p>\n}",
  '<script setup lang="ts">\nconst a = 1\n\n</script>',
  '<style scoped>\na {}\n</style>',
  '{/* one\n\ntwo */}',
])('%j is dropped quietly, from the twin too', async (text) => {
  const page = await render(`${text}\n\nkept`)
  expect([page.html, page.twin, page.said]).toEqual(['<p>kept</p>', '\nkept', []])
})

test.each([
  'import the data from "a file" first',
  'import "fmt"',
  'export PATH=/bin',
  'export default is a keyword',
  'a {b}',
])('%j is text', async (text) => {
  expect(await html(text)).toBe(`<p>${text}</p>`)
})

test('in MDX a string is its text, and other expressions are named', async () => {
  const page = await render("a{' '}b {/* c */}{props.d}", { file: 'a.mdx' })
  expect(page.html).toBe('<p>a b {props.d}</p>')
  expect(page.said).toEqual(['a.mdx:1: warning: the expression {props} is not run'])
})

test('a fence marked mdx-code-block is taken off', async () => {
  expect(await html('```mdx-code-block\n<Tip>\n```\n\na\n\n```mdx-code-block\n</Tip>\n```')).toBe(
    callout('tip', '«Tip»', '<p>a</p>'),
  )
})
