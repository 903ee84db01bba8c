import { expect, test } from 'vitest'
import { html, render } from '../rendering.js'

test.each([
  'material-account-circle',
  'material-numeric-1-box',
  'octicons-arrow-right-24',
  'fontawesome-brands-x-twitter',
  'fontawesome-solid-paper-plane',
  'fontawesome-regular-face-laugh-wink',
  'simple-python',
  'lucide-rocket',
])(':%s: is drawn', async (name) => {
  expect(await html(`a :${name}:{ .lg }`)).toMatch(
    /^<p>a <span class="twemoji lg"><svg .*<path d="[Mm].*<\/svg><\/span><\/p>$/,
  )
})

test('one that is all of a link has a name', async () => {
  expect(await html('[:material-web:](https://x.test)')).toContain('role="img" aria-label="web"')
})

test('an unknown one is reported, and leaves its name in a link', async () => {
  const page = await render('[:simple-no-such:](https://x.test)')
  expect(page.html).toContain('>no such</span></a>')
  expect(page.said).toEqual(['docs/page.md:1: warning: there is no icon ":simple-no-such:"'])
})

test("a site's own", async () => {
  expect(await html('a :my-own:', { markdown: { ownIcons: { 'my-own': '<svg></svg>' } } })).toContain('<svg></svg>')
})

test("a heading keeps GitHub's id and Python-Markdown's", async () => {
  const page = await render('## :material-web: Web', { markdown: { headingIds: 'python-markdown' } })
  expect([page.ids, page.headings[0].text]).toEqual([['material-web-web', 'web'], 'Web'])
})
