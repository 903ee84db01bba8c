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
  expect(page.urls).toEqual(['link /b.md#c docs/page.md:1'])
  expect(page.twin).not.toContain('{')
})

test('a highlight block is code, unless it is shown in code', async () => {
  expect((await render('{% highlight x %}\n*a*\n```\n{% endhighlight %}')).html).toBe(
    '<pre><code class="language-x">*a*\n```</code></pre>',
  )
  expect((await render('~~~\n{% highlight x %}\n{% endhighlight %}\n~~~')).html).toContain('{% highlight x %}')
})
