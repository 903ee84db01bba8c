import { expect, test } from 'vitest'
import { compileDocs } from '../support/compile.js'

test.each([
  ['kettle', '[Back](index.md)\n\n## The kettle API\n### Boil', 'The kettle API'],
  ['02-whats-new', "## What's new?\n## Older", "What's new?"],
  ['tea/README', '### Tea: contents', 'Tea'],
  ['kettle', '## Kettle sizes\n## Lids', 'Kettle'],
  ['kettle', '## Usage\n### Boil', 'Kettle'],
  ['pot', '## Teapots', 'Pot'],
])('%s.md with %j is titled %s', async (stem, body, title) => {
  const built = await compileDocs({ 'docs/index.md': '# Home', [`docs/${stem}.md`]: body })
  expect(built.titleOf(`/${stem.replace(/^02-|\/README/, '')}/`)).toBe(title)
})

test('a site with a config takes only level-1 headings', async () => {
  const built = await compileDocs({ 'docs/config.toml': '', 'docs/kettle.md': '## The kettle API' })
  expect(built.titleOf('/kettle/')).toBe('Kettle')
})

test("the project's name on several pages is the title of the home page alone", async () => {
  const banner = '<h1 align="center">Otter</h1>\n\n'
  const built = await compileDocs({
    'docs/_layout.html': null,
    'docs/index.md': banner,
    'docs/dens.md': `${banner}## Digging\n# Appendix`,
    'docs/fish.md': `${banner}## Catching fish`,
    'docs/swim.md': `${banner}# In the water`,
  })
  const titles = ['Otter', 'Dens', 'Catching fish', 'In the water']
  expect(['/', '/dens/', '/fish/', '/swim/'].map(built.titleOf)).toEqual(titles)
  expect(built.read('/swim/').match(/>(Otter|In the water)(?=(<a[^>]*><\/a>)?<\/h\d>)/g)).toEqual([
    '>Otter',
    '>In the water',
  ])
})

test("one page may have the project's name", async () => {
  const built = await compileDocs({ 'docs/index.md': '# Otter', 'docs/cli.md': '# otter' })
  expect(built.titleOf('/cli/')).toBe('otter')
})
