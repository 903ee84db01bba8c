import type { Root } from 'mdast'
import type { VFile } from 'vfile'
import { expect, test } from 'vitest'
import { html, render } from './rendering.js'

test('plugins, async and with options, run before ids and slots', async () => {
  const append = (options: { words: string }) => async (tree: Root) => {
    await Promise.resolve()
    const link = { type: 'link' as const, url: 'b.md', children: [{ type: 'text' as const, value: options.words }] }
    tree.children.push({ type: 'heading', depth: 2, children: [link] })
  }
  expect(await html('a', { remarkPlugins: [[append, { words: 'See also' }]] })).toBe(
    '<p>a</p><h2 id="see-also"><a href="«b.md»">See also</a></h2>',
  )
})

test('what a plugin reports is a warning on its line', async () => {
  const lint = () => (tree: Root, file: VFile) => void file.message('too short', tree.children[1])
  expect((await render('a\n\nb', { remarkPlugins: [lint], firstLine: 5 })).said).toEqual([
    'docs/page.md:7: warning: too short',
  ])
})

test('a plugin that throws is an error of the page', async () => {
  const broken = () => () => {
    throw new Error('no luck')
  }
  expect((await render('a', { remarkPlugins: [broken] })).problems).toMatchObject([
    { severity: 'error', file: 'docs/page.md', message: 'a remark plugin failed: no luck' },
  ])
})
