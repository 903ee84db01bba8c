import { expect, test } from 'vitest'
import { compileDocs } from '../support/compile.js'

const REPO = 'https://github.com/acme/widget'
const site = (links) =>
  compileDocs({
    'docs/config.toml': `repo_url = "${REPO}"`,
    'docs/a.md': 'a',
    'docs/index.md': links.map((link) => `[x](${link})`).join(' '),
  })

test("links that leave the files reach the repository's tabs and views", async () => {
  const links = {
    '../../../issues?q=a': '/issues?q=a',
    '../../pulls': '/pulls',
    '/../../issues/new': '/issues/new',
    './../../../compare/v1...v2': '/compare/v1...v2',
    '/../../tree/dev/src': '/tree/dev/src',
    '../../../../widget/releases/latest': '/releases/latest',
    '/../../': '',
    'a.md?plain=1#L3': '/blob/HEAD/docs/a.md?plain=1#L3',
  }
  const { addresses, problems } = await site(Object.keys(links))
  expect([problems, addresses('/')]).toEqual([[], Object.values(links).map((path) => REPO + path)])
})

test('any other path above the root is dead, not the home page', async () => {
  expect((await site(['/../nope', '/../../nope'])).problems).toHaveLength(2)
})
