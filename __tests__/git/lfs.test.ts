import { expect, test } from 'vitest'
import { compileSite } from '../../src/pipeline/build.js'
import { compileRepo, HOME } from '../support/compile.js'
import { BARE_LAYOUT, makeRepo } from '../support/repo.js'

const OID = 'ab'.repeat(32)
const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${OID}\nsize 4\n`

test('each pointer that the site uses is reported and left out', async () => {
  const used = ['docs/_data/a.json', 'docs/_part.md', 'docs/a.png', 'docs/page.md', 'docs/public/a.zip']
  const pointers = Object.fromEntries([...used, 'docs/unused.png'].map((file) => [file, POINTER]))
  const repo = makeRepo({ ...pointers, 'docs/index.md': '![a](a.png) kept\n\n{{#include _part.md}}' })
  const { site, problems } = await compileSite({ cwd: repo.root })
  expect(problems.flatMap(({ unfetched }) => unfetched ?? [])).toEqual(
    used.map((path) => ({ kind: 'lfs', path, oid: OID })),
  )
  expect([...site.files].filter(([, bytes]) => Buffer.from(bytes).includes(OID))).toEqual([])
  expect(Buffer.from(site.files.read('index.html')).toString()).toContain('kept')
})

test('a file that the clone has is published, in an old version too', async () => {
  const repo = makeRepo({
    ...HOME,
    ...BARE_LAYOUT,
    'docs/public/a.zip': POINTER,
    'docs/config.toml': 'version_tags = "v*"',
  })
  repo.commit()
  repo.git('tag', 'v1.0.0')
  const { read, problems } = await compileRepo(repo.write({ [`.git/lfs/objects/ab/ab/${OID}`]: 'real' }))
  expect([problems, read('a.zip'), read('v1.0/a.zip')]).toEqual([[], 'real', 'real'])
})
