import fc from 'fast-check'
import { posix } from 'node:path'
import { describe, expect, test } from 'vitest'
import { BARE_LAYOUT, makeRepo } from '../support/repo.js'
import { compileDocs, compileRepo, page } from '../support/compile.js'

const REPO = 'https://github.test/acme/widget'
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="30" height="20"/>'
const FILES = {
  'docs/config.toml': `repo_url = "${REPO}"\n[check]\nignore = ["/api/**", "generated.md"]\n[redirects]\n"/old/" = "/top/"`,
  'docs/index.md': '',
  'docs/top.md': '## 2. Set `max_size` & go!\n\n## Überblick\n\n## 安装\n\n## Same\n\n## Same\n\n<a name="raw"></a>',
  'docs/01-guide/02-b.md': page('id: bee'),
  'docs/01-guide/cafe\u0301.md': '',
  'docs/01-guide/100%.md': '',
  'docs/01-guide/img/cafe\u0301.svg': SVG,
  'docs/01-guide/_part.md': '',
  'docs/01-guide/draft.md': page('draft: true'),
  'docs/.assets/a.svg': SVG,
  'docs/public/icon.svg': SVG,
  'docs/_static/a.css': '',
  'docs/samples/run.py': '',
  '.github/logo.svg': SVG,
  'src/app.py': '',
  'README.md': '',
  '.env': 'A=1',
}

async function follow(markdown) {
  const built = await compileDocs({ ...FILES, 'docs/01-guide/01-a.md': markdown }, { basePath: '/w' })
  return { href: built.addresses('/guide/a/')[0], problems: built.problems, built }
}

test.each([
  ...[
    '02-b.md',
    './02-b',
    '02-b.html',
    'bee',
    'b',
    '../b/',
    '../b/index.html',
    '/guide/b',
    '/w/guide/b/',
    '/01-guide/02-b.md',
    '/docs/01-guide/02-b.md',
    '/docs/guide/bee',
    '..\\\\01-guide\\\\02-b.md',
  ].map((written) => [written, '/w/guide/b/']),
  ['.', '/w/guide/'],
  ['..', '/w/'],
  ['/', '/w/'],
  ['/w', '/w/'],
  ['caf\u00e9.md', '/w/guide/caf%C3%A9/'],
  ['cafe%CC%81.md', '/w/guide/caf%C3%A9/'],
  ['100%.md', '/w/guide/100%25/'],
  ['100%25.md', '/w/guide/100%25/'],
  ['../top.md?a=1#raw', '/w/top/?a=1#raw'],
  ['../top.md#_2-set-max-size-go', '/w/top/#2-set-max_size--go'],
  ['../top.md#uberblick', '/w/top/#%C3%BCberblick'],
  ['../top.md#berblick', '/w/top/#%C3%BCberblick'],
  ['../top.md#_1', '/w/top/#%E5%AE%89%E8%A3%85'],
  ['../top.md#heading', '/w/top/#%E5%AE%89%E8%A3%85'],
  ['../top.md#same_1', '/w/top/#same-1'],
  ['../top.md#user-content-same', '/w/top/#same'],
  ['#', '#'],
  ['#top', '#top'],
  ['/icon.svg', '/w/icon.svg'],
  ['../public/icon.svg', '/w/icon.svg'],
  ['/_static/a.css', '/w/_static/a.css'],
  ['/llms.txt', '/w/llms.txt'],
  ['/old', '/w/old/'],
  ['../samples/run.py', '/w/samples/run.py'],
  ['../samples', `${REPO}/tree/HEAD/docs/samples`],
  ['_part.md', `${REPO}/blob/HEAD/docs/01-guide/_part.md`],
  ['../../src/app.py#L3', `${REPO}/blob/HEAD/src/app.py#L3`],
  ['/src', `${REPO}/tree/HEAD/src`],
  ['../../README.md', `${REPO}/blob/HEAD/README.md`],
  ['../../../../issues/7', `${REPO}/issues/7`],
  ['/api/x.html', '/w/api/x.html'],
  ['/api/', '/w/api/'],
  ['../generated.md#x', '/w/generated.md#x'],
])('a link to %s goes to %s', async (written, href) => {
  expect(await follow(`[x](${written})`)).toMatchObject({ href, problems: [] })
})

test.each([
  ['img/caf\u00e9.svg', '01-guide/img/caf\u00e9.svg'],
  ['../.assets/a.svg', '_assets/a.svg'],
  ['../../.github/logo.svg', '_repo/_github/logo.svg'],
])('the image %s is published at %s, with its size', async (written, path) => {
  const { href, problems, built } = await follow(`![x](${written})`)
  expect([decodeURI(href), problems, built.read(path)]).toEqual([`/w/${path}`, [], SVG])
  expect(built.read('/guide/a/')).toContain('width="30" height="20"')
})

test.each([
  ['[x](03-b.md)', 'link to "03-b.md" has no target. Did you mean "02-b.md"?'],
  ['[x](02-B.md)', 'link to "02-B.md" has no target. Did you mean "02-b.md"?'],
  ['[x](top.md)', 'link to "top.md" has no target. Did you mean "../top.md"?'],
  ['[x](../top.md#sane)', 'link to "../top.md#sane" has no such anchor on that page. Did you mean "#same"?'],
  ['[x](draft.md)', 'link to "draft.md" leads to a draft'],
  ['![x](../../.env)', 'image to "../../.env" leads to a file that is never published'],
  ['![x](../../../outside.svg)', 'image to "../../../outside.svg" has no target'],
  ['[[No such]]', 'wiki link to "No such" matches no page\'s title'],
])('%s is a warning', async (markdown, message) => {
  expect((await follow(`\n${markdown}`)).problems).toEqual([
    expect.stringContaining(`docs/01-guide/01-a.md:2: warning: ${message}`),
  ])
})

test('a README that is linked in as the home page keeps its links', async () => {
  const built = await compileDocs({
    'README.md': '[a](docs/a.md) ![l](art/l.svg)',
    'art/l.svg': SVG,
    'docs/index.md': { symlink: '../README.md' },
    'docs/a.md': '[home](../README.md)',
  })
  expect([built.problems, built.addresses('/'), built.addresses('/a/')]).toEqual([
    [],
    ['/a/', '/_repo/art/l.svg'],
    ['/'],
  ])
})

test("a linked file never takes a page's place", async () => {
  const built = await compileDocs({ 'docs/a.md': 'the page [x](a/index.html)', 'docs/a/index.html': 'the file' })
  expect(built.read('/a/')).toContain('the page')
  expect(built.read(built.addresses('/a/')[0])).toBe('the file')
})

test('wiki links match a title, a file name, and a title that holds #', async () => {
  const built = await compileDocs({
    'docs/index.md': '[[c#]] [[Set up#First step|go]] [[getting started]]',
    'docs/c.md': '# C#',
    'docs/getting-started.md': '# Set up\n## First step',
  })
  expect([built.problems, built.addresses('/')]).toEqual([
    [],
    ['/c/', '/getting-started/#first-step', '/getting-started/'],
  ])
})

test("anchors of the site's own layout and shortcodes are live", async () => {
  const built = await compileDocs(
    {
      'docs/_layout.html': '<main id="main">{{ .Content }}</main>',
      'docs/_shortcodes/mark.html': '<a id="{{ .Get "id" }}" href="{{ .Page.BasePath }}/a/">x</a>',
      'docs/a.md': '[x](#main) [y](b.md#here)',
      'docs/b.md': '{{< mark id="here" />}}',
    },
    { basePath: '/w' },
  )
  expect([built.problems, built.addresses('/b/')]).toEqual([[], ['/w/a/']])
})

describe("the repository's address", () => {
  test.each([
    'git@github.test:acme/widget.git',
    'https://user:secret@github.test/acme/widget.git',
    'ssh://git@github.test:22/acme/widget',
  ])('comes from the remote %s', async (remote) => {
    const repo = makeRepo({ ...BARE_LAYOUT, 'docs/index.md': '[x](../LICENSE)', LICENSE: '' })
    repo.commit()
    repo.git('remote', 'add', 'origin', remote)
    repo.git('symbolic-ref', 'refs/remotes/origin/HEAD', 'refs/remotes/origin/trunk')
    expect((await compileRepo(repo)).addresses('/')).toEqual([`${REPO}/blob/trunk/LICENSE`])
  })

  test('is asked for where it is unknown', async () => {
    const { problems } = await compileDocs({ 'docs/index.md': '[x](../LICENSE)', LICENSE: '' })
    expect(problems).toEqual([expect.stringContaining('Set repo_url')])
  })
})

test('every link to an existing file is live in the output', async () => {
  const name = fc
    .array(
      fc.constantFrom(
        'a',
        'B',
        '1-',
        '02_',
        'é',
        'e\u0301',
        '日',
        ' ',
        '#',
        '%',
        '%20',
        '?',
        '&',
        "'",
        '(',
        '.',
        'index',
        'README',
        '+',
        ':',
      ),
      { minLength: 1, maxLength: 3 },
    )
    .map((pieces) => pieces.join(''))
    .filter((text) => !text.startsWith('.'))
  const file = fc
    .tuple(fc.array(name, { minLength: 1, maxLength: 3 }), fc.constantFrom('.md', '.md', '.txt'))
    .map(([names, end]) => names.join('/') + end)
  // No file system that people share repositories between holds two names that differ only in their Unicode form.
  const trees = fc.uniqueArray(file, { minLength: 1, maxLength: 6, selector: (path) => path.normalize() })

  await fc.assert(
    fc.asyncProperty(trees, async (paths) => {
      const linksFrom = (from) =>
        paths.map(
          (to) =>
            `[x](<./${posix
              .relative(posix.dirname(`/${from}`), `/${to}`)
              .split('/')
              .map(encodeURIComponent)
              .join('/')}>)`,
        )
      const files = ['start.md', ...paths].map((path, n) => [
        `docs/${path}`,
        `mark${n}.\n\n${linksFrom(path).join(' ')}`,
      ])
      const built = await compileDocs(Object.fromEntries(files), { basePath: '/w' })
      for (const { url } of built.site.pages.filter((one) => one.file)) {
        const reached = built.addresses(url).map((href) => built.read(decodeURIComponent(href.slice('/w'.length))))
        expect(reached.map((text) => /mark(\d+)\./.exec(text)?.[1])).toEqual(paths.map((_, n) => String(n + 1)))
      }
    }),
    { numRuns: 150 },
  )
})

test('a linked HTML file brings what it loads and links to, and nothing else', async () => {
  const built = await compileDocs({
    'docs/index.md': '[API](api/) <object data="a.svg"></object>',
    'docs/a.svg': SVG,
    'docs/api/index.html': '<link href="a.css?v=1"><a href="b/#x"></a><a href=".env"></a><a href="../../out.txt"></a>',
    'docs/api/a.css': 'a { background: url("a%20b.png") }',
    'docs/api/a b.png': 'image',
    'docs/api/b/index.html': '<a href="../index.html"></a>',
    'docs/api/unlinked.txt': 'x',
    'docs/api/.env': 'A=1',
    'out.txt': 'x',
  })
  for (const path of ['a.svg', 'api/a.css', 'api/a b.png', 'api/b/']) expect(built.read(path)).toBeDefined()
  for (const path of ['api/unlinked.txt', 'api/_env', '_repo/out.txt']) expect(built.read(path)).toBeUndefined()
})

test.each([
  ['![](C:\\Users\\me\\a.png)', 'has no target'],
  ['![](file:///home/me/a.png)', 'has no target'],
  [`![](${'a/'.repeat(30_000)})`, 'is too long to be a path'],
  ['[a](www.example.com/a)', 'Did you mean "https://www.example.com/a"?'],
  ['[a](me@example.com)', 'Did you mean "mailto:me@example.com"?'],
  ['{{% notice tip %}}\nText\n{{% /notice %}}', 'the shortcode {{% notice %}} stays as text'],
])('what cannot work on a site gets a warning (%#)', async (markdown, message) => {
  expect((await compileDocs({ 'docs/index.md': markdown })).problems).toEqual([expect.stringContaining(message)])
})

test("Docusaurus' pathname:// and Hugo's ref lead to their files", async () => {
  const files = {
    'docs/index.md': '[a](pathname:///a.txt) [b]({{% ref "b" %}})',
    'docs/public/a.txt': '',
    'docs/b.md': '',
  }
  const built = await compileDocs(files)
  expect([built.addresses('/'), built.problems]).toEqual([['/a.txt', '/b/'], []])
})

test.each([
  ['#install', 'has no such anchor on that page. Did you mean "#install-on-linux"?'],
  ['#usage-and-flags', 'has no such anchor on that page. Did you mean "#usage"?'],
  ['#安装', 'has no such anchor on that page'],
  ['../ru/a.md', 'has no target'],
])('the nearest match for %s', async (address, reason) => {
  const built = await compileDocs({ 'docs/en/a.md': `[a](${address})\n## Install on Linux\n## Usage\n## D` })
  expect(built.problems).toEqual([`docs/en/a.md:1: warning: link to "${address}" ${reason}`])
})

test('a path with a folder may start from the docs folder, and anchors can be ignored', async () => {
  const built = await compileDocs({
    'docs/config.toml': '[check]\nignore = ["#tag/*", "#op-*"]',
    'docs/a/b/c.md': '[d](d/e.md#op-get) [t](#tag/pets) [f](f.md)',
    'docs/d/e.md': '',
    'docs/f.md': '',
  })
  expect(built.addresses('/a/b/c/')).toEqual(['/d/e/#op-get', '#tag/pets', 'f.md'])
  expect(built.problems).toEqual([expect.stringContaining('Did you mean "../../f.md"?')])
})

test("GitHub's #readme is the top of a page that has no such heading", async () => {
  const built = await compileDocs({
    'docs/index.md': '[a](a.md#readme) [b](b.md#readme)',
    'docs/a.md': '',
    'docs/b.md': '## Readme',
  })
  expect([built.problems, built.addresses('/')]).toEqual([[], ['/a/#top', '/b/#readme']])
})

test.each([
  ['LICENSE', '. Did you mean "../../LICENSE"?'],
  ['../src/a.c', '. Did you mean "../../src/a.c"?'],
  ['gone/README.md', ''],
  ['.env', ''],
])('%s, written for a folder higher up, gets the right suggestion or none', async (link, fix) => {
  const files = { '.env': '', LICENSE: '', 'src/a.c': '', 'docs/README.md': '', 'docs/fr/a.md': `[a](${link})` }
  expect((await compileDocs(files)).problems).toEqual([
    `docs/fr/a.md:1: warning: link to "${link}" has no target${fix}`,
  ])
})
