import { expect, test } from 'vitest'
import { html, render, slotsIn } from '../rendering.js'

test('a call is a slot with its arguments and its line', async () => {
  const page = await render('a\n\n{{<key\n  text="a|b <c> *d*" __proto__="e"/>}}\n\n[f](f.md)', { firstLine: 4 })
  const [call, link] = slotsIn(page.parts)
  expect(call).toMatchObject({ type: 'shortcode', name: 'key', inner: [], file: 'docs/page.md', line: 6 })
  expect(call?.type === 'shortcode' && Object.entries(call.args)).toEqual([
    ['text', 'a|b <c> *d*'],
    ['__proto__', 'e'],
  ])
  expect(link).toMatchObject({ written: 'f.md', line: 9 })
})

test.each([
  ['{{< box >}}\n# A\n\nb\n{{< /box >}}', '«box:<h1 id="a">A</h1><p>b</p>»'],
  ['{{< box >}}*a*{{< /box >}}', '«box:<p><em>a</em></p>»'],
  ['{{< box >}}- a\n- b{{< /box >}}', '«box:<ul><li>a</li><li>b</li></ul>»'],
  ['a {{< box >}}*b*{{< /box >}} {{< key />}}.', '<p>a «box:<em>b</em>» «key:».</p>'],
  ['{{< box >}}a{{< /box >}} b', '<p>«box:a» b</p>'],
  ['a\n{{< key />}}', '<p>a</p>«key:»'],
  ['a {{< box >}}b\n\nc{{< /box >}} d', '<p>a</p>«box:<p>b</p><p>c</p>»<p>d</p>'],
  ['{{< box >}}\n{{< box >}}\na\n{{< /box >}}\n{{< /box >}}', '«box:«box:<p>a</p>»»'],
  ['{{< box >}}\n  {{< key >}}\n    a\n  {{< /key >}}\n{{< /box >}}', '«box:«key:<p>a</p>»»'],
  ['- {{< box >}}\n  a\n  {{< /box >}}\n- b', '<ul><li>«box:<p>a</p>»</li><li>b</li></ul>'],
  ['1. {{< box >}}\na\n{{< /box >}}', '<ol><li>«box:<p>a</p>»</li></ol>'],
  ['{{< box >}}\n```\na\n\n{{< /box >}}\n```\n{{< /box >}}', '«box:<pre><code>a\n\n{{&lt; /box &gt;}}</code></pre>»'],
  ['<div>\n{{< box >}}\n*a*\n\nb\n{{< /box >}}\n</div>', '<div>«box:<p><em>a</em></p><p>b</p>»</div>'],
  ['<div>{{< box >}}\n*a*\n{{< /box >}}</div>', '<div>«box:<p><em>a</em></p>»</div>'],
  ['<div>a {{< box >}}*b*{{< /box >}} c</div>', '<div>a «box:<em>b</em>» c</div>'],
  ['<div title="{{< key a="b" />}}"></div>', '<div title="«key a=b:»"></div>'],
  ['[a]({{< key />}}/b)', '<p><a href="«key:»/b">a</a></p>'],
  ['| {{< key a="|" />}} |\n|-|', '<table><thead><tr><th>«key a=|:»</th></tr></thead></table>'],
])('%j', async (text, expected) => {
  expect(await html(text)).toBe(expected)
})

test("headings in a body share the page's ids", async () => {
  expect((await render('## A\n\n{{< box >}}\n## A\n{{< /box >}}')).ids).toEqual(['a', 'a-1'])
})

test.each([
  '`{{< key />}}`',
  '```\n{{< box >}}\n```',
  '    {{< nope >}}',
  '<pre>{{< key />}}</pre>',
  '<!-- {{< box >}} -->',
])('in %j it is text', async (text) => {
  const page = await render(text)
  expect([slotsIn(page.parts), page.said, page.twin]).toEqual([[], [], text])
  expect(page.html).toContain('{{&lt; ')
})

test('comment marks print a call', async () => {
  expect(await html('{{</* box a="*b*" */>}} `{{</* key /*/>}}`')).toBe(
    '<p>{{&lt; box a="*b*" >}} <code>{{&lt; key />}}</code></p>',
  )
})

test('the Markdown copy has the calls, with their bodies as Markdown', async () => {
  expect((await render('{{< box >}}\n[a](a.md) {{< key />}}\n{{< /box >}}')).twin).toBe('«box:\n[a](«a.md») «key:»\n»')
})

test("Hugo's ref is the page that it names", async () => {
  expect(await html('[a]({{< relref "b.md" >}}#c)')).toBe('<p><a href="«b.md#c»">a</a></p>')
})

test('what is no call stays as text, and is named', async () => {
  const page = await render('{{<bax>}}a{{</bax>}}\n\n{{< key a=b />}}\n\n{{< /box >}}')
  expect(page.html).toBe('<p>{{&lt;bax>}}a{{&lt;/bax>}}</p><p>{{&lt; key a=b />}}</p><p>{{&lt; /box >}}</p>')
  expect(page.problems).toMatchObject([
    { severity: 'warning', line: 1, message: 'unknown shortcode "bax"', fix: 'Did you mean "box"?' },
    { severity: 'warning', line: 3, fix: 'Write each argument as name="value".' },
    { severity: 'warning', line: 5, message: '"{{< /box >}}" closes nothing' },
  ])
})

test('an unclosed block is an error', async () => {
  expect((await render('a\n\n{{< box >}}\nb')).said).toEqual(['docs/page.md:3: error: "{{< box >}}" is never closed'])
})
