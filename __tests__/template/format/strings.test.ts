import { formats } from '../render.js'

formats([
  ['"%4s|%-4s|%04s|%.1s|%3.1s" "é" "🙂" "ab" "🙂x" "éa"', '   é|🙂   |00ab|🙂|  é'],
  [String.raw`"%q" "\x00\x7f\xff\u00a0\u200b'é"`, String.raw`"\x00\x7f\xff\u00a0\u200b'é"`],
  ['"%+q %#v" "é🙂" "a"', String.raw`"\u00e9\U0001f642" "a"`],
  ['"%#q %#q" "a\\"b" "a\\nb"', '`a"b` "a\\nb"'],
  ['"%X|% x|%#x|%# x|%.1x|%3x|" "é" "ab" "ab" "ab" "ab" ""', 'C3A9|61 62|0x6162|0x61 0x62|61|   |'],
])
