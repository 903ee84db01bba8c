import { expect, test, vi } from 'vitest'
import { Html, Struct, type StructType } from '../../../src/template/values.js'
import { fails, prints, render } from '../render.js'

const type: StructType<string> = {
  fields: { Title: (name) => name, Next: () => null, Self: (name) => new Struct(type, name) },
  methods: { Join: (name, left, right) => left + name + right, Copy: (name) => new Struct(type, name + name) },
}
const page = new Struct(type, 'a')

prints(
  [
    ['{{ .Title }} {{ if . }}true{{ end }} {{ eq . .Self }} {{ eq . .Copy }}', 'a true true false'],
    ['{{ .Join "(" ")" }} {{ "]" | $.Self.Join "[" }} {{ (.Copy).Copy.Join .Title "" }}', '(a) [a] aaaaa'],
  ],
  page,
)

fails(
  [
    ['\n{{ .Titel }}', 2, 'no field "Titel". Did you mean "Title"?'],
    ['{{ .constructor }}', 1, 'The fields here are Title, Next, Self, Join, Copy.'],
    ['{{ .subject }}', 1, 'no field "subject"'],
    ['{{ .Next.Title }}', 1, 'of a missing value'],
    ['{{ .Title.length }}', 1, 'cannot read the field "length" of a string'],
    ['{{ .Title "x" }}', 1, 'takes no arguments'],
    ['{{ .Join "x" }}', 1, 'Join takes 2 arguments, not 1'],
    ['{{ .Join "x" 1 }}', 1, 'Join needs a string'],
    ['{{ index . "Title" }}', 1, 'cannot index an object'],
  ],
  page,
)

fails(
  [
    ['{{ .list.length }}', 1, 'of a list'],
    ['{{ .html.html }}', 1, 'of trusted HTML'],
    ['{{ .function.name }}', 1, 'cannot read the field "name"'],
    ['{{ call .function }}', 1, 'cannot call'],
  ],
  { list: [], html: new Html(''), function: () => 1 },
)

test('a map gives only its own keys', () => {
  const source = '{{ .__proto__ }}|{{ .constructor.name }}|{{ index . "valueOf" }}|{{ .inherited }}'
  expect(render(source, Object.create({ inherited: 1 }))).toBe('|||')
  expect(render(source, JSON.parse('{"__proto__": "own"}'))).toBe('own|||')
  expect(render('{{ .a }}{{ . }}', Object.assign(Object.create(null), { a: 1 }))).toBe('1map[a:1]')
})

test('a field is computed only when it is read', () => {
  const [Read, Unread] = [vi.fn(() => 'x'), vi.fn()]
  expect(render('{{ .Read }}{{ and 0 .Unread }}', new Struct({ fields: { Read, Unread } }, {}))).toBe('x0')
  expect(Unread).not.toHaveBeenCalled()
})

test('`missing` answers for unknown fields', () => {
  const open = new Struct({ fields: { A: () => 'known' }, missing: (subject, name) => `${subject}${name}` }, '?')
  expect(render('{{ .A }} {{ .B }}', open)).toBe('known ?B')
})
