import { expect, test } from 'vitest'
import { listOutputFiles } from '../../../src/action/artifact/output-files.js'
import { SiteFiles } from '../../../src/files/site-files.js'
import { writeSite } from '../../../src/outputs/write.js'
import { makeRepo } from '../../support/repo.js'

const list = (files, maxBytes = 1e6) => listOutputFiles(makeRepo({ secret: 's', ...files }).path('out'), maxBytes)

test('keeps .well-known, leaves out .git and .github, and follows a link within the site', () => {
  const files = list({
    'out/.well-known/security.txt': 'contact',
    'out/.git/config': '',
    'out/a/.github/x': '',
    'out/alias.txt': { symlink: '.well-known/security.txt' },
  })
  expect(files.map((file) => `${file.path} ${[...file.read()].join('')}`)).toEqual([
    '.well-known/security.txt contact',
    'alias.txt contact',
  ])
})

test.each([
  ['nowhere', 'is a broken link'],
  ['link', 'is a broken link'],
  ['../secret', 'is neither a file nor a link'],
  ['.git/config', 'is neither a file nor a link'],
  ['.', 'is neither a file nor a link'],
])('names a link to %s', (symlink, reason) => {
  expect(() => list({ 'out/.git/config': '', 'out/link': { symlink } })).toThrow(
    `"link" in the output folder ${reason}`,
  )
})

test("the files of a site that was just written are the same as on the disk, with an earlier step's among them", async () => {
  const out = makeRepo({ 'out/api/index.html': 'by another tool' }).path('out')
  const site = new SiteFiles()
  site.set('index.html', 'ours')
  site.set('.docs-action.json', 'never written: the manifest has this name')
  await writeSite(site, out, '')

  const contents = (files) => files.map(({ path, size, read }) => [path, size, Buffer.concat([...read()]).toString()])
  const listed = contents(listOutputFiles(out, 1e6, site))
  expect(listed.map(([path]) => path)).toEqual(['.docs-action.json', 'api/index.html', 'index.html'])
  expect(listed).toEqual(contents(listOutputFiles(out, 1e6)))
})
