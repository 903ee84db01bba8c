import { expect, test } from 'vitest'
import { Problems } from '../../../src/problems/problems.js'
import { readConfig, resultOf } from './reading.js'

test.each(
  [
    ['while (true) {}', /steps/],
    ['let s = "x"; for (;;) s += s', /steps/],
    ['"x".repeat(1e9)', /steps/],
    ['"x".padEnd(Infinity)', /steps/],
    ['let a = [1]; for (;;) a = [...a, ...a]', /steps/],
    ['const a = []; a[999999999] = 1', /steps/],
    ['let s = "xx"; for (;;) s = s.replaceAll("x", s)', /steps/],
    ['let result = ["x".repeat(1000)]; for (let i = 0; i < 40; i++) result = [result, result]', /steps/],
    [`for (;;) switch (1) { case 1: break; ${'case 2: '.repeat(20_000)} }`, /steps/],
    [`for (;;) [${','.repeat(20_000)}] = []`, /steps/],
    ['for (let i = 0; ; i++) require(`./${i}`)', /steps/],
    ['const f = () => f(); f()', /deeper/],
    ['const result = []; result.push(result)', /deeper/],
    ['const a = []; a.push(a); a.flat(Infinity)', /deeper/],
    ['['.repeat(50_000), /nests too deeply/],
    [`"${'x'.repeat(2 ** 20)}"`, /size limit/],
  ].map(([script, message]) => ({ script, message })),
)('past a limit, a script is refused (%#)', ({ script, message }) => {
  expect(() => resultOf(script)).toThrow(message)
})

test('a sidebar that holds itself is refused while it is read', () => {
  const { option } = readConfig('const items = []; items.push({ items }); export default { items }')
  const walk = (group) => group.get('items').items.forEach(walk)
  expect(() => walk(option)).toThrow(/deeper than the limit of 64/)
})

test('an import that is too large spoils only its own value', () => {
  const { option } = readConfig('export default { a: 1, b: require("./b.json") }', {
    'site/b.json': `"${'x'.repeat(2 ** 20)}"`,
  })
  expect(option.plain).toEqual({ a: 1 })
})

test.each(['(a+)+$', '(a|a)*$', 'a*a*a*a*a*a*b', '(a)\\1*b', `${'a?'.repeat(40)}${'a'.repeat(40)}b`])(
  'a regular expression that could backtrack for long is not tried: %s',
  (pattern) => {
    const problems = new Problems()
    expect(resultOf(`const result = /${pattern}/.test("a".repeat(60) + "!")`, problems)).toBeUndefined()
    expect(problems.notes()[0].message).toContain('could take too long')
  },
)
