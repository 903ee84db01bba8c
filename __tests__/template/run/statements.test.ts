import { fails, prints } from '../render.js'

prints(
  [
    ['{{ $a := 1 }}{{ with 2 }}{{ $a = . }}{{ end }}{{ $a }}', '2'],
    ['{{ $a := 1 }}{{ if 1 }}{{ $a := print $a 2 }}{{ $a }}{{ end }}|{{ $a }}', '1 2|1'],
    ['{{ $a := 1 }}{{ if 0 }}{{ $a := 2 }}{{ else }}{{ $a }}{{ end }}', '1'],
    ['{{ $ = 5 }}{{ $ }}', '5'],
    ['{{ $a := .list }}{{ range $a }}{{ $a = 0 }}{{ . }}{{ end }}', 'xy'],
    ['{{ $i := 0 }}{{ $e := 0 }}{{ range $i, $e = .list }}{{ end }}{{ $i }}{{ $e }}', '1y'],
    ['{{ range $e := .empty }}{{ else }}{{ $e }}{{ end }}', '[]'],
    ['{{ range 0 }}a{{ else }}b{{ end }}{{ range -1 }}a{{ else }}c{{ end }}', 'bc'],
    ['{{ range len .list }}{{ index $.list . }}{{ end }}', 'xy'],
    ['{{ range .list }}{{ with . }}{{ break }}{{ end }}a{{ else }}b{{ end }}c', 'c'],
    ['{{ range .list }}{{ . }}{{ range $.empty }}{{ else }}{{ continue }}{{ end }}!{{ end }}', 'xy'],
    ['{{ range .list }}{{ . }}{{ range $.empty }}{{ else }}{{ break }}{{ end }}!{{ end }}', 'x!y!'],
    ['{{ range $k, $_ := .map }}{{ $k }},{{ end }}', '10,9,B,a,\uff5e,🙂,'],
    ['{{ if 0 }}{{ nil }}{{ not }}{{ 1 2 }}{{ $b = 1 }}{{ end }}fine', 'fine'],
    [
      '{{ define "t" }}{{ $n := .n }}{{ range .in }}{{ template "t" . }}{{ end }}{{ $n }}{{ end }}{{ template "t" .tree }}',
      '3241',
    ],
  ],
  {
    list: ['x', 'y'],
    empty: [],
    map: { '🙂': 0, '\uff5e': 0, a: 0, B: 0, 9: 0, 10: 0 },
    tree: { n: 1, in: [{ n: 2, in: [{ n: 3 }] }, { n: 4 }] },
  },
)

fails(
  [
    ['\n{{ $a = 1 }}', 2, 'Declare it first'],
    ['{{ $a := $a }}', 1, 'no variable "$a"'],
    ['{{ range $i, $e := 3 }}{{ end }}', 1, 'one variable'],
    ['{{ range 2.0 }}{{ end }}', 1, 'cannot range over a decimal number'],
    ['{{ $a := 1 }}{{ $a 2 }}', 1, '"$a" is not a function'],
    ['{{ 1 | (print) }}', 1, 'is not a function'],
    ['{{ print\n1\n(len 2) }}', 3, 'cannot take the length'],
    ['{{ define "t" }}\n{{ len . }}{{ end }}\n{{ template "t" 1 }}', 2, 'cannot take the length'],
  ],
  {},
)
