import { Float, Html } from '../../../src/template/values.js'
import { fails, prints } from '../render.js'

function inScript(rows: [source: string, output: string, data?: unknown][]) {
  prints(
    rows.map(([source, output, data = 'a.b']) => [`<script>${source}</script>`, `<script>${output}</script>`, data]),
  )
}

inScript([
  ['{{ . }}', '"\\u003cb\\u003e"', new Html('<b>')],
  ['{{ . }}', '[1e+21,1e-7,2,-0,{"\\u0026":null}]', [1e21, 1e-7, new Float(2), new Float(-0), { '&': null }]],
  ['{{ . }}', '"\\b\\f\\u0001\\\\ud800"', '\b\f\x01\\ud800'],
  ['{{ slice "é" 1 }}', '"\\ufffd"'],
  ['{{ . }}', ' /* json: unsupported value: NaN */null ', NaN],
  ['"{{ . }}"', '"\\u000b\\u0000${}"', '\v\0${}'],
  ['"{{ . }}"', '"[1 a]"', [1, 'a']],
  ['/{{ . }}/', '/(?:)/', ''],
  ['/[/]{{ . }}/', '/[/]\\^a\\-\\u002b\\//', '^a-+/'],
  ['return /{{ . }}/', 'return /a\\.b/'],
  ['if (a) {} /{{ . }}/', 'if (a) {} /a\\.b/'],
  ['a - /{{ . }}/', 'a - /a\\.b/'],
  ['a++ /{{ . }}', 'a++ /"a.b"'],
  ['1. /{{ . }}', '1. /"a.b"'],
  ['margin /{{ . }}', 'margin /"a.b"'],
  ['(a) /* b */ /{{ . }}', '(a)   /"a.b"'],
  ['"\'" /{{ . }}', '"\'" /"a.b"'],
  ['`${ {a: `${b}{{ . }}`}[{{ . }}] }{{ . }}`', '`${ {a: `${b}a.b`}["a.b"] }a.b`'],
  ['`\\${ {{ . }} // "`', '`\\${ a.b // "`'],
  ['"</script><!--<SCRIPT"', '"\\x3C/script>\\x3C!--\\x3CSCRIPT"'],
  ['/</script>{{ . }}/', '/\\x3C/script>a\\.b/'],
  ['#!a\n<!-- b\nc --> d\n// </script> {{ . }}\ne', '\n\nc \n\ne'],
  ['a/* {{ . }} */b', 'a  b'],
])

prints(
  [
    ['<script type="MODULE">{{ . }}</script>', '<script type="MODULE">"\\u003c"</script>'],
    [
      "<script type=' text/javascript; a=b'>{{ . }}</script>",
      `<script type=' text/javascript; a=b'>"\\u003c"</script>`,
    ],
    ['<script type="">{{ . }}</script>', '<script type="">"\\u003c"</script>'],
    ['<script type=text/plain>{{ . }}</script>', '<script type=text/plain>&lt;</script>'],
    ['<script>a</scripts>/{{ . }}</SCRIPT\n>{{ . }}', '<script>a</scripts>/"\\u003c"</SCRIPT\n>&lt;'],
    ['<a onclick="f(&quot;{{ . }}&quot;)">', '<a onclick="f(&quot;\\u003c&quot;)">'],
    ['<a onclick={{ 1 }} data-onx="/* {{ . }} */">', '<a onclick=&#32;1&#32; data-onx="/*  */">'],
  ],
  '<',
)

fails([
  ['<script>\n"\\{{ . }}"</script>', 2, 'cannot follow a backslash'],
  ['<a onclick="\n\'\\{{ . }}\'">', 2, 'cannot follow a backslash'],
  ['<script>/[{{ . }}]/</script>', 1, 'inside the [ ]'],
  ['<script>{{ if . }}a{{ end }}\n/b/</script>', 2, 'divides after one branch'],
  ['<script>{{ if . }}`${ {{ end }}</script>', 1, 'one way through {{ if }}'],
])
