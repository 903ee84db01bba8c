import { expect, test } from 'vitest'
import { compileDocs, page } from '../../support/compile.js'
import { NAV_LAYOUT, outlineOf } from '../outline.js'

const SUMMARY =
  '# Table of contents\n\n* [Welcome](welcome.md)\n\n## Care & Use\n\n* [Lid](x/lid/README.md)\n  * [Dry](y/dry.md)\n\n## More <a href="#etc" id="etc"></a>\n\n* [Wind](wind.md)\n'
const PAGES = {
  'docs/_layout.html': NAV_LAYOUT,
  'docs/welcome.md': '# Welcome\n',
  'docs/x/lid/README.md': page('layout: editorial', '# Lid\n'),
  'docs/y/dry.md': '# Dry\n\n<mark style="color:blue;">{{ book.litres }}</mark>',
  'docs/wind.md': '# Wind\n',
}

test('.gitbook.yaml names the first page, the summary and the redirects', async () => {
  const { read, problems } = await compileDocs({
    ...PAGES,
    '.gitbook.yaml':
      'root: ./docs/\nstructure: { readme: welcome.md, summary: toc.md }\nredirects:\n  old/page: ./wind.md\n  older: gone.md',
    'docs/README.md': '# For developers\n',
    'docs/toc.md': SUMMARY,
  })
  expect(read('/')).toContain('<title>Welcome</title>')
  expect(outlineOf(read('/'))).toBe('Welcome Care &amp; Use(Lid(Dry)) More(Wind)')
  expect(read('/toc/')).toBeUndefined()
  expect(read('/old/page/')).toContain('url=/wind/')
  expect(read('/y/dry/')).toContain('background:none')
  expect(problems).toEqual([expect.stringMatching(/^.gitbook.yaml:5: warning: link to "gone.md" has no target/)])
})

test('the URLs that follow from the summary lead to their pages, also with no config', async () => {
  const { read, problems } = await compileDocs({
    ...PAGES,
    'docs/SUMMARY.md': SUMMARY,
    'docs/.gitbook/assets/a.png': '',
  })
  expect(read('/care-and-use/lid/dry/')).toContain('url=/y/dry/')
  expect(read('/etc/wind/')).toContain('url=/wind/')
  expect(problems).toEqual([])
})

test('book.json gives .html URLs and variables', async () => {
  const book = { root: 'docs', variables: { litres: 1.7 }, plugins: ['-search', 'ga'] }
  const { urls, read, notes } = await compileDocs({
    ...PAGES,
    'book.json': JSON.stringify(book),
    'docs/SUMMARY.md': SUMMARY,
  })
  expect(urls.toSorted()).toEqual(['/welcome.html', '/wind.html', '/x/lid/', '/y/dry.html'])
  expect(read('/y/dry.html')).toContain('>1.7<')
  expect(notes).toEqual([expect.stringMatching(/^book.json:1: note: plugins are not run: ga\./)])
})

test("an integration's block is a warning", async () => {
  const { problems } = await compileDocs({
    'docs/.gitbook.yaml': '',
    'docs/README.md': '`{% a %}`\n\n{% @acme/chart id="1" %}',
  })
  expect(problems).toEqual([expect.stringMatching(/^docs\/README.md:3: warning: the block "@acme\/chart" is unknown/)])
})
