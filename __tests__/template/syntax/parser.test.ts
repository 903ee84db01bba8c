import fc from 'fast-check'
import { expect, test } from 'vitest'
import { UserError } from '../../../src/problems/problems.js'
import { fails, prints, render } from '../render.js'

prints([
  ['{{ if 0 }}a{{ else if $n := 2 }}{{ $n }}{{ else }}c{{ end }}', '2'],
  ['{{ with $a := 0 }}a{{ else with "" }}b{{ else with 3 }}{{ . }}{{ $a }}{{ end }}', '30'],
  ['{{ define `a b` }}x{{ end }}{{ template "a\\x20b" }}', 'x'],
  ['{{ define "a" }} {{ end }}{{ define "a" }}x{{ end }}{{ define "a" }}{{ end }}{{ template "a" }}', 'x'],
  ['{{ define "page" }}own{{ end }}\n', 'own'],
  ['{{ define "a" }}{{ block "b" 1 }}{{ . }}{{ end }}{{ end }}{{ template "b" 2 }}', '2'],
  ['{{ range 2 }}{{ block "b" . }}{{ $ }}{{ end }}{{ end }}', '01'],
])

fails([
  ['{{ if 1 }}\n{{ range . }}\n{{ end }}\n', 4, 'The {{ if }} on line 1 needs its {{ end }}'],
  ['\n{{ define "a" }}\nx', 3, 'The {{ define }} on line 2'],
  ['{{ define "a" }}\n{{ else }}{{ end }}', 2, 'unexpected {{ else }}'],
  ['{{ define "a" }}x{{ end }}\n{{ define "a" }}y\n{{ end }}', 3, 'the other starts on line 1'],
  ['{{ block "a" . }}x{{ end }}{{ define "a" }}y{{ end }}', 1, 'defined twice'],
  ['{{ define "a" . }}{{ end }}', 1, 'the data comes from the caller'],
  ['{{ define "a" }}{{ define "b" }}{{ end }}{{ end }}', 1, 'cannot be inside'],
  ['{{ if 1 }}{{ end if }}', 1, 'on its own'],
  ['{{ if }}{{ end }}', 1, 'a value is missing after "if"'],
  ['{{ if 1 }}{{ else with 1 }}{{ end }}', 1, '{{ else if … }}'],
  ['{{ with 1 }}{{ else if 1 }}{{ end }}', 1, '{{ else with … }}'],
  ['{{ range . }}{{ else if 1 }}{{ end }}', 1, 'write {{ else }}.'],
  ['{{ range . }}{{ else }}{{ continue }}{{ end }}', 1, 'outside any {{ range }}'],
  ['{{ range . }}{{ block "a" . }}{{ break }}{{ end }}{{ end }}', 1, 'outside any {{ range }}'],
  ['{{ range . }}{{ break 1 }}{{ end }}', 1, 'on its own'],
  ['{{ $a := 1 }}{{ block "b" . }}{{ $a }}{{ end }}', 1, 'no variable "$a"'],
  ["{{ template 'a' }}", 1, 'needs a name in double quotes'],
])

const word = fc.constantFrom(
  ...'if else end range with define block template break continue nil true and eq len index slice printf html js'.split(
    ' ',
  ),
  ...'. .a .b.c $ $x := = , | ( ) 0 3 -1.5 1i "t" "%*d" `r` \'c\' " /* */ -'.split(' '),
)
const action = fc.array(word, { maxLength: 4 }).map((words) => `{{ ${words.join(' ')} }}`)
const fragment = fc.constantFrom(
  ...'{{|}}|{{- | -}}|\n|{{.a}}|{{if .a}}|{{range .b}}|{{else}}|{{end}}|{{define "t"}}|{{template "t" .}}'.split('|'),
  ...'<a |href=|onclick=|style=|"|\'|>|<script>|</script>|<style>|<!--|/|/*|`|${|}|\\|url(|&#34;'.split('|'),
)

test('any source gives output or an error on one of its lines', () => {
  const source = fc.array(fc.oneof(action, fragment, fragment, fc.string({ unit: 'binary', maxLength: 3 })))
  fc.assert(
    fc.property(source, (pieces) => {
      const text = pieces.join('')
      try {
        expect(render(text, { a: 'x<', b: [1, { c: null }] })).toBeTypeOf('string')
      } catch (error) {
        if (!(error instanceof UserError)) throw error
        expect(error.problem.file).toBe('page.html')
        expect(error.problem.line).toBeGreaterThanOrEqual(1)
        expect(error.problem.line).toBeLessThanOrEqual(text.split('\n').length)
      }
    }),
    { numRuns: 5000 },
  )
})

test('text without actions or tags is printed as it is', () => {
  const text = fc.string({ unit: 'grapheme' }).filter((text) => !/\{\{|</.test(text))
  fc.assert(fc.property(text, (source) => render(source) === source))
})
