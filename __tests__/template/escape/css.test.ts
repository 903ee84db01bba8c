import { prints } from '../render.js'

prints([
  ...['a<b', '--x', 'EXPR\\65 SSION', '-moz-binding', '\\28', '1/2', '@import'].map(
    (value): [string, string, string] => ['<style>a{b:{{ . }}}</style>', '<style>a{b:ZgotmplZ}</style>', value],
  ),
  ['<style>a{b:{{ . }}}</style>', '<style>a{b:Ab, 50% !important}</style>', '\\41 b, 50% !important'],
  ["<style>a{b:'{{ . }}'}</style>", "<style>a{b:'\\2fx\\3a a\\\\\\3c '}</style>", '/x:a\\<'],
  ['<style>a{b:"{{ . }}"}</style>', '<style>a{b:"#ZgotmplZ"}</style>', 'Note: x'],
  ['<style>a{b:URL ( {{ . }} )}</style>', '<style>a{b:URL ( a%20b )}</style>', 'a b'],
  ['<style>a{b:myurl({{ . }})}</style>', '<style>a{b:myurl(a b)}</style>', 'a b'],
  ['<style>a{b:url(//x?{{ . }})}</style>', '<style>a{b:url(//x?a%2fb)}</style>', 'a/b'],
  ['<style>a{b:"\\"{{ . }}"}</style>', '<style>a{b:"\\"\\3b "}</style>', ';'],
  ['<p style="a:&quot;{{ . }}&quot;">', '<p style="a:&quot;\\3b &quot;">', ';'],
])
