import { expect, test } from 'vitest'
import { compileSite } from '../../src/pipeline/build.js'
import { BARE_LAYOUT, makeRepo } from '../support/repo.js'

/** Each dead link, and its correction if it has one. */
async function corrections(repo) {
  const { problems } = await compileSite({ cwd: repo.root, lazy: true, uncommittedRenames: true })
  return Object.fromEntries(problems.map(({ deadLink }) => [deadLink.written, deadLink.correction]))
}
const linksTo = (links) =>
  Object.keys(links)
    .map((link) => `[x](<${link}>)\n`)
    .join('')
const pages = (...names) =>
  Object.fromEntries(names.map((name) => [`docs/${name}`, `# ${name}\n\nAll about ${name}.\n`]))

test('letter case and one close slip are corrected, in the style of the link, and guesses are not', async () => {
  const expected = {
    'guide/instal.md': undefined,
    'guide/01-instal.md?a=1#b': 'guide/01-install.md?a=1#b',
    './gide/01-install.md': './guide/01-install.md',
    '/guide/instal/': '/guide/install/',
    'guide/01-instal.html': 'guide/01-install.html',
    'Guide/01-Install.MD': 'guide/01-install.md',
    'Logo.PNG': 'logo.png',
    'my ntoes.md': 'my notes.md',
    'my%20ntoes.md': 'my%20notes.md',
    'usage.md#on-windws': 'usage.md#on-windows',
    'usage.md#on-linux-2': undefined,
    'usage.md#optons': undefined,
    'logo.svg': undefined,
    'cli.md': undefined,
    'reder.md': undefined,
    'plugins.md': undefined,
    'secrt.md': undefined,
    'indexx.md': undefined,
  }
  const repo = makeRepo({
    ...BARE_LAYOUT,
    ...pages('guide/01-install.md', 'my notes.md', 'logo.png', 'api.md', 'reader.md', 'render.md'),
    ...pages('plugin.md', 'guide/plugins.md'),
    'docs/secret.md': '---\ndraft: true\n---\n',
    'docs/usage.md': '## On Windows\n## On Linux 3\n## Options\n## Optons for all',
    'docs/index.md': linksTo(expected),
  })
  expect(await corrections(repo)).toEqual(expected)
})

test.each(['committed', 'staged'])(
  'a %s rename is followed, from either end, and a deletion is no slip',
  async (state) => {
    const fromHome = {
      './old.md#x': './ref/new%20%281%29.md#x',
      '/old.md': '/ref/new%20%281%29.md',
      'shot.png': 'ref/shot.png',
      'clients.md': undefined,
    }
    const repo = makeRepo({
      ...BARE_LAYOUT,
      ...pages('old.md', 'shot.png', 'client.md', 'clients.md'),
      'docs/ref/index.md': '',
      'docs/moving.md': '[x](client.md) [y](old.md)',
      'docs/index.md': linksTo(fromHome),
    })
    repo.commit()
    repo.git('mv', 'docs/old.md', 'docs/ref/new (1).md')
    repo.git('mv', 'docs/moving.md', 'docs/shot.png', 'docs/ref')
    repo.git('rm', 'docs/clients.md')
    if (state === 'committed') repo.commit()
    expect(await corrections(repo)).toEqual({ ...fromHome, 'client.md': '../client.md', 'old.md': 'new%20%281%29.md' })
  },
)

test('a link that works on another domain has no correction', async () => {
  const repo = makeRepo({
    ...pages('install.md', '_sites/a/instal.md'),
    'docs/config.toml': '[sites.a]\nhostname = "a.example.com"\n[sites.b]\nhostname = "b.example.com"',
    'docs/index.md': '[x](instal.md)',
  })
  expect(await corrections(repo)).toEqual({ 'instal.md': undefined })
})
