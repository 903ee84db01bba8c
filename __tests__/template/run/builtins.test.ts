import { Float, Html } from '../../../src/template/values.js'
import { fails, prints } from '../render.js'

const data = { list: [1, 2, 3], map: { a: null }, html: new Html('<i>é</i>'), two: new Float(2) }

prints(
  [
    ['{{ or 0 "" }}|{{ and 1 .none }}|{{ or .none 0.0 .list }}|{{ 0 | and 1 }}|{{ 5 | or 4 }}', '||[1 2 3]|0|4'],
    ['{{ and 0 (len 1) }}{{ or 1 (len 1) }}', '01'],
    ['{{ not nil }} {{ not .map }} {{ not 0i }}', 'true false true'],
    ['{{ eq 1 1 "never compared" }} {{ eq .none "" }} {{ ne .none 0 }} {{ eq .list nil }}', 'true false true false'],
    ['{{ eq .two 2.0 }} {{ eq true true }} {{ eq 1i 1i }} {{ 3 | lt 2 }}', 'true true true true'],
    ['{{ lt 9007199254740992 9007199254740993 }} {{ lt "\uff5e" "🙂" }}', 'true true'],
    ['{{ len "é🙂" }} {{ len .html }} {{ len .map }}', '6 9 1'],
    ['{{ index "é" 1 }} {{ eq (index "a" 0) \'a\' }} {{ index .list }}', '169 true [1 2 3]'],
    ['{{ (index .map "b").c }}|{{ index .map "a" }}|{{ .map.b.c.d }}', '||'],
    ['{{ slice .html 0 5 }} {{ slice .list 1 2 3 }} {{ slice .list 3 }}', '<i>é [2] []'],
    ['{{ slice "éa" 1 }} {{ len (slice "€" 1) }} {{ slice "€" 0 2 }}', '\ufffda 2 \ufffd\ufffd'],
    ['{{ slice "é" 0 1 }}{{ slice "é" 1 }} <a href="{{ slice "é" 1 }}">', 'é <a href="%a9">'],
    ['{{ js "a\\u2028\\x01" 1 2 }}', 'a\\u2028\\u00011 2'],
    ['{{ .none | js }}', '\\u003Cno value\\u003E'],
  ],
  data,
)

fails(
  [
    ['{{ and }}', 1, 'and takes at least 1 argument, not 0'],
    ['{{ if not eq 1 }}{{ end }}', 1, 'needs parentheses'],
    ['{{ 1 | ne 2 3 }}', 1, 'ne takes 2 arguments, not 3'],
    ['{{ eq 2 .two }}', 1, 'Write 2.0'],
    ['{{ eq .map .map }}', 1, 'cannot compare a map with a map'],
    ['{{ gt .none 0 }}', 1, 'cannot compare a missing value'],
    ['{{ lt true false }}', 1, 'cannot order a boolean'],
    ['{{ index .list 3 }}', 1, 'position 3 is out of range for a length of 3'],
    ['{{ index .list -1 }}', 1, 'out of range'],
    ['{{ index .list .two }}', 1, 'a position is a whole number'],
    ['{{ index .map 1 }}', 1, 'the key of a map is a string'],
    ['{{ index .map "b" "c" }}', 1, 'cannot index a missing value'],
    ['{{ slice .list 2 1 }}', 1, 'must not decrease'],
    ['{{ slice "abc" 0 1 2 }}', 1, 'at most 2'],
    ['{{ slice .map }}', 1, 'cannot slice a map'],
    ['{{ printf .html }}', 1, 'printf needs a string, not trusted HTML'],
    ['{{ 1 | safeHTML }}', 1, 'needs a string, not a whole number'],
    ['{{ call .map }}', 1, 'cannot call a map'],
  ],
  data,
)
