import { fails, prints } from '../render.js'

prints([
  ['<!doctype html><?xml?><![CDATA[ <', '<!doctype html>&lt;?xml?>&lt;![CDATA[ &lt;'],
  ['a <<b> </ b>', 'a &lt;<b> &lt;/ b>'],
  ['<title>a <b> <!-- c --></title>', '<title>a &lt;b> &lt;!-- c --></title>'],
  ['a<!--[if IE]><p>"<![endif]-->b', 'ab'],
  ['<!-- {{ if 1 }}a{{ end }} -->b', 'b'],
  ['<p title="<!-- a -->" style="/* b */">', '<p title="<!-- a -->" style="/* b */">'],
  ['<style>a{} // b\nc{d:"/* e */"}</style>', '<style>a{} \nc{d:"/* e */"}</style>'],
  ['<script-x>{{ "<" }}</script-x><svg:style>/* a */', '<script-x>&lt;</script-x><svg:style>/* a */'],
  ['<br/><a\nb\n=\nc/>', '<br/><a\nb\n=\nc/>'],
])

fails([
  ['<p>\n<a b"c">', 2, 'unexpected " in the attribute name'],
  ['<a href="x"\n<b>', 2, 'missing quote, = or >'],
  ['<a ="b">', 1, 'no attribute name'],
  ['\n<a href=/?a=b>', 2, 'Put it in quotes'],
  ['<p>\n<!-- open\n\n', 2, 'ends inside an HTML comment'],
  ['<p>\n\n<textarea>\n{{ 1 }}\n', 3, '(<textarea>)'],
])
