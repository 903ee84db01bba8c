import { expect, test } from 'vitest'
import { listOutputFiles } from '../../../src/action/artifact/output-files.js'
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
