import { fails, prints } from '../render.js'

prints(
  [
    ['{{ if 1 }}<a href="{{ else }}<img src="{{ end }}{{ .text }}">', '<a href="a%20b">'],
    ['<p a={{ if 1 }}{{ .text }}{{ end }}>', '<p a=a&#32;b>'],
    ['<input {{ if 1 }}checked{{ end }} {{ with 0 }}{{ . }}{{ end }}>', '<input checked >'],
    ['<a href="{{ if 0 }}/a{{ end }}?{{ .text }}">', '<a href="?a%20b">'],
    ['<a href="/?{{ range .list }}a={{ . }}&{{ end }}">', '<a href="/?a=1&a=2&">'],
    [
      '<script>[{{ range $i, $e := .list }}{{ if $i }},{{ end }}{{ $e }}{{ end }}]</script>',
      '<script>[ 1 , 2 ]</script>',
    ],
    ['{{ range .list }}<p>{{ break }}<a href="{{ end }}', '<p>'],
    ['{{ define "unused" }}<a href="{{ template "absent" }}{{ end }}ok', 'ok'],
    [
      '{{ define "open" }}<a href="{{ end }}{{ template "open" }}{{ .text }}">{{ template "open" }}{{ .text }}">',
      '<a href="a%20b"><a href="a%20b">',
    ],
    [
      '{{ define "path" }}{{ with .up }}{{ template "path" . }}{{ end }}/{{ .text }}{{ end }}<a href="{{ template "path" . }}">',
      '<a href="/top/a%20b">',
    ],
    [
      '{{ define "a" }}{{ .text }}{{ with .up }},{{ template "b" . }}{{ end }}{{ end }}{{ define "b" }}{{ template "a" . }}{{ end }}<script>{{ template "a" . }}</script>',
      '<script>"a b","top"</script>',
    ],
  ],
  { text: 'a b', list: [1, 2], up: { text: 'top' } },
)

fails([
  [
    '\n{{ with . }}<script>{{ end }}',
    2,
    'one way through {{ with }} ends inside JavaScript (<script>), another inside text',
  ],
  ['{{ if 1 }}\n{{ else if 2 }}<!--{{ end }}', 2, 'an HTML comment'],
  ['<p a={{ if 1 }}"{{ else }}\'{{ end }}>', 1, 'one way through'],
  ['\n{{ range . }}\n<a b{{ end }}>', 2, 'when this range repeats'],
  ['<script>{{ range . }}"{{ end }}</script>', 1, 'one way through {{ range }}'],
  ['{{ range . }}<a\n{{ if . }}{{ continue }}{{ end }}>{{ end }}', 2, 'one way through {{ range }}'],
  ['<a href="{{ if . }}/a{{ end }}\n{{ . }}">', 2, 'different parts of a URL'],
  ['<a href="/{{ range . }}{{ . }}?{{ end }}{{ . }}">', 1, 'different parts of a URL'],
  ['{{ define "footer" }}{{ end }}{{ if 0 }}\n{{ template "foter" }}{{ end }}', 2, 'Did you mean "footer"?'],
  [
    '\n{{ define "a" }}{{ if . }}{{ template "a" }}{{ end }}"{{ end }}<script>{{ template "a" }}</script>',
    2,
    'calls itself and ends inside a JavaScript string',
  ],
])
