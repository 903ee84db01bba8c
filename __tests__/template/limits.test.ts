import { expect, test, vi } from 'vitest'
import { Struct, type StructType } from '../../src/template/values.js'
import { newTemplates, problemOf, render } from './render.js'

const doubled = (text: string, times: number) =>
  `{{ $s := "${text}" }}{{ range ${times} }}{{ $s = print $s $s }}{{ end }}`
const chain = Array.from({ length: 2000 }, (_, n) => `{{ define "${n}" }}{{ template "${n + 1}" }}{{ end }}`).join('')
const deepCall = `{{ ${'print ('.repeat(240)}1${')'.repeat(240)} }}`

test.each([
  ['an endless range', '{{ range 1000000000000 }}{{ end }}', 'million steps'],
  [
    'a template that calls itself twice',
    `{{ define "a" }}{{ range slice . 1 }}{{ template "a" slice $ 1 }}{{ end }}{{ end }}{{ template "a" . }}`,
    'million steps',
  ],
  ['huge widths', '{{ range 100 }}{{ $s := printf "%9999999d" 1 }}{{ end }}', 'million steps'],
  ['escaping a huge string', `${doubled('<', 24)}<a onclick="{{ $s }}">`, 'million steps'],
  [
    'measuring a long string again and again',
    `${doubled('a', 20)}{{ range 1000 }}{{ len $s }}{{ end }}`,
    'million steps',
  ],
  [
    'ranges that each need a second reading',
    `<script>${'{{ range . }};'.repeat(60)}${'{{ end }}x'.repeat(60)}`,
    'million steps',
  ],
  ['a doubling string', doubled('a', 99), 'million characters'],
  ['huge output', `{{ range 1000000 }}${'x'.repeat(100)}{{ end }}`, 'million characters'],
  ['endless recursion', `${deepCall}{{ template "page" }}`, '500 levels deep'],
  ['a long chain of calls', `${chain}{{ template "0" }}`, '500 levels deep'],
  [
    'calls in ever new contexts',
    '{{ define "a" }}`${ {{ template "a" }}{{ end }}<script>{{ template "a" }}',
    'levels deep',
  ],
  ['nested blocks', '{{ if 1 }}'.repeat(100_000), '250 levels deep'],
  ['nested parentheses', `{{ ${'('.repeat(100_000)}`, '250 levels deep'],
  ['a huge name', `{{ .${'𐐀'.repeat(5_000_000)} }}`, 'unexpected'],
])('refuses %s', (_, source, words) => {
  const problem = problemOf(() => render(`\n${source}`, Array(50).fill(0)))
  expect(problem).toMatchObject({ file: 'page.html', line: 2, message: expect.stringContaining(words) })
})

test('refuses to print a value without end', () => {
  const type: StructType<number> = { fields: { Next: (number) => new Struct(type, number + 1) } }
  expect(problemOf(() => render('{{ . }}', new Struct(type, 0))).message).toContain('100 levels deep')
})

test('a template that exhausted a limit is not run again, but one with another fault is', () => {
  const Count = vi.fn((count) => count)
  const run = (count: unknown) => templates.run('page', new Struct({ fields: { Count } }, count))
  const templates = newTemplates().parse('page', '{{ range .Count }}{{ end }}ok')
  expect(() => run('text')).toThrow('cannot range')
  expect(run(1)).toBe('ok')
  expect(() => run(1e12)).toThrow('million steps')
  expect(() => run(1e12)).toThrow('million steps')
  expect(Count).toHaveBeenCalledTimes(3)
})

test('10,000 pages can be listed by each of 100 sections, and gathered in a variable', () => {
  const pages = Array.from({ length: 10_000 }, (_, n) => ({
    section: n % 100,
    url: `/guide/${n}/`,
    text: 'A & B. '.repeat(30),
  }))
  const source = `{{ $all := "" }}{{ range $section := 100 }}{{ range $ }}{{ if eq .section $section }}
    <a href="{{ .url }}">{{ .text }}</a>{{ $all = printf "%s,%s" $all .text }}{{ end }}{{ end }}{{ end }}{{ len $all }}`
  const output = render(source, pages)
  expect(output.match(/<a /g)).toHaveLength(10_000)
  expect(output.endsWith('</a>2110000')).toBe(true)
})
