import * as fs from 'node:fs'
import { expect, test } from 'vitest'
import { BARE_LAYOUT, makeRepo } from '../support/repo.js'

const DOCS = {
  ...BARE_LAYOUT,
  'docs/index.md': '# Home\n\n[old fault](old.md)\n',
  'docs/edited.md': '# Edited\n\nold words\n',
  'docs/gone.md': '# Gone\n',
  'docs/here.md': '# Moving\n\nThe same text in another place.\n',
}

test('prints a line for each page and the new problems, and touches nothing', () => {
  const repo = makeRepo(DOCS)
  repo.commit()
  repo.write({
    'docs/edited.md': '# Edited\n\n[new fault](new.md)\n',
    'docs/gone.md': null,
    'docs/here.md': null,
    'docs/there.md': DOCS['docs/here.md'],
    'docs/fresh.md': '# Fresh\n',
  })
  const snapshot = () => repo.list('.').map((file) => [file, fs.statSync(repo.path(file)).mtimeMs])
  const before = snapshot()
  const { status, stdout, stderr } = repo.run(['diff', 'main'])
  expect(status).toBe(0)
  expect(stdout.trimEnd().split('\n').sort()).toEqual([
    'added   /fresh/',
    'changed /edited/',
    'moved   /there/ (from /here/)',
    'removed /gone/',
  ])
  expect(stderr).toContain('docs/edited.md:3: warning: link to "new.md"')
  expect(stderr).not.toContain('old.md')
  expect(snapshot()).toEqual(before)
})

test('says when nothing differs, and names a changed layout once', () => {
  const repo = makeRepo(DOCS)
  repo.commit()
  expect(repo.run(['diff', 'HEAD'])).toMatchObject({
    stdout: '',
    stderr: expect.stringContaining('The site is the same'),
  })
  repo.write({ 'docs/_layout.html': '<main>{{ .Content }}</main>' })
  expect(repo.run(['diff', 'HEAD'])).toMatchObject({ stdout: '', stderr: expect.stringContaining('docs/_layout.html') })
})

test('a ref that does not exist fails, and one that does not build is a warning with the reason', () => {
  const repo = makeRepo({ ...DOCS, 'docs/config.toml': 'not toml' })
  repo.commit()
  repo.write({ 'docs/config.toml': null })
  expect(repo.run(['diff', 'mian'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Did you mean "main"?'),
  })
  expect(repo.run(['diff', 'main'])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/warning: there is no comparison.*docs\/config\.toml:1/),
  })
})
