import fc from 'fast-check'
import { expect, test } from 'vitest'
import { readModule } from '../../../src/api/python/read-module.js'
import { endOfString, stringValue } from '../../../src/api/python/syntax/strings.js'

function read(text) {
  const faults = []
  const { members } = readModule('m', 'm.py', text, (line, reason) => faults.push(`${line}: ${reason}`))
  return { names: [...members.keys()], faults }
}

const VALID = [
  'def f[T: int = str, *Ts, **P](x: T, /, *a: *Ts) -> T: ...',
  'class A[T](B[T], metaclass=M): "doc"',
  'type Pair[T] = tuple[T, T]',
  'x = f"{a["k"]} {f"{b!r:>{w}}"} {{ \\N{EM DASH} {c:#x} {\'}\'}"',
  'x = f"""{\n  a  # a "comment\n}"""',
  "x = t\"{a}\" rb\"\\\"\" '''\ndef no(): (\n'''",
  'match a:\n  case {"a": 1, **r} | [*_] if (n := 1): pass\n  case _:\n    pass',
  'try: pass\nexcept* A as e: pass\nexcept B, C:\n\tpass',
  'with (a as b.c,\n  d as (e, f),): pass',
  '@a[0].b\nasync def g(k=lambda a, b=1: a):\n  yield\n  # comment\n\n  return *a, 1.e3j',
  'x = 1 + \\\n  2; größe = 0xFFif a else 1',
]

test.each(VALID)('current syntax is read: %j', (text) => {
  const { names, faults } = read(`${text}\ndef after(): ...`)
  expect([names.at(-1), faults]).toEqual(['after', []])
})

test.each([
  ['def broken(a,:\n    pass', '2: "(" is never closed'],
  ['x = "open', '2: a string is never closed'],
  ['x = [1, 2)', '2: ")" has no matching opening bracket'],
  ['def broken()\n    y = 1', '2: "def" has no colon'],
  ['def broken(a b): pass', '2: "b" is not expected here'],
  ['def broken: pass', '2: this function has an invalid signature'],
  ['print "two"', '2: a string is not expected here'],
  ['    x = 1', '2: its indentation matches no block'],
  ['x = $y', '2: "$" has no meaning here'],
])('a faulty statement is named, and costs only itself: %j', (text, fault) => {
  expect(read(`before = 1\n${text}\ndef after(): ...`)).toEqual({ names: ['before', 'after'], faults: [fault] })
})

test('a file that is no Python at all gives a bounded list of faults', () => {
  expect(read('not python at all\n'.repeat(500)).faults).toHaveLength(21)
})

test('any sequence of valid statements has no fault, and loses no definition', () => {
  const property = fc.property(fc.array(fc.constantFrom(...VALID), { maxLength: 8 }), (pieces) => {
    const { names, faults } = read(pieces.map((piece, index) => `${piece}\nclass C${index}: pass`).join('\n'))
    expect([names.filter((name) => name[0] === 'C').length, faults]).toEqual([pieces.length, []])
  })
  fc.assert(property, { seed: 1, numRuns: 100 })
})

test('no text makes it throw, or name a line that the file lacks', () => {
  const unit = fc.constantFrom(
    ...'()[]{}:=,.@*"\'\\#\n\t ',
    'def ',
    'class ',
    'f"',
    '"""',
    'a',
    'from ',
    'import ',
    'async ',
    'lambda ',
    '__all__',
    'type ',
    '->',
    ';',
  )
  const property = fc.property(fc.string({ unit, maxLength: 40, size: 'max' }), (text) => {
    for (const fault of read(text).faults) expect(parseInt(fault)).toBeLessThanOrEqual(text.split('\n').length)
  })
  fc.assert(property, { seed: 1, numRuns: 3000 })
})

test('a string literal ends where it ends, and gives back its value', () => {
  const property = fc.property(fc.string({ unit: fc.constantFrom(...'a"\'\\\n{}é') }), (value) => {
    const literal = JSON.stringify(value)
    expect([endOfString(`${literal} + "x"`, 0), stringValue(literal)]).toEqual([literal.length, value])
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})

test('the digits of an escape may be in either case', () => {
  expect(stringValue(String.raw`"\xE9\xe9 \u00B0 \U0001F600"`)).toBe('éé ° 😀')
})
