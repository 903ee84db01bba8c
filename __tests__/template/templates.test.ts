import { expect, test } from 'vitest'
import { UserError } from '../../src/problems/problems.js'
import { Templates } from '../../src/template/templates.js'
import { newTemplates, problemOf } from './render.js'

const newBase = () => newTemplates().parse('layout', '<title>{{ block "title" . }}base{{ end }}</title>', 'base.html')

test('a clone is changed without changing its source, also after a run', () => {
  const base = newBase()
  expect(base.run('layout', '<')).toBe('<title>base</title>')
  const variant = base
    .clone()
    .parse('layout', '{{ define "title" }}{{ safeHTML . }}{{ end }}{{ define "new" }}{{ end }}')
  expect(variant.run('layout', '<')).toBe('<title>&lt;</title>')
  expect(base.run('layout', '<')).toBe('<title>base</title>')
  expect([variant.has('new'), base.has('new'), base.has('constructor')]).toEqual([true, false, false])
})

test('parsing after a run, or after a failed one, takes effect', () => {
  const templates = newTemplates().parse('layout', '{{ template "part" }}')
  expect(() => templates.run('layout', {})).toThrow('no template "part"')
  expect(templates.parse('part', 'one').run('layout', {})).toBe('one')
  expect(templates.parse('part', 'two').run('layout', {})).toBe('two')
})

test.each([
  ['\u00a0{{/* nothing */}}\n', '<title>base</title>'],
  ['{{ $a := 1 }}', '<title></title>'],
])('a definition of %j gives %j', (body, output) => {
  expect(newBase().parse('other', `{{ define "title" }}${body}{{ end }}`).run('layout', {})).toBe(output)
})

test('a source with a fault adds nothing', () => {
  const base = newBase()
  expect(() => base.parse('other', '{{ define "title" }}new{{ end }}{{ end }}')).toThrow(UserError)
  expect(base.run('layout', {})).toBe('<title>base</title>')
})

test('a fault is in the file of its action, which is the name if none was given', () => {
  const source = '{{ define "title" }}\n{{ len 1 }}{{ end }}'
  const problem = (file?: string) => problemOf(() => newBase().parse('layout', source, file).run('layout', {}))
  expect(problem('variant.html')).toMatchObject({ file: 'variant.html', line: 2 })
  expect(problem()).toMatchObject({ file: 'layout', line: 2 })
})

test('an unknown template cannot be run', () => {
  expect(problemOf(() => newBase().run('layuot', {})).fix).toBe('Did you mean "layout"?')
})

test('a function gets its arguments, with the piped one last, and may take the name of a built-in', () => {
  const call = (text: string, value: unknown) => `${text}:${JSON.stringify(value)}`
  const templates = new Templates({ or: { parameters: ['string', 'any'], call } })
  expect(templates.parse('a', '{{ . | or "a" }}').run('a', [1])).toBe('a:[1]')
})

test("a function's error gets the place of the action unless it has its own", () => {
  const running = (error: Error) => () => {
    const call = () => {
      throw error
    }
    new Templates({ fail: { parameters: [], call } }).parse('a', '\n{{ fail }}', 'a.html').run('a', {})
  }
  expect(problemOf(running(new UserError('no', { fix: 'Yes.' })))).toMatchObject({
    file: 'a.html',
    line: 2,
    fix: 'Yes.',
  })
  expect(problemOf(running(new UserError('no', { file: 'b.md', line: 9 })))).toMatchObject({ file: 'b.md', line: 9 })
  expect(running(new TypeError('a bug'))).toThrow(TypeError)
})

test('a function may run a template of the same set', () => {
  const templates: Templates = new Templates({
    inner: { parameters: ['any'], call: (data: unknown) => templates.run('a', data) },
  }).parse('a', '{{ $name := .name }}({{ with .child }}{{ inner . }}{{ end }}{{ $name }})')
  expect(templates.run('a', { name: 'x', child: { name: 'y' } })).toBe('((y)x)')
})
