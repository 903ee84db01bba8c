import { expect, test } from 'vitest'
import { render } from '../rendering.js'

test.each([
  '[a]({{ site.baseurl }}/b.md#c)',
  '[a]({% link b.md %}#c)',
  '[a]({{ site.baseurl }}{% link b.md %}#c "title")',
  "[a]({{ '/b.md#c' | relative_url }})",
  '<a href="{{site.baseurl}}/b.md#c">a</a>',
])('%s leads from the root', async (text) => {
  const page = await render(text)
  expect(page.addresses).toEqual(['link /b.md#c docs/page.md:1'])
  expect(page.twin).not.toContain('{')
})
