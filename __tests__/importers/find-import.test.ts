import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { compareWithRef } from '../../src/diff/compare.js'
import { joinPath, parentPath } from '../../src/files/paths.js'
import { readDataFile } from '../../src/formats/data-file.js'
import { GENERATORS } from '../../src/importers/generators.js'
import { compileDocs, compileRepo, HOME, page } from '../support/compile.js'
import { BARE_LAYOUT, makeRepo } from '../support/repo.js'

/** A generator whose config is our own settings in YAML, to test the mechanism alone. */
function importToy(file, { tree, problems }) {
  const document = readDataFile(tree, file, problems)
  const { docs = 'docs', suffix = '.html', prefix = '', nav, edits, conventions, hooks, ...data } = document.data
  if (hooks) problems.note({ file, line: document.lineOf(['hooks']) }, '"hooks" does not carry over')
  return {
    folder: joinPath(parentPath(file), docs),
    settings: { data, placeOf: (path) => ({ line: document.lineOf(path) }) },
    conventions: {
      urlOf: ({ stem }) => `${prefix}/${stem === 'index' ? '' : stem + suffix}`,
      navigationOf: () => nav && { file, entries: entriesOf(nav) },
      adaptPages: () => edits ?? [],
      isCopied: () => true,
      ...conventions,
    },
  }
}
const entriesOf = (nav = []) => nav.map((entry) => ({ title: '', ...entry, children: entriesOf(entry.children) }))

beforeAll(() => void GENERATORS.unshift({ name: 'Toy', paths: ['toy.yml'], load: async () => importToy }))
afterAll(() => void GENERATORS.shift())

const toy = (config = {}) => ({ 'toy.yml': JSON.stringify({ site_name: 'Theirs', ...config }, null, 1) })
const redirectAt = (built, url) => /url=([^"]*)/.exec(built.read(url))?.[1]

describe('which config is taken', () => {
  test('one that describes the folder, with its notes, under --strict too', async () => {
    const built = await compileDocs({ ...HOME, ...toy({ hooks: 1 }) }, { strict: true })
    expect(built.site).toMatchObject({ name: 'Theirs', imported: { generator: 'Toy', file: 'toy.yml' } })
    expect(built.notes).toEqual(['toy.yml:3: note: "hooks" does not carry over'])
  })

  test('not one for another folder', async () => {
    const built = await compileDocs({ ...HOME, ...toy({ docs: 'other', hooks: 1 }) })
    expect([built.site.imported, built.notes]).toEqual([undefined, []])
  })

  test('one for a folder inside the docs is pointed out', async () => {
    const built = await compileDocs({ ...HOME, ...toy({ docs: 'docs/src' }) })
    expect(built.notes).toEqual([expect.stringContaining('describes the folder "docs/src"')])
  })

  test('of two the nearer, and the other is named', async () => {
    const built = await compileDocs({ ...HOME, ...toy(), 'docs/toy.yml': 'docs: .' })
    expect(built.notes).toEqual([
      expect.stringMatching(/^toy.yml:1: note: .*"docs\/toy.yml", which is the one imported/),
    ])
  })

  test.each([
    ['', undefined, [expect.stringContaining('add import = "../toy.yml"')]],
    ['import = false', undefined, []],
    ['import = true', 'Toy', []],
    ['import = "../toy.yml"', 'Toy', []],
  ])('with the config.toml %j', async (toml, generator, notes) => {
    const built = await compileDocs({ ...HOME, ...toy(), 'docs/config.toml': toml })
    expect([built.site.imported?.generator, built.notes, built.problems]).toEqual([generator, notes, []])
  })

  test('a config that is named must exist', async () => {
    const built = await compileDocs({ ...HOME, 'docs/config.toml': '\nimport = "../gone.yml"' })
    expect(built.problems).toEqual([expect.stringMatching(/^docs\/config.toml:2: error: .*"gone.yml", does not exist/)])
  })

  test('a broken one is a warning, and the folder builds', async () => {
    const built = await compileDocs({ ...HOME, 'toy.yml': 'a: 1\nb: [' })
    expect(built.problems).toEqual([expect.stringMatching(/^toy.yml:2: warning: the Toy config is not imported/)])
    expect(built.urls).toEqual(['/'])
  })

  test('a comparison and an old version use their own', async () => {
    const repo = makeRepo({ ...BARE_LAYOUT, ...HOME, 'docs/a.md': '# A', ...toy({ suffix: '/' }) })
    const base = repo.commit()
    repo.git('tag', 'v1.0.0')
    const built = await compileRepo(repo.write(toy({ version_tags: 'v*' })))
    expect(built.read('/v1.0/a/')).toContain('<h1')
    const { pages, designFiles } = await compareWithRef(built.site, [], { cwd: repo.root }, base)
    expect([pages, designFiles]).toMatchObject([[{ kind: 'moved', from: '/a/', url: '/a.html' }], ['toy.yml']])
  })
})

describe('settings', () => {
  test('ours override the imported ones', async () => {
    const toml = 'import = "../toy.yml"\n[extra]\na = "ours"'
    const files = { 'docs/config.toml': toml, 'docs/_layout.html': '{{ .Site.a }} {{ .Site.b }}' }
    const built = await compileDocs({ ...HOME, ...files, ...toy({ extra: { a: 'theirs', b: '${KEPT}' } }) })
    expect(built.read('/')).toBe('ours ${KEPT}')
  })

  test('an invalid value spoils only itself', async () => {
    const built = await compileDocs({ ...HOME, ...toy({ lang: 'not a code' }) })
    expect(built.site.name).toBe('Theirs')
    expect(built.problems).toEqual([expect.stringMatching(/^toy.yml:3: warning: .*"lang"/)])
  })

  test.each([
    [{}, 'https://old.example/kettle'],
    [{ basePath: '' }, 'https://old.example'],
    [{ fallbacks: { siteUrl: async () => 'https://owner.github.io/repo' } }, 'https://owner.github.io/repo'],
  ])('the imported URL is the last resort: %j', async (options, url) => {
    const files = { 'docs/index.md': '[a](/kettle/a.html)', 'docs/a.md': '' }
    const built = await compileDocs({ ...files, ...toy({ site_url: 'https://old.example/kettle/' }) }, options)
    expect([built.site.url, built.problems]).toEqual([url, []])
  })
})

describe('URLs', () => {
  const files = { ...HOME, 'docs/01-guide.md': '', 'docs/01-guide/fill.md': '[boil](../boil.html)' }

  test.each(['.html', ''])('pages keep theirs (%j), and ours redirect', async (suffix) => {
    const built = await compileDocs({ ...files, 'docs/boil.md': '', ...toy({ suffix }) })
    expect(built.problems).toEqual([])
    expect(built.addresses('/01-guide/fill.html')).toEqual([`/boil${suffix}`])
    expect(redirectAt(built, '/guide/fill/')).toBe(`/01-guide/fill${suffix}`)
    expect(redirectAt(built, '/guide/')).toBe(`/01-guide${suffix}`)
    expect(built.read('/guide/fill.md')).toBe(built.read('/01-guide/fill.md'))
  })

  test('the root leads to a home page that has moved', async () => {
    expect(redirectAt(await compileDocs({ ...HOME, ...toy({ prefix: '/docs' }) }), '/')).toBe('/docs/')
  })

  test('the root may lead to the first page', async () => {
    const config = toy({ conventions: { opensAtFirstPage: true }, nav: [{ link: 'b.md' }, { link: 'a.md' }] })
    expect(redirectAt(await compileDocs({ 'docs/a.md': '', 'docs/b.md': '', ...config }), '/')).toBe('/b.html')
  })

  test('a rename in git redirects the imported URL', async () => {
    const repo = makeRepo({ ...BARE_LAYOUT, ...HOME, 'docs/old.md': '# Some words', ...toy() })
    repo.commit()
    repo.git('mv', 'docs/old.md', 'docs/new.md')
    repo.commit()
    expect(redirectAt(await compileRepo(repo), '/old.html')).toBe('/new.html')
  })

  test("a heading has its generator's id, and GitHub's answers too", async () => {
    const config = toy({ conventions: { markdown: { headingIds: 'python-markdown' } } })
    const built = await compileDocs({ 'docs/index.md': '## A / B\n## Same\n## Same', ...config })
    const ids = [...built.read('/').matchAll(/<(h2|span) id="(.*?)"/g)].map(([, tag, id]) => `${tag}#${id}`)
    expect(ids).toEqual(['h2#a-b', 'span#a--b', 'h2#same', 'h2#same_1', 'span#same-1'])
  })

  test('other files are copied, but not hidden ones or our own', async () => {
    const built = await compileDocs({ ...HOME, ...toy(), 'docs/a.json': '{}', 'docs/.secret': 'x' })
    expect(['a.json', '.secret', '_layout.html'].map(built.read)).toEqual(['{}', undefined, undefined])
  })
})

describe('pages and navigation', () => {
  test('pages can be changed and added, and problems name the line that was written', async () => {
    const origins = [{ file: 'parts/a.txt', line: 7 }]
    const edits = [
      { file: 'docs/index.md', body: '[x](gone.md)', origins, fields: { title: 'Changed' } },
      { file: 'docs/tags.md', body: '# Tags' },
    ]
    const built = await compileDocs({ 'docs/index.md': page('title: Home'), ...toy({ edits }) })
    expect(['/', '/tags.html'].map(built.titleOf)).toEqual(['Changed', 'Tags'])
    expect(built.problems).toEqual(['parts/a.txt:7: warning: link to "gone.md" has no target'])
  })

  test('with tabs, each top-level group is in the top bar and has its own sidebar', async () => {
    const nav = [
      { title: 'Use', children: [{ link: 'a.md', title: 'Label' }] },
      { title: 'Care', children: [{ link: 'b.md' }] },
    ]
    const layout = '{{ range .Sections }}{{ .Title }}:{{ .Current }} {{ end }}{{ range .NavTree }}{{ .Title }}{{ end }}'
    const files = { ...HOME, 'docs/a.md': 'Text', 'docs/b.md': '# B', 'docs/_layout.html': layout }
    const built = await compileDocs({ ...files, ...toy({ nav, theme: { tabs: true } }) })
    expect(['/a.html', '/b.html'].map(built.read)).toEqual(['Use:true Care:false Label', 'Use:false Care:true B'])
    expect(built.titleOf('/a.html')).toBe('Label')
  })
})
