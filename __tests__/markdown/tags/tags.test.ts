import { expect, test } from 'vitest'
import { html, render } from '../rendering.js'

test.each([
  ['a <your-token> List<String>', '<p>a &lt;your-token> List&lt;String></p>'],
  ['<name>', '<p>&lt;name></p>'],
  ['run <input> <title> Vec<U> <file name>', '<p>run &lt;input> &lt;title> Vec&lt;U> &lt;file name></p>'],
  ['<div>Map<K></div>', '<div>Map&lt;K&gt;</div>'],
  ['a <name> `</name>`', '<p>a &lt;name> <code>&lt;/name></code></p>'],
])('the placeholders of %j stay visible', async (text, expected) => {
  expect(await html(text)).toBe(expected)
})

test.each([
  '<p>a<br>b <kbd>q</kbd> <B>c</B></p>',
  '<my-widget size="2" @click="go">a</my-widget>',
  '<script>if (a <b> c) go()</script>',
  '<svg><g><path d="M0"/></g></svg>',
  '<div><!-- <Foo /> --></div>',
  '<Details><Summary>a</Summary></Details>',
])('%j passes through', async (text) => {
  expect(await html(text)).toContain(text)
})

test('JSX becomes HTML where that takes no running', async () => {
  const text = `import logo from './logo.png'\n\n<div className="a" style={{ marginTop: 4, color: 'red' }}>\n<img src={logo} width={20} /><iframe src={require('./b.html').default} />\n</div>`
  expect(await html(text)).toBe(
    '<div class="a" style="margin-top: 4px; color: red"><img src="«./logo.png»" width="20" loading="lazy" /><iframe src="«./b.html»"></iframe></div>',
  )
})

test.each([
  ['<div class="grid" markdown>\n- a\n</div>', '<div class="grid"><ul><li>a</li></ul></div>'],
  [
    '<div markdown="1">\n    *a*\n\n    b\n</div>\n\n    c',
    '<div><p><em>a</em></p><p>b</p></div><pre><code>c</code></pre>',
  ],
  ['<div>\n<p markdown>*a*</p>\n</div>', '<div><p><em>a</em></p></div>'],
  [
    '<figure markdown="span">\n*a*\n<figcaption>b</figcaption>\n</figure>',
    '<figure><em>a</em><figcaption>b</figcaption></figure>',
  ],
  ['<div>\n*a*\n</div>', '<div>*a*</div>'],
])('%j holds Markdown only where it says so', async (text, expected) => {
  expect(await html(text)).toBe(expected)
})

test('in MDX every element holds Markdown, at any indentation', async () => {
  expect(
    await html('<details>\n  <summary>*a*</summary>\n    <div>\n      - b\n    </div>\n</details>', { file: 'a.mdx' }),
  ).toBe('<details><summary><em>a</em></summary><div><ul><li>b</li></ul></div></details>')
})

test('a comment that hides the rest of the page is named', async () => {
  expect((await render('a\n\n<!-- b\n\nc')).said).toEqual([
    'docs/page.md:3: warning: "<!--" is never closed, and hides what follows',
  ])
})
