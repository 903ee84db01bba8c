import { expect, test } from 'vitest'
import { callout, html, render, tabs } from '../rendering.js'

const fruit = tabs(['Apple', '<p>a</p>'], ['Pear', '<p>b</p>'])

test.each([
  '<Tabs>\n<TabItem value="x" label="Apple">\n\na\n\n</TabItem>\n<TabItem value="Pear">\n\nb\n\n</TabItem>\n</Tabs>',
  '<Tabs groupId="f">\n    <TabItem label="Apple" default>\n        a\n    </TabItem>\n\n    <TabItem label={"Pear"}>\n        b\n    </TabItem>\n</Tabs>',
  '<Tabs><TabItem label="Apple">a</TabItem><TabItem label="Pear">b</TabItem></Tabs>',
  "<Tabs\n  values={[\n    { label: 'Apple', value: 'x' },\n\n    { label: 'Pear', value: 'y' },\n  ]}>\n<TabItem value=\"x\">a</TabItem>\n<TabItem value=\"y\">b</TabItem>\n</Tabs>",
  "<Tabs items={['Apple', 'Pear']}>\n<Tabs.Tab>a</Tabs.Tab>\n<Tabs.Tab>b</Tabs.Tab>\n</Tabs>",
])('%j makes tabs', async (text) => {
  expect(await html(text)).toBe(fruit)
})

test('components work right within raw HTML', async () => {
  expect(await html('<div>\n<Aside type="tip" title="T">\n*a*\n</Aside>\n</div>')).toBe(
    `<div>${callout('tip', 'T', '<p><em>a</em></p>')}</div>`,
  )
})

test('a link and a badge stay in their line', async () => {
  const page = await render('## Go <Badge text="new" />\n\n<Link to="a.md">a</Link> b')
  expect(page.html).toBe(
    '<h2 id="go">Go <span class="badge badge-details">new</span></h2><p><a href="«a.md»">a</a> b</p>',
  )
  expect(page.headings[0]?.text).toBe('Go')
})

test('unknown components keep their children, titles and links, with a warning for each', async () => {
  const page = await render(
    'a\n\n<Chart data={[{ x: 1 }]} />\n\n<Card title="T" href="b.md">\n  *c*\n</Card>\n\nd <Hi :x="y">e</Hi>',
  )
  expect(page.html).toBe('<p>a</p><p><strong><a href="«b.md»">T</a></strong></p><p><em>c</em></p><p>d e</p>')
  expect(page.said).toEqual([
    'docs/page.md:3: warning: the component <Chart> is not run',
    'docs/page.md:5: warning: the component <Card> is not run',
    'docs/page.md:9: warning: the component <Hi> is not run',
  ])
})

test('indented code is code again after a component', async () => {
  expect(await html('<Steps>\n\n    a\n\n</Steps>\n\n    b')).toBe(
    '<div class="ui-steps"><p>a</p></div><pre><code>b</code></pre>',
  )
})

test('an unknown component with an address links its text', async () => {
  expect((await render('<Video href="a.md">Watch</Video> it', { file: 'a.mdx' })).html).toBe(
    '<p><a href="«a.md»">Watch</a> it</p>',
  )
})

test.each([
  ['<Note>\n        a\n      </Note>', callout('note', '«Note»', '<p>a</p>')],
  ['{{< box >}}\n      a\n      {{< /box >}}', '«box:<p>a</p>»'],
])('the indented HTML around %j stays HTML', async (inner, expected) => {
  const page = await html(`<table>\n    <td>\n      ${inner}\n    </td>\n</table>`)
  expect(page.replace(/\n? {2,}/g, '')).toBe(`<table><td>${expected}</td></table>`)
})

test('an unknown block keeps the name of what it is about', async () => {
  expect((await render('<ParamField path="--watch">\n  Restarts.\n</ParamField>')).html).toContain(
    '<strong>--watch</strong>',
  )
})

test('a fence that opens deeper than its code keeps that code', async () => {
  const written = '<Tabs>\n  <Tab title="A">\n    \t```\n    *a*\n      b\n    ```\n  </Tab>\n</Tabs>\n\nAfter'
  expect(await html(written)).toMatch(/<code>\*a\*\n {2}b\n?<\/code>.*<p>After<\/p>$/s)
})
