import { expect, test } from 'vitest'
import { compileDocs } from '../support/compile.js'

test('no way leads a file of credentials into a site', async () => {
  const { site, problems, urls } = await compileDocs({
    ...Object.fromEntries(
      ['docs/public/prod.env', 'docs/public/.npmrc', 'docs/a.ENV', '.npmrc'].map((file) => [file, 'hush']),
    ),
    'docs/public/link.txt': { symlink: '../../.npmrc' },
    'docs/index.md': '[a](a.ENV)\n\n{{#include ../.npmrc}}',
    'docs/conda.env/process.env.md': '',
  })
  expect([...site.files].filter(([, bytes]) => Buffer.from(bytes).includes('hush'))).toEqual([])
  expect(problems.map((line) => line.split(': ')[0])).toEqual([
    'docs/index.md:1',
    'docs/index.md:3',
    'docs/public/prod.env:1',
  ])
  expect(urls).toContain('/conda.env/process.env/')
})
