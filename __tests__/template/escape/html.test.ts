import { Html } from '../../../src/template/values.js'
import { prints } from '../render.js'

prints([
  ['{{ . }}', '\ufffd`= ', '\0`= '],
  ['<p a={{ . }} b=c>', '<p a=ZgotmplZ b=c>', ''],
  ['<p a={{ . }}>', '<p a=&#xfffd;&#11;&#xfdd0;é>', '\0\v\ufdd0é'],
  ['<p {{ . }}="x">', '<p title="x">', 'TITLE'],
  ...['', 'a b', 'data-x', 'style', 'type', 'srcdoc', 'imgsrc', 'online'].map((name): [string, string, string] => [
    '<p {{ . }}>',
    '<p ZgotmplZ>',
    name,
  ]),
  ['<p {{ . }}>', '<p srclang>', 'srclang'],
  ['<p data-{{ . }}="x">', '<p data-id="x">', 'id'],
  ['<h{{ . }}>', '<h2>', 2],
  ['<p a="{{ . }}">', '<p a="b d &lt; e">', new Html('<a b=">">b</a><!-- c --> <style>p>a{}</style>d < e')],
  ['<p a="{{ . }}">', '<p a="a">', new Html('a<b c="d')],
  ['<p a="{{ . }}">', '<p a="a">', new Html('a<b "c">d')],
  ['<textarea>{{ . }}</textarea>', '<textarea>&lt;/textarea&gt;&amp;</textarea>', new Html('</textarea>&amp;')],
  ['<iframe srcdoc="{{ . }}">', '<iframe srcdoc="&lt;p&gt;">', '<p>'],
])
