import { expect, test } from 'vitest'
import { compileRepo } from '../support/compile.js'
import { makeRepo } from '../support/repo.js'

test.each([
  ['doc/a.md', 'Did you mean "doc"? Use "docs-action dev doc", or "source_dir: doc" in the workflow.'],
  ['Documentation/a/b.md', '"source_dir: Documentation"'],
  ['doc/help.txt', '"docs-action dev ."'],
])('without docs/, a repository with %s is told what to type', async (file, fix) => {
  const { problems } = await compileRepo(makeRepo({ 'README.md': '', [file]: '' }))
  expect(problems).toEqual([expect.stringContaining(fix)])
})
