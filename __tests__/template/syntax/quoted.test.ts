import { fails, formats } from '../render.js'

formats([
  [String.raw`"%x" "\a\b\f\n\r\t\v\\\""`, '07080c0a0d090b5c22'],
  [String.raw`"%s %s %x" "\xc3\xa9" "\303\251" "\xe9"`, 'é é e9'],
  [String.raw`"%d %d %d %d %d" '\'' '"' '\xe9' '\u20ac' '🙂'`, '39 34 233 8364 128578'],
  ['"%q" `a\r\n\\t`', String.raw`"a\n\\t"`],
])

fails([
  [String.raw`{{ "\d" }}`, 1, 'backquotes'],
  [String.raw`{{ "\'" }}`, 1, 'not a valid escape'],
  [String.raw`{{ "\400" }}`, 1, 'not a valid escape'],
  [String.raw`{{ "\ud800" }}`, 1, 'not a valid escape'],
  [String.raw`{{ "\x4" }}`, 1, 'not a valid escape'],
  ["{{ 'tip' }}", 1, 'double quotes'],
  ["{{ '' }}", 1, 'one character'],
])
