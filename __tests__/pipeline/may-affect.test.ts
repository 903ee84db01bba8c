import { expect, test } from 'vitest'
import { mayAffectSite } from '../../src/pipeline/may-affect.js'
import { compileSite } from '../../src/pipeline/build.js'
import { makeRepo } from '../support/repo.js'

const UNRELATED = {
  'src/main.js': '',
  'tests/test_widget.py': '',
  'package.json': '{}',
  'NOTES.md': '# Notes\n\n[a](tools/run.sh)\n',
  'tools/run.sh': '',
  'ci/pipeline.yaml': '',
}

const OPERATION = 'get: { summary: List, responses: { "200": { description: Fine } } }'

// Each site, and the files outside its docs folder that it uses.
test.each([
  [
    'includes and links',
    {
      'docs/index.md': '# Home\n\n{{#include ../parts/outer.md}}\n\n![a](../art/my%20logo.png) [l](../LICENSE)\n',
      'docs/linked.md': { symlink: '../elsewhere/real.md' },
      'docs/wide.md': Buffer.from('\ufeff# Wide\n\n![a](../art/wide.png)\n', 'utf16le'),
      'docs/config.toml': 'logo = "../art/brand.svg"\nrepo_url = "https://example.com/a/b"\n',
    },
    {
      'parts/outer.md': '{{#include inner.md}}\n',
      'parts/inner.md': '```js\n{{#include ../examples/hello.js}}\n```\n',
      'examples/hello.js': 'hello()\n',
      'art/my logo.png': '',
      'art/wide.png': '',
      'art/brand.svg': '<svg/>',
      'elsewhere/real.md': '# Real\n',
      LICENSE: 'Free',
    },
  ],
  [
    'sections and API descriptions',
    {
      'docs/index.md': '# Home\n',
      'docs/config.toml':
        '[[sections]]\nsource = "../news"\nbase_url = "/news"\ntype = "docs"\n[[sections]]\nsource = "../spec/api.yaml"\nbase_url = "/api"\ntype = "openapi"\n',
    },
    {
      'news/first.md': '# First\n',
      'spec/api.yaml': 'openapi: 3.0.0\ninfo: { title: A, version: "1" }\npaths: { /a: { $ref: "../paths/a.yaml" } }\n',
      'paths/a.yaml': OPERATION,
    },
  ],
  [
    'Python sources',
    { 'docs/index.md': '# Home\n\n::: widget.Gear\n' },
    { 'widget/__init__.py': 'from .parts import Gear\n', 'widget/parts.py': 'class Gear:\n    """Turns."""\n' },
  ],
])('knows what a site of %s reads', async (_, docs, outside) => {
  const repo = makeRepo({ ...docs, ...outside, ...UNRELATED })
  repo.commit()
  const options = { cwd: repo.root }
  const { site, problems } = await compileSite(options)
  expect(problems).toEqual([])
  const affecting = []
  for (const file of [...Object.keys(outside), ...Object.keys(UNRELATED)]) {
    if (await mayAffectSite(options, [file])) affecting.push(file)
  }
  expect(affecting).toEqual(Object.keys(outside))
  expect(site.inputs().filter((file) => file in UNRELATED)).toEqual([])
})

test.each([
  ['docs/new.md', {}],
  ['.env.preview', {}],
  ['mkdocs.yml', {}],
  ['gone.png', { 'docs/index.md': '# Home\n\n![a](../gone.png)\n' }],
  ['gone.md', { 'docs/link.md': { symlink: '../gone.md' } }],
  ['icons/a.svg', { 'docs/_layout.html': '{{ printf "../icons/%s.svg" .Title }}' }],
  ['src/main.js', { 'docs/config.toml': 'site_name = ' }],
])('does not rule out %s', async (file, files) => {
  const repo = makeRepo({ 'docs/index.md': '# Home\n', ...files })
  repo.commit()
  expect(await mayAffectSite({ cwd: repo.root }, [file])).toBe(true)
})

test('where the source is the whole repository, its code is no part of the site', async () => {
  const used = {
    'README.md': '# Home\n\n![a](art/logo.png)\n\n{{#include src/shown.js}}\n',
    'art/logo.png': '',
    'src/shown.js': '',
    'src/NOTES.md': '# Notes\n',
    'src/_category_.json': '{}',
    '_data/team.yml': 'a: 1',
    'public/robots.txt': '',
    'config.toml': '',
    _static: { symlink: 'assets' },
    'assets/theme.css': '',
  }
  const unused = { 'src/main.js': "import './util.js'", 'src/util.js': '', 'widget/__init__.py': '', Makefile: '' }
  const repo = makeRepo({ ...used, ...unused })
  repo.commit()
  const mayAffect = (...paths) => mayAffectSite({ cwd: repo.root, sourceDir: '.' }, paths)
  for (const file of [...Object.keys(used), 'gone.md', 'assets/new.js']) expect(await mayAffect(file), file).toBe(true)
  expect(await mayAffect(...Object.keys(unused), 'widget', 'gone.js')).toBe(false)

  repo.write({ 'api.md': '::: widget\n' })
  expect([await mayAffect('widget/new.py'), await mayAffect('src/main.js')]).toEqual([true, false])
  repo.write({ 'config.toml': null, '_config.yml': 'title: Copies every file\ntheme: minima\n' })
  expect(await mayAffect('src/main.js')).toBe(true)
})

test('deleting the last page directly in docs/ may change which folder is the source', async () => {
  const repo = makeRepo({ 'docs/book.toml': '[book]', 'docs/src/a.md': '# A', 'docs/tools/run.sh': '' })
  repo.commit()
  const mayAffect = (path) => mayAffectSite({ cwd: repo.root, sourceDir: 'docs/src' }, [path])
  expect([await mayAffect('docs/gone.md'), await mayAffect('src/main.js')]).toEqual([true, false])
})

test('a module counts where only a plugin of the imported config gives it a page', async () => {
  const repo = makeRepo({
    'mkdocs.yml': 'site_name: A\nplugins:\n  - mkdocstrings\n  - api-autonav:\n      modules: [src/kettle]\n',
    'docs/index.md': '# Home\n',
    'src/kettle/__init__.py': '',
    'src/kettle/lid.py': 'def close():\n    """Shuts it."""\n',
    'tools/run.sh': '',
  })
  repo.commit()
  const mayAffect = (path) => mayAffectSite({ cwd: repo.root }, [path])
  expect([await mayAffect('src/kettle/lid.py'), await mayAffect('src/kettle/gone.py')]).toEqual([true, true])
  expect(await mayAffect('tools/run.sh')).toBe(false)
})
