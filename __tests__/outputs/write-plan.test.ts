import { expect, test } from 'vitest'
import { formatManifest, MANIFEST_FILE } from '../../src/outputs/manifest.js'
import { planWrite } from '../../src/outputs/write-plan.js'
import { makeRepo } from '../support/repo.js'

const site = (...paths) => paths.map((path) => [path, Buffer.from('built')])
const manifest = (...files) => ({ [`web/${MANIFEST_FILE}`]: formatManifest({ basePath: '', files }) })

test('hand-written files are named and kept, also beside a manifest', () => {
  const repo = makeRepo({ 'web/index.html': 'mine', 'web/a.md': 'mine', 'web/b.md': 'old', ...manifest('b.md') })
  expect(() => planWrite(repo.path('web'), site('index.html', 'a.md', 'b.md'))).toThrow(
    'holds "index.html", "a.md", which',
  )
})

test("a person's file with the right bytes does not become ours", () => {
  expect(planWrite(makeRepo({ 'web/CNAME': 'built' }).path('web'), site('CNAME', 'a')).owned).toEqual(['a'])
})

test('built output is replaced: in _site, and where git ignores the folder', () => {
  const folders = ['_site', 'dist', 'out', 'web', 'forced']
  const repo = makeRepo(Object.fromEntries(folders.map((folder) => [`${folder}/index.html`, 'other'])))
  repo.write({ '.gitignore': '/dist\nout/*\nweb/*.html\nforced/\n' }).commit()
  repo.git('add', '-f', 'forced')
  const plan = (folder) => () => planWrite(repo.path(folder), site('index.html'))
  for (const folder of ['_site', 'dist', 'out']) expect(plan(folder)().owned).toEqual(['index.html'])
  for (const folder of ['web', 'forced']) expect(plan(folder)).toThrow('holds "index.html"')
})

test('where names ignore case, the first of two keeps the file, and another spelling is no way around the guard', () => {
  const repo = makeRepo({ 'web/A/index.html': 'built', 'web/NOTES.md': 'mine', ...manifest('A/index.html') })
  const plan = planWrite(repo.path('web'), site('a/index.html', 'A/index.html'), true)
  expect(plan).toMatchObject({ owned: ['a/index.html'], stale: ['A/index.html'], changed: site('a/index.html') })
  expect(() => planWrite(repo.path('web'), site('notes.md'), true)).toThrow('holds "NOTES.md"')
})
