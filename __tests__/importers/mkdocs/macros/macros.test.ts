import fc from 'fast-check'
import { expect, test } from 'vitest'
import { linesOf, textOf } from '../../../../src/importers/mkdocs/lines.js'
import { BoundedInterpreter, siteScope } from '../../../../src/importers/mkdocs/macros/interpreter.js'
import { PageTemplate } from '../../../../src/importers/mkdocs/macros/template.js'
import { page } from '../../../support/compile.js'
import { compileMkdocs, wordsOf } from '../site.js'

const YAML = `site_name: Kettle
extra: { v: 4.0, sizes: [1, 2], token: !ENV [DEPLOY_TOKEN, none], who: !ENV PUBLIC_WHO }
plugins: [{ macros: { include_dir: parts, include_yaml: [{ data: parts/data.yml }] } }]`
const FILES = {
  '../parts/data.yml': 'key: deep',
  '../parts/a.md': 'part {{ v }}\n',
  '../parts/m.j2': 'hidden{% macro twice(x) %}{{ x }}{{ x }}{% endmacro %}',
}
const env = { DEPLOY_TOKEN: 'made-up-value', PUBLIC_WHO: 'Kim' }
const build = (body, files = {}, yaml = YAML) =>
  compileMkdocs(yaml, { ...FILES, ...files, 'index.md': body }, { getEnv: (name) => env[name] })

test.each([
  ['{{ v }} {{ config.site_name | upper }} {{ data.key }} {{ token }} {{ who }}', '4.0 KETTLE deep none Kim'],
  [
    '{% for s in sizes if s > 0 -%} {{ loop.index }}:{% if s == 1 %}one{% elif s %}more{% endif %} {% endfor %}',
    '1:one 2:more',
  ],
  ['{% set a = "x" ~ v %}{{ a }}{# hidden #} {% raw %}{{ v }}{% endraw %} {{ unknown }}', 'x4.0 {{ v }} {{ unknown }}'],
  ['{% include "a.md" %} {% from "m.j2" import twice %}{{ twice("b") }}', 'part 4.0 bb'],
  [page('own: mine', '## A {#b}\n{{ own }} {{ page.meta.own }} {# c #}'), 'A mine mine'],
  [page('render_macros: false', '{{ v }}'), '{{ v }}'],
])('%j', async (body, words) => {
  const built = await build(body)
  expect([wordsOf(built.read('/')), built.problems]).toEqual([words, []])
})

test('a macro of Python is one warning, and spoils only itself', async () => {
  const built = await build('{{ v }}\n{{ price(1) }}', { 'z.md': '{{ price(2) }}' })
  expect(wordsOf(built.read('/'))).toBe('4.0 {{ price(1) }}')
  expect(built.problems).toEqual([expect.stringMatching(/^docs\/index.md:2: warning: .*price\(1\).* 1 more page/)])
})

test.each([
  ['{% for s in sizes %}\nx\n{% endfor %}\n[a](gone.md)', /^docs\/index.md:4: warning: link to "gone.md"/],
  ['{% if v %}', /stay as text: a block is not closed/],
  ['{{ "".constructor.constructor("return 1")() }}', /has no value here/],
  ['{% for a in range(99999) %}{% for b in range(99999) %}{% endfor %}{% endfor %}', /too many steps/],
  [`{% set a = [1] %}${'{% set a = [a, a] %}'.repeat(40)}{{ a }}`, /too large a value/],
  ['{% macro f() %}{{ f() }}{% endmacro %}{{ f() }}', /nested more than/],
  ['{% include "../../outside" %}', /has no target/],
])('%j is reported', async (body, problem) => {
  expect((await build(body)).problems).toEqual([expect.stringMatching(problem)])
})

test('a site may choose its delimiters', async () => {
  const yaml =
    'extra: { v: 1 }\nplugins: [{ macros: { j2_variable_start_string: "{{{", j2_variable_end_string: "}}}" } }]'
  expect(wordsOf((await build('{{{ v }}} {{ v }}', {}, yaml)).read('/'))).toBe('1 {{ v }}')
})

test('any text between raw and endraw comes out as it is, line for line', () => {
  const host = {
    delimiters: { variable: ['{{', '}}'], block: ['{%', '%}'], comment: ['{#', '#}'] },
    include: () => [],
    onInvalid() {},
  }
  const pieces = fc.array(fc.constantFrom('{{', '}}', '{%', '%}', '{#', '#}', '-', '"', '\\', '\n', ' ', 'a'))
  const property = fc.property(pieces, (parts) => {
    const template = new PageTemplate(linesOf(`{% raw %}${parts.join('')} {% endraw %}`, 'a.md'), host)
    const lines = template.linesOf(new BoundedInterpreter(template, { steps: 0 }, () => {}).print(siteScope({}), {}))
    expect(textOf(lines)).toBe(`${parts.join('')} `)
    expect(lines.map(({ line }) => line)).toEqual(lines.map((_, index) => index + 1))
  })
  fc.assert(property, { seed: 1, numRuns: 300 })
})
