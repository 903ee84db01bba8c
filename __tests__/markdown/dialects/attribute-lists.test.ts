import { expect, test } from 'vitest'
import { callout, html, render } from '../rendering.js'

test.each(['{#go}', '{ #go }', '{: #go }', '\\{#go}', '\\{#go\\}', '{/* #go */}'])(
  '%s names a heading',
  async (list) => {
    const page = await render(`## Set \`up\` ${list}`)
    expect(page.html).toBe('<h2 id="go">Set <code>up</code></h2>')
    expect(page.headings).toEqual([{ depth: 2, id: 'go', text: 'Set up', source: 'Set `up`' }])
  },
)

test.each([
  ['[a](//b){ .x .y target=_blank }', '<p><a href="//b" target="_blank" class="x y">a</a></p>'],
  ['![a](b.png){width="30"}', '<p><img src="«b.png»" alt="a" width="30" loading="lazy"></p>'],
  ['text\n{: .lead #top }', '<p id="top" class="lead">text</p>'],
  ['a\n\n{: .lead }\nb', '<p>a</p><p class="lead">b</p>'],
  ['- a {: .x }', '<ul><li class="x">a</li></ul>'],
  ['```\na\n```\n{: #x }', '<div id="x"><pre><code>a</code></pre></div>'],
  ['{: .warning }\nMind', callout('warning', '«Warning»', '<p>Mind</p>')],
])('%j describes its neighbour', async (text, expected) => {
  expect(await html(text)).toBe(expected)
})

test('its ids are anchors of the page', async () => {
  expect((await render('[](){#a}\n\nb\n{: #c}')).ids).toEqual(['a', 'c'])
})

test.each(['Use {#if} here', 'a {b=c}', '{a, b}', '{{ .Title }} and ${{ x.y }}', '{% raw %}', 'set {.5}'])(
  '%j is text',
  async (text) => {
    expect(await html(text)).toBe(`<p>${text}</p>`)
  },
)

test('braces in a heading are text', async () => {
  expect((await render('## GET /users/{id}')).headings[0]).toMatchObject({ id: 'get-usersid', text: 'GET /users/{id}' })
})
