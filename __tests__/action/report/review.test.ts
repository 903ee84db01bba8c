import { remark } from 'remark'
import { expect, test } from 'vitest'
import { writeReview } from '../../../src/action/report/review.js'

const suggestion = (line, from = `${line}.md`, text = 'text') => ({
  path: 'a.md',
  line,
  text,
  changes: [{ file: 'a.md', line, from, to: 'b.md' }],
})
const bodies = ({ comments }) => comments.map(({ body }) => body)

test('a commit gets ten suggestions, and the next commit those that are left', () => {
  const all = Array.from({ length: 12 }, (_, n) => suggestion(n + 1))
  const first = writeReview(all, 'aaa', ['Looks good'])
  expect([first.comments.length, first.body]).toEqual([10, expect.stringContaining('2 more lines')])
  expect(writeReview(all, 'aaa', bodies(first)).comments).toEqual([])
  const moved = all.map((one) => ({ ...one, line: one.line + 100 }))
  expect(writeReview(moved, 'bbb', bodies(first)).comments.map(({ line }) => line)).toEqual([111, 112])
})

test("the author's text stays inside the code", () => {
  const text = '  ```` @team ``` <b>'
  const [body] = bodies(writeReview([suggestion(1, '`@team` ``', text)], 'aaa', []))
  const [, sentence, block, ...rest] = remark().parse(body).children
  expect(sentence.children[1]).toMatchObject({ type: 'inlineCode', value: '`@team` ``' })
  expect([block, rest]).toMatchObject([{ lang: 'suggestion', value: text }, []])
})
