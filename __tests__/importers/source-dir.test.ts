import { expect, test } from 'vitest'
import { findSourceDir } from '../../src/importers/source-dir.js'
import { mayAffectSite } from '../../src/pipeline/may-affect.js'
import { makeRepo } from '../support/repo.js'

const book = (folder) => ({
  [`${folder}/book.toml`]: '[book]',
  [`${folder}/src/SUMMARY.md`]: '- [Fill](fill.md)',
  [`${folder}/src/fill.md`]: '# Fill',
})

test.each([
  ['a project beside no docs/', book('manual'), 'manual/src'],
  ['a project beside docs/', { ...book('manual'), 'docs/README.md': '' }, 'docs'],
  ['a project in docs/', { ...book('docs'), 'docs/README.md': '' }, 'docs/src'],
  ['a config above docs/', { 'mkdocs.yml': 'site_name: A\ndocs_dir: docs/en', 'docs/en/a.md': '' }, 'docs/en'],
  ['a project among the pages of docs/', { ...book('docs'), 'docs/guide.md': '' }, 'docs'],
  ['a project in a docs/ that has our config', { ...book('docs'), 'docs/config.toml': '' }, 'docs'],
  ['a project in a docs/ that another config describes', { ...book('docs'), 'mkdocs.yml': 'site_name: A' }, 'docs'],
  ['one project in a monorepo', { ...book('packages/site'), 'packages/app/Home.md': '' }, 'packages/site/src'],
  ['two projects in a monorepo', { ...book('packages/a'), ...book('packages/b') }, 'docs'],
  ['an example', book('examples/site'), 'docs'],
])('%s', async (_, files, folder) => {
  expect(await findSourceDir(makeRepo(files).root)).toBe(folder)
})

test('the URLs that docs/ itself would give redirect into a project that lies in it', () => {
  const repo = makeRepo({ ...book('docs'), 'docs/src/fill.md': '![Lid](lid.svg)', 'docs/src/lid.svg': '<svg/>' })
  expect(repo.run(['build', '--strict']).status).toBe(0)
  expect(repo.read('_site/src/fill/index.html')).toContain('url=/fill.html')
  expect(repo.read('_site/src/index.html')).toContain('url=/"')
  expect(repo.read('_site/src/lid.svg')).toBe('<svg/>')
})

test.each([
  ['docs/book.toml', true],
  ['docs/src/fill.md', true],
  ['lib/kettle.c', false],
])('a change to %s affects a project in docs/: %s', async (file, expected) => {
  const repo = makeRepo({ ...book('docs'), 'lib/kettle.c': '' })
  repo.commit()
  expect(await mayAffectSite({ cwd: repo.root, sourceDir: await findSourceDir(repo.root) }, [file])).toBe(expected)
})
