import { fails, prints } from '../render.js'

prints([
  ['', ''],
  ['a \t\r\n{{- 1 -}} \t\r\nb', 'a1b'],
  ['a\u00a0{{- 1 -}}\fb', 'a\u00a01\fb'],
  ['a {{-\n1\n-}} b', 'a1b'],
  ['a {{ 1   -}} b', 'a 1b'],
  ['a {{-1}} b', 'a -1 b'],
  ['a {{- /* x */ -}} b', 'ab'],
  ['a {{/* x */ -}} b {{- /**/}} c', 'a b c'],
  ['{{/* a * / }} {{ */}}!', '!'],
  ['{{ 1 }}}', '1}'],
  ['{ {{ 1 }} }', '{ 1 }'],
  ['{{ "}}" }}{{ `{{` }}', '}}{{'],
  ['{{ .größe }}{{ ._x1 }}{{ .日本 }}', '123', { größe: 1, _x1: 2, 日本: 3 }],
  ['{{ .end }}{{ .if.range }}', 'ab', { end: 'a', if: { range: 'b' } }],
  ['{{$1:=2}}{{$1}}', '2'],
  ['{{ print\n  1\n  2\n}}', '1 2'],
])

fails([
  ['a\n{{ .A\n\n', 4, 'Add }} to the {{ on line 2'],
  ['{{ .A\n<p>', 2, 'Is the {{ on line 1 missing its }}?'],
  ['\n{{ `a\nb }}', 2, 'never closed'],
  ['{{ "a\nb" }}', 1, 'never closed'],
  ['\n{{/* a\n*/ }}', 2, 'does not end its action'],
  ['{{/*/}}', 1, 'never closed'],
  ['{{/* a\nb */}}\n\n{{- /* c */ -}}\n{{ ? }}', 5, 'unexpected "?"'],
  ['{{ .A-}}', 1, 'put a space before -}}'],
  ['{{ .List[0] }}', 1, 'index .List 0'],
  ['{{ $a=1 }}', 1, 'unexpected "=" after "$a"'],
  ['{{{ .A }}}', 1, 'unexpected "{"'],
  ['{{ “a” }}', 1, 'unexpected "“"'],
])
