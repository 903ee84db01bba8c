import fc from 'fast-check'
import { expect, test } from 'vitest'
import { markLines } from '../../../src/markdown/code/marks.js'
import { readBlock } from './read-block.js'

test.each([
  ['a // [!code ++]', 'a', 'ins'],
  ['a # [!code --]', 'a', 'del'],
  ['a <!-- [!code highlight] -->', 'a', 'hl'],
  ['a /* [!code focus] */', 'a', 'hl'],
  ['a {/* [!code error] */}', 'a', 'hl hl-error'],
  ['a -- [!code warning]', 'a', 'hl hl-warning'],
  ['a // why [!code ++]', 'a // why', 'ins'],
  ['a /* why [!code ++] */', 'a /* why */', 'ins'],
  ['a // [!code ++] [!code focus]', 'a', 'ins hl'],
  ['a // highlight-line', 'a', 'hl'],
  ['a // [!!code ++]', 'a // [!code ++]', ''],
  ['a = "// [!code ++]"', 'a = "// [!code ++]"', ''],
  ['write [!code ++]', 'write [!code ++]', ''],
  ['a // [!code nosuch]', 'a // [!code nosuch]', ''],
])('%s', async (line, text, mark) => {
  expect(await readBlock('js', line)).toMatchObject({ text, marks: [mark] })
})

test('a marker on its own line goes, and marks the lines after it', async () => {
  const block = await readBlock('js', '  // [!code ++:2]', 'a', 'b', 'c')
  expect(block).toMatchObject({ text: 'a\nb\nc', marks: ['ins', 'ins', ''] })
})

test("Docusaurus's comments mark the next line or a region", async () => {
  const block = await readBlock(
    'py',
    '# highlight-next-line',
    'a',
    'b',
    '# highlight-start',
    'c',
    '# highlight-end',
    'd',
  )
  expect(block).toMatchObject({ text: 'a\nb\nc\nd', marks: ['hl', '', 'hl', ''] })
})

test('markers in an example of Markdown stay', async () => {
  const lines = ['```js', '// highlight-next-line', 'a // [!code ++]', '```']
  expect((await readBlock('md', ...lines)).text).toBe(lines.join('\n'))
})

test('ranges mark exactly the lines inside them', () => {
  const end = fc.oneof(fc.nat(12), fc.constant(Number.MAX_SAFE_INTEGER))
  fc.assert(
    fc.property(fc.array(fc.tuple(end, end)), (marked) => {
      const { lines, marks } = markLines(Array(10).fill('a'), { marked })
      const inside = (line) => marked.some(([first, last]) => first <= line && line <= last)
      expect(lines.map((_, index) => marks[index] === 'hl')).toEqual(lines.map((_, index) => inside(index + 1)))
    }),
  )
})
