import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseToml } from '../../src/formats/toml.js'
import { Problems } from '../../src/problems/problems.js'

const parse = (text) => parseToml(text, { file: 'config.toml', firstLine: 1 })

function faultOf(text) {
  const problems = new Problems()
  problems.attempt(() => parse(text))
  return problems.list()[0]
}

test('values come as plain data, and a number as written too', () => {
  const document = parse('n = 1.10 # note\nday = 2026-03-05\ntext = """\na\nb"""\n')
  expect(document.data).toEqual({ n: 1.1, day: '2026-03-05', text: 'a\nb' })
  expect(document.writtenAt(['n'])).toBe('1.10')
})

test('each key knows its line', () => {
  const { lineOf } = parse('a = 1\n[t]\nb.c = 2\n"x.y" = 3\n[[l]]\nk = 1\n[[l]]\n\nk = 2\n')
  const paths = [['a'], ['t', 'b', 'c'], ['t', 'x.y'], ['l', 0, 'k'], ['l', 1, 'k'], ['l', 1, 'missing']]
  expect(paths.map(lineOf)).toEqual([1, 3, 4, 6, 9, 7])
})

test.each([
  ['name = Widget', 'double quotes'],
  ['name: "Widget"', 'not with a colon'],
  ['name = “Widget”', 'straight quotes'],
  ['on = True', 'lower case'],
  ['logo = "img\\logo.svg"', 'backslash'],
  ['a = 2', 'Remove one'],
  ['name = """open', 'close each quote'],
])('%s is explained', (line, fix) => {
  expect(faultOf(`a = 1\n${line}\n`)).toMatchObject({ line: 2, fix: expect.stringContaining(fix) })
})

test('any text parses or is refused with a line', () => {
  const texts = fc.array(fc.constantFrom('a', '=', '"', '[', ']', '\n', '.', '1', '{', '}', ' ', '#', "'"), {
    maxLength: 30,
  })
  fc.assert(fc.property(texts, (pieces) => (faultOf(pieces.join(''))?.line ?? 1) >= 1))
})
