import { scanHtml } from '../../src/markdown/raw-html.js'
import { expect, test } from 'vitest'
import { show, slotsIn } from './rendering.js'

const origin = { file: 'a.md', line: 3 }
const scan = (text: string) => show(scanHtml(text, origin).parts)

test.each([
  [`<a HREF='a.md?b&amp;c' title=x>`, '<a href="«a.md?b&c»" title=x>'],
  ['<video src=a.mp4 poster="b.png">', '<video src="«a.mp4»" poster="«b.png»">'],
  ['<source srcset="a,b.png 1x,//c/d.png 2x, e.png">', '<source srcset="«a,b.png» 1x,//c/d.png 2x, «e.png»">'],
  ['<img src="a.png"/>', '<img src="«a.png»"«size» loading="lazy"/>'],
  ['<img src=a.png height=1 loading=eager>', '<img src="«a.png»" height=1 loading=eager>'],
])('%s', (text, expected) => {
  expect(scan(text)).toBe(expected)
})

test.each([
  '<!-- <a href="a"> -->',
  '<script>"<a href=a>"</script>',
  '<code>&lt;a href="a"&gt;</code>',
  `<a href='https://a.example' data-src="b" title="href=c">`,
])('%s is left alone', (text) => {
  expect(scanHtml(text, origin).parts).toEqual([text])
})

test('slots carry the origin, and anchors are listed', () => {
  const { parts, ids } = scanHtml('<p id="a">\n<a name=b href="#a">', origin)
  expect(slotsIn(parts)).toEqual([{ type: 'url', kind: 'link', written: '#a', ...origin }])
  expect(ids).toEqual(['a', 'b'])
})
