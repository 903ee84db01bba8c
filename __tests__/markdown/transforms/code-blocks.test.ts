import { expect, test } from 'vitest'
import { render } from '../rendering.js'

test('a diagram is left as text for the browser', async () => {
  const page = await render('```mermaid\nA-->B\n```')
  expect([page.html, page.hasDiagram]).toEqual(['<pre class="mermaid">A--&gt;B</pre>', true])
})

test('other code is highlighted', async () => {
  const page = await render('```js\nlet a\n```')
  expect([page.html, page.hasDiagram]).toEqual([expect.stringContaining('>let</span>'), false])
})
