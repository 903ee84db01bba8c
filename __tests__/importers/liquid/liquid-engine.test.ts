import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { LiquidEngine } from '../../../src/importers/liquid/liquid-engine.js'
import { formatProblem } from '../../../src/problems/problem.js'
import { Problems } from '../../../src/problems/problems.js'

function run(text, files = {}) {
  const tree = {
    kind: (path) => (Object.hasOwn(files, path) ? 'file' : undefined),
    read: (path) => Buffer.from(files[path]),
    size: (path) => files[path].length,
    realPath: (path) => path,
  }
  const problems = new Problems()
  const tags = { include: ({ args, include, write }) => include(args, {}) || write('missing') }
  const variables = { page: { title: 'Tea', list: ['a', 'b'] } }
  const result = new LiquidEngine({ tags }, tree, problems).render(text, { file: 'page.md', line: 5 }, variables)
  return { ...result, said: problems.list().map(formatProblem) }
}

test('each line of the output knows where it was written', () => {
  const text =
    'one\n{% for x in page.list -%}\n- {{ x }}\n{% endfor %}{% include part.md %}\n{% raw %}{{\n}}{% endraw %}'
  const result = run(text, { 'part.md': '\nincluded' })
  expect(result.text).toBe('one\n- a\n- b\n\nincluded\n{{\n}}')
  const places = result.origins.map(({ file, line }) => `${file}:${line}`)
  expect(places).toEqual(['page.md:5', 'page.md:7', 'page.md:7', 'page.md:8', 'part.md:2', 'page.md:9', 'page.md:10'])
})

test.each(['${{ secrets.TOKEN }}', '{{ .Values.image | quote }}', '{{< badge text="new" />}}', '{{ message }}'])(
  '%s is no Liquid, and stays',
  (text) => expect(run(`${text} {{ page.title }}{{ page.none }}`)).toMatchObject({ text: `${text} Tea`, said: [] }),
)

test("Ruby's lax spellings work, and raw text keeps them", () => {
  const lax = '{% if {{ page.title }} == "Tea" %}{{ "a/b" | replace: "/", "\\" }}{% endif %}'
  expect(run(`${lax} {% raw %}${lax}{% endraw %}`)).toMatchObject({ text: `a\\b ${lax}`, said: [] })
})

test('a variable that was not assigned this time prints nothing', () => {
  expect(run('{% if false %}{% assign x = 1 %}{% endif %}[{{ x }}]{{ root }}/a').text).toBe('[]/a')
})

test.each([
  ['a\n{% gallery spring %}b{% endgallery %}', 'a\nb', /^page.md:6: warning: the Liquid tag "gallery" is unknown/],
  ['{{ page.title | brew | upcase }}', 'TEA', /^page.md:5: warning: the Liquid filter "brew" is unknown/],
  ['{% assign %}{{ page.title }}', 'Tea', /^page.md:5: warning: {% assign %} is left out/],
  ['a\n\n{% if page %}b', undefined, /^page.md:7: warning: none of this page's Liquid is run: .*not closed/],
  ['a\n{{ page.title', undefined, /^page.md:6: warning: none of this page's Liquid is run/],
])('a fault in %j is one warning', (text, output, message) => {
  const result = run(text)
  expect(result.text).toBe(output)
  expect(result.said).toEqual([expect.stringMatching(message)])
})

test('a template reaches no file and no object that it was not given', () => {
  const files = { '.env': 'KEY=1' }
  expect(run('{% include .env %}', files).text).toBe('missing')
  expect(run('{% render "package.json" %}{% layout "package.json" %}').text).toBe('')
  expect(run('{{ page.constructor.name }}{{ page.title.constructor.name }}{{ page.list.__proto__.length }}').text).toBe(
    '',
  )
})

describe('limits', () => {
  test.each([
    ['memory', '{% for i in (1..1000000000) %}{% endfor %}'],
    // On a busy machine, the time limit comes first.
    ['(step|render)', '{% assign r = (1..1100) %}{% for i in r %}{% for j in r %}.{% endfor %}{% endfor %}'],
    ['size', '{% assign a = "x" %}{% for i in (1..40) %}{% capture a %}{{ a }}{{ a }}{% endcapture %}{% endfor %}'],
    [
      'memory',
      '{% assign a = (1..1000) | join %}{% for i in (1..60) %}{% assign a = a | push: a | push: a %}{% endfor %}{{ a }}',
    ],
    ['include depth', '{% include self.md %}'],
    ['nesting', '{% if page %}'.repeat(5000)],
    ['syntax error', '{% assign %}'.repeat(201)],
    ['tag', '{{ a }}'.repeat(20_001)],
  ])('past the %s limit, a page is an error', (limit, text) => {
    const { said } = run(text, { 'self.md': '{% include self.md %}' })
    expect(said).toEqual([expect.stringMatching(`^page.md:5: error: .* ${limit}.* limit exceeded`)])
  })
})

test('any mix of tags gives a text with one origin a line, or a message', () => {
  const pieces =
    '{% if page %}|{% endif %}|{% for x in page.list %}|{% endfor %}|{{ x }}|{{|}}|{%|%}|{% raw %}|{% endraw %}|{%- else -%}|{% capture c %}|{% endcapture %}|{{ c }}|{% include a %}|\n|word'
  const texts = fc
    .array(fc.constantFrom(...pieces.split('|')), { maxLength: 12 })
    .map((list) => `{{ x }}${list.join('')}`)
  fc.assert(
    fc.property(texts, (text) => {
      const result = run(text, { a: '\n{{ page.title }}\n' })
      if (result.text === undefined) expect(result.said).not.toEqual([])
      else expect(result.origins).toHaveLength(result.text.split('\n').length)
    }),
  )
})
