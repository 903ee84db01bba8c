import { expect, test } from 'vitest'
import { page } from '../../support/compile.js'
import { compileMkdocs, wordsOf } from './site.js'

const FILES = {
  'a.md': page('tags: [Hot Water, <b>]', '# A'),
  'in/b.md': page('title: B'),
  'in/.meta.yml': 'tags: [Hot Water]',
}

test.each([
  ['tags', '<!-- material/tags -->', '&lt;b> A Hot Water A B'],
  ['tags', '<!-- material/tags { exclude: [<b>] } -->', 'Hot Water B'],
  ['{ tags: { tags_file: tags.md } }', 'Text', 'Text &lt;b> A Hot Water A B'],
])('%s: %s', async (plugin, body, words) => {
  const built = await compileMkdocs(`plugins: [meta, ${plugin}]`, { ...FILES, 'tags.md': body })
  expect([wordsOf(built.read('/tags/')), built.problems]).toEqual([words, []])
  expect(built.addresses('/in/b/')).toEqual(['/tags/#tag:hot-water'])
})
