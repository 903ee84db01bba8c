import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Problems, UserError } from '../../../src/problems/problems.js'
import { resultOf } from './reading.js'

const asJson = (value) => JSON.stringify(value)
const inNode = (script) => runInNewContext(`${script}; JSON.stringify(result)`, { URL })

/** A template whose holes are filled from these generators. */
const code = (parts, ...holes) => fc.tuple(...holes).map((filled) => String.raw(parts, ...filled))

const programs = fc.letrec((tie) => {
  const [number, text, flag, list, table] = ['number', 'text', 'flag', 'list', 'table'].map(tie)
  const either = (...choices) => fc.oneof({ maxDepth: 4, depthIdentifier: 'program' }, ...choices)
  return {
    number: either(
      fc.integer({ min: 0, max: 9 }).map(String),
      code`(${number} ${fc.constantFrom('+', '-', '*')} ${number})`,
      code`${list}.length`,
      code`${text}.indexOf(${text})`,
      code`${list}.reduce((sum, item, index) => sum + item.length * index, ${number})`,
    ),
    text: either(
      fc.string({ unit: fc.constantFrom(...'aB/-.$&1é '), maxLength: 5 }).map(asJson),
      code`(${text} + ${number})`,
      fc.tuple(text, flag).map(([a, b]) => `\`\${${a}}/\${${b}}\``),
      code`(${flag} ? ${text} : ${text})`,
      code`(${text} || ${text})`,
      code`(${table}.a ?? ${text})`,
      code`${text}.slice(${number}).toUpperCase()`,
      code`${text}.replaceAll(${text}, ${text})`,
      code`${text}.replace(/(\w)-?/g, ${text})`,
      code`${list}.join(${text})`,
      code`((x, y = ${text}) => { if (${flag}) return x; return y })(${text})`,
    ),
    flag: either(
      fc.boolean().map(String),
      code`(${number} ${fc.constantFrom('<', '>=', '===', '!=')} ${number})`,
      code`!${text}`,
      code`${list}.includes(${text})`,
      code`${list}.some((item) => item.startsWith(${text}))`,
    ),
    list: either(
      fc.constant('["b", "a"]'),
      code`[${text}, ...${list}]`,
      code`${list}.map((item, index) => item + index)`,
      code`${list}.filter((item) => item > ${text})`,
      code`${list}.flatMap((item) => [item, ${text}]).sort()`,
      code`${list}.concat(${list}, ${text}).slice(${number})`,
      code`${text}.split(${text})`,
      code`Object.keys(${table}).sort()`,
    ),
    table: either(
      fc.constant('({})'),
      code`({ a: ${text}, ...${table}, ["k" + ${text}]: ${text} })`,
      code`(({ a, ...rest }) => rest)(${table})`,
      code`Object.fromEntries(${list}.map((item) => ["k" + item, item]))`,
    ),
  }
})

test('gives what Node gives', () => {
  fc.assert(
    fc.property(fc.oneof(...Object.values(programs)), (expression) => {
      const script = `const result = ${expression}`
      expect(asJson(resultOf(script))).toBe(inNode(script))
    }),
    { numRuns: 400 },
  )
})

test.each([
  'const result = []; for (let i = 0; i < 9; i++) { if (i % 2) continue; if (i > 5) break; result.push(i) }',
  'const result = []; for (const [k, v] of Object.entries({ a: 1 })) result.unshift(k, v); for (const k in { b: 1 }) result.push(k)',
  'var result = f(2); function f(n) { switch (n) { case 1: return "a"; case 2: case 3: n++; break; default: n = 0 } return n }',
  'const result = { a: { b: 1 }, c: 2 }; result.a.b += 2; result.d ??= result.x?.y.z; delete result.c',
  'const [first, , ...result] = [1, 2, 3, 4]; result.splice(-1, 1, first, 7); result.reverse()',
  'const set = new Set(["b", "a", "b"]).add("c"); set.delete("a"); const result = [[...set], set.size, set.has("a"), Array.from(new Set())]',
  'const map = new Map([["a", [1]]]).set(2, []); map.get("a").push(3); const result = [[...map], [...map.keys()], Object.fromEntries(map)]; map.forEach((v, k) => result.push(k, v))',
  'const result = [new Date("2024-03-05").getTime(), new Date("2024-03-05T12:00:00Z").getFullYear()]',
  'let result = 0; do result++; while (result < 3); try { result *= 2 } finally { result-- }',
  'const result = [new URL("b?c", "https://example.com/a/").href, JSON.parse("[1]"), typeof (() => 1), "a-b".match(/(.)-/)]',
])('gives what Node gives for: %s', (script) => {
  expect(asJson(resultOf(script))).toBe(inNode(script))
})

test.each([
  'const set = new Set([mystery]); const result = set.has("a")',
  'const map = new Map(); if (mystery) map.set("a", 1); const result = map.size',
])('a collection that may hold anything gives an unknown: %s', (script) => {
  const problems = new Problems()
  expect(resultOf(script, problems)).toBeUndefined()
  expect(problems.notes()).toHaveLength(1)
})

test('no chain of members, calls and assignments reaches an object of ours, or fails with a stack trace', () => {
  const starts =
    '({}) [] "a" 1 /a/ (()=>1) Object Array Map Set Date JSON process require module globalThis this URL mystery'
  const keys = `constructor __proto__ prototype call apply bind cells value statics map split assign sort env exit join
    replace flat splice reduce from fromEntries stringify resolve length toString items add set entries`.split(/\s+/)
  const value = fc.constantFrom(...starts.split(' '), '"__proto__"', '"return process"', 'null', '-1')
  const link = fc.oneof(code`["${fc.constantFrom(...keys)}"]`, code`(${value}, ${value})`, code`(${value})`)
  const chain = code`(${value})${fc.array(link, { maxLength: 4 }).map((links) => links.join(''))}`
  fc.assert(
    fc.property(chain, chain, (a, b) => {
      const problems = new Problems()
      const result = problems.attempt(() => resultOf(`${a}.polluted = 1; const result = ${b}`, problems))
      expect(asJson(result) ?? '').not.toMatch(/native code|"cells"|PATH/)
      for (const ours of [{}, [], '', Object, Array, () => 1, globalThis, process])
        expect(ours.polluted).toBeUndefined()
    }),
    { numRuns: 1500 },
  )
  expect(resultOf('const result = [({}).constructor, [].constructor, "".constructor, ({}).__proto__]')).toEqual(
    Array(4).fill(undefined),
  )
})

test('any text gives a value or a UserError', () => {
  const words =
    'const result = ( ) [ ] { } , ; . ... => ? : a 1 "s" `t` if for of return function export default class new'
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...words.split(' ')), { maxLength: 12 }), (tokens) => {
      try {
        resultOf(tokens.join(' '))
      } catch (error) {
        expect(error).toBeInstanceOf(UserError)
      }
    }),
    { numRuns: 500 },
  )
})
