import { fails, prints } from '../render.js'

prints(
  [
    ['{{ 1 | }}', '1'],
    ['{{ ((.m)).k }}', 'v'],
    ['{{ $m := .m }}{{ print $m.k $m .k }}', 'vmap[k:v]top'],
    ['{{ print ($a := 1) $a }}', '1 1'],
    ['{{ range $i,$e:=.m }}{{ $i }}{{ $e }}{{ end }}', 'kv'],
  ],
  { m: { k: 'v' }, k: 'top' },
)

fails([
  ['{{ print(1) }}', 1, 'unexpected "("'],
  ['{{ "a""b" }}', 1, 'unexpected'],
  ['{{ "a".b }}', 1, 'unexpected ".b"'],
  ['{{ ..a }}', 1, 'unexpected ".a"'],
  ['{{ .a. }}', 1, 'unexpected "."'],
  ['{{ () }}', 1, 'a value is missing after "("'],
  ['{{ .a ) }}', 1, 'No ( comes before it'],
  ['{{ .a | "b" }}', 1, 'cannot pipe into'],
  ['{{ .a || .b }}', 1, 'or .A .B'],
  ['{{ if .a == 1 }}{{ end }}', 1, 'Compare with eq'],
  ['{{ if !.a }}{{ end }}', 1, 'not .A'],
  ['{{ if .a && .b }}{{ end }}', 1, 'and .A .B'],
  ['{{ print 1, 2 }}', 1, 'with spaces'],
  ['{{ $a := }}', 1, 'a value is missing'],
  ['{{ $a, $b := 1 }}', 1, 'too many variables'],
  ['{{ range $a, $b, $c := . }}{{ end }}', 1, 'too many variables'],
  ['{{ range $a, .b }}{{ end }}', 1, 'lacks its :='],
  ['{{ print\n1\n(printff 2) }}', 3, 'Did you mean "printf"?'],
  ['{{ rnage . }}', 1, 'Did you mean "range"?'],
  ['{{ Description }}', 1, 'A field starts with a dot: .Description'],
  ['{{ constructor }}', 1, 'no function "constructor"'],
  ['{{ $title := 1 }}{{ $titel }}', 1, 'Did you mean "$title"?'],
])
