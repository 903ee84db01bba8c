import { expect, test } from 'vitest'
import { render } from '../rendering.js'

test.each([
  ['`[a](a.md)` [a](a.md "t")', '`[a](a.md)` [a](«a.md» "t")'],
  ['> 1. [![a](<a b.png>)](\n>    c.md)', '> 1. [![a](«a b.png»)](\n>    «c.md»)'],
  ['a <img src={require("@site/a.png").default} />', 'a <img src="«/a.png»" />'],
  ['<div>\n<img src={useBaseUrl("/a.png")} />\n</div>\n\nb', '<div>\n<img src="«/a.png»" />\n</div>\n\nb'],
  ['<a markdown href="a.md">\n\nb\n\n</a>', '<a markdown href="«a.md»">\n\nb\n\n</a>'],
  ['<div><a href=a.md>{{< box >}}b{{< /box >}}</a></div>', '<div><a href="«a.md»">«box:b»</a></div>'],
  ['[a]\n\n[a]: b\n[a]: c\n[todo]: rewrite', '[a]\n\n[a]: «b»\n[a]: c\n[todo]: rewrite'],
  ['## [a](a.md) ##', '## [a](«a.md») ##'],
  ['| `[a](a.md)` | [a](a.md) \\| [a](a.md) |\n|-|-|', '| `[a](a.md)` | [a](«a.md») \\| [a](«a.md») |\n|-|-|'],
  ['[a]\n\n[a]:\n  <a.md> "t"', '[a]\n\n[a]:\n  «a.md» "t"'],
  ["- <div>\n  <img src='a.png'>", '- <div>\n  <img src="«a.png»">'],
  ['!!! note "[a](a.md)"\n\t[b](b.md)', '!!! note "[a](«a.md»)"\n\t[b](«b.md»)'],
  ['```\n[a](a.md)\n```\n<!-- <a href="b.md"> -->', '```\n[a](a.md)\n```\n<!-- <a href="b.md"> -->'],
])('the twin of %j', async (text, twin) => {
  expect((await render(text)).twin).toBe(twin)
})
