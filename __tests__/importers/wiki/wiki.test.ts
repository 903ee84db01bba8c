import { expect, test } from 'vitest'
import { compileDocs } from '../../support/compile.js'
import { NAV_LAYOUT, outlineOf } from '../outline.js'

const compile = (files) =>
  compileDocs(Object.fromEntries(Object.entries(files).map(([file, text]) => [`docs/${file}`, text])))

test('Home, the sidebar and the footer frame pages that are titled by their files', async () => {
  const { read, titleOf, problems } = await compile({
    '_layout.html': `${NAV_LAYOUT}{{ .Footer }}`,
    'Home.md': 'Welcome.',
    'README.md': '# About this repository',
    '_Sidebar.md': '[[Home]]\n\n**Care**\n* [[Descale|removing scale]]\n* [Brew](Brew)\n* [[Nowhere]]',
    '_Footer.md': 'Ask in [[Brew]].',
    'Removing-Scale.md': 'Monthly.\n\n# Overview\n\n# Steps',
    'deep/Brew.md': '',
    'Unlisted.md': '',
  })
  expect(read('/')).toContain('Welcome.')
  expect(read('/')).toContain('Ask in <a href="/deep/Brew/">Brew</a>.')
  expect(read('/Home/')).toContain('url=/"')
  expect(outlineOf(read('/'))).toBe('Home Care(Descale Brew) More pages(README Unlisted)')
  expect(titleOf('/Removing-Scale/')).toBe('Removing Scale')
  expect(problems).toEqual([expect.stringMatching(/^docs\/_Sidebar.md:6: warning: link to "Nowhere" has no target/)])
})

test('links have their label first, and find a page in any folder', async () => {
  const wiki = 'https://github.com/acme/kettle/wiki'
  const links = [
    '[[how|Brew#step-1]]',
    '[[c#]]',
    '[x](setup:-linux)',
    '[[img/lid.png|alt=Lid, width=20px]]',
    '[[out|https://example.com]]',
    `[a](${wiki}/Brew)`,
    `[b](${wiki}/Setup:-Linux)`,
    '[c](https://github.com/other/pot/wiki/Brew)',
    '`[[code|Brew]]`',
    '[[label|Gone]]',
  ]
  const { addresses, read, problems } = await compile({
    '_Sidebar.md': '[[Home]]',
    'Home.md': '',
    'a/Page.md': links.join('\n'),
    'b/Brew.md': '## Step 1',
    'C#.md': '',
    'Setup:-Linux.md': '',
    'img/lid.png': '',
  })
  expect(addresses('/a/Page/').map(decodeURIComponent)).toEqual([
    '/b/Brew/#step-1',
    '/C#/',
    '/Setup:-Linux/',
    '/img/lid.png',
    'https://example.com',
    '/b/Brew/',
    '/Setup:-Linux/',
    'https://github.com/other/pot/wiki/Brew',
  ])
  expect(read('/a/Page/')).toMatch(/>how<[^]*alt="Lid" width="20"[^]*<code>\[\[code\|Brew\]\]/)
  expect(problems).toEqual([expect.stringMatching(/^docs\/a\/Page.md:10: warning: wiki link to "Gone"/)])
})

test.each([
  ['[[how|Set-Up]]', {}, true],
  ['[how](Set-Up)', {}, true],
  ['[how](Set-Up.md)', {}, false],
  ['[[Setting it up|how]] [how](Set-Up)', {}, false],
  ['[how](Set-Up)', { 'index.md': '' }, false],
])('a lone Home.md with %s and %j is a wiki: %s', async (home, more, isWiki) => {
  const { titleOf } = await compile({ 'Home.md': home, 'Set-Up.md': '# Setting it up', ...more })
  expect(titleOf('/Set-Up/')).toBe(isWiki ? 'Set Up' : 'Setting it up')
})
