import { expect, test } from 'vitest'
import { compileRepo } from '../support/compile.js'
import { BARE_LAYOUT, makeRepo } from '../support/repo.js'

test('a path that leaves the repository reaches a file on another branch, if it is there', async () => {
  const repo = makeRepo({ 'shots/a b.png': '' })
  repo.git('update-ref', 'refs/remotes/origin/media/v2', repo.commit())
  repo.write({
    ...BARE_LAYOUT,
    shots: null,
    'docs/config.toml': 'repo_url = "https://github.com/acme/widget"',
    'docs/index.md': [
      '![](../../media/v2/shots/a%20b.png) [a](/../media/v2/shots) ![](../../../blob/old/c.png)',
      '![](../../media/v2/gone.png) ![](../../other/shots/a%20b.png)',
    ].join('\n'),
  })
  const { addresses, problems } = await compileRepo(repo)
  expect(addresses('/').slice(0, 3)).toEqual(
    ['raw/media/v2/shots/a%20b.png', 'blob/media/v2/shots', 'raw/old/c.png'].map(
      (path) => `https://github.com/acme/widget/${path}`,
    ),
  )
  expect(problems).toEqual([expect.stringContaining('gone.png'), expect.stringContaining('other/shots')])
})
