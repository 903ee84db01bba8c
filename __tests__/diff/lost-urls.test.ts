import { expect, test } from 'vitest'
import { HOME, page } from '../support/compile.js'
import { makeRepo } from '../support/repo.js'
import { compareRepo } from './comparing.js'

const TEXT = '# Install\n\nDownload the archive, unpack it and run the tool once.\n'

test.each([
  ['a move', { 'docs/a.md': TEXT }, { 'docs/a.md': null, 'docs/b.md': TEXT }, ['/a/ aliases: ["/a/"]']],
  [
    'a move of a page that has aliases',
    { 'docs/a.md': page('aliases: [/x/]', TEXT) },
    { 'docs/a.md': null, 'docs/b.md': page('aliases: [/x/]', TEXT) },
    ['/a/ "/a/" = "/b/"'],
  ],
  ['a removal', { 'docs/g/a.md': TEXT, 'docs/g/b.md': '' }, { 'docs/g/a.md': null }, ['/g/a/ "/g/a/" = "/g/"']],
  [
    'a page that is a draft now',
    { 'docs/a.md': TEXT },
    { 'docs/a.md': page('draft: true', TEXT) },
    ['/a/ "/a/" = "/"'],
  ],
  ['a removed draft', { 'docs/a.md': page('draft: true', TEXT) }, { 'docs/a.md': null }, []],
  [
    'dropped aliases',
    { 'docs/a.md': page('aliases: [/x.html, /y/]', TEXT) },
    { 'docs/a.md': TEXT },
    ['/x.html aliases: ["/x.html"]', '/y/ "/y/" = "/a/"'],
  ],
  [
    'a move in two languages',
    { 'docs/config.toml': '[languages.fr]', 'docs/fr/index.md': '', 'docs/a.md': TEXT },
    { 'docs/a.md': null, 'docs/b.md': TEXT },
    ['/a/ aliases: ["/a/"]', '/fr/a/ aliases: ["/a/"]'],
  ],
  [
    'headings, but not the title',
    { 'docs/a.md': '# Old\n## On Linux\n## Same\n## Gone\n' },
    { 'docs/a.md': '# New\n## Same\n' },
    ['/a/#on-linux <a id="on-linux"></a>', '/a/#gone <a id="gone"></a>'],
  ],
])('%s: the lines that are given keep the URLs', async (_, before, edits, expected) => {
  const repo = makeRepo({ ...HOME, ...before })
  repo.commit()
  const compare = async () => (await compareRepo(repo, { drafts: true })).lostUrls
  repo.write(edits)
  const lost = await compare()
  expect(lost.map(({ url, line }) => `${url} ${line}`)).toEqual(expected)

  for (const { file, line, place } of new Map(lost.map((one) => [one.line, one])).values()) {
    const text = repo.exists(file) ? repo.read(file) : ''
    const edited = { 'in its front matter': page(line, text), 'under [redirects]': `${text}\n[redirects]\n${line}` }
    repo.write({ [file]: edited[place] ?? `${text}\n${line}\n` })
  }
  // The published site has no drafts, so a redirect can take a draft's place.
  expect((await compareRepo(repo)).lostUrls).toEqual([])
})

test('a reworded heading is named, and a rename that git has seen loses nothing', async () => {
  const repo = makeRepo({ ...HOME, 'docs/a.md': `${TEXT}## On Linux\n` })
  const base = repo.commit()
  repo.write({ 'docs/a.md': null, 'docs/b.md': `${TEXT}## New\n## On Linux & BSD\n` }).commit()
  expect((await compareRepo(repo, {}, base)).lostUrls).toMatchObject([
    { url: '/a/#on-linux', file: 'docs/b.md', place: 'above the heading "On Linux & BSD"' },
  ])
})

test('the URL from before a rename is lost with its page', async () => {
  const repo = makeRepo({ ...HOME, 'docs/a.md': TEXT })
  repo.commit()
  const base = repo.write({ 'docs/a.md': null, 'docs/b.md': TEXT }).commit()
  repo.write({ 'docs/b.md': null }).commit()
  expect((await compareRepo(repo, {}, base)).lostUrls.map(({ line }) => line)).toEqual(['"/b/" = "/"', '"/a/" = "/"'])
})
