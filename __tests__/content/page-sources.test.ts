import { expect, onTestFinished, test } from 'vitest'
import { readFrontMatter } from '../../src/content/front-matter.js'
import { PAGE_SOURCES } from '../../src/content/page-sources.js'
import { compareWithRef } from '../../src/diff/compare.js'
import { compileRepo } from '../support/compile.js'
import { makeRepo } from '../support/repo.js'

/** A page for each key of a JSON file. */
const glossary = {
  accepts: ({ source }) => source.endsWith('terms.json'),
  read: (mount, { tree, problems }) =>
    Object.entries(JSON.parse(tree.read(mount.source))).map(([stem, text]) => ({
      file: `${mount.source}/${stem}.md`,
      realFile: mount.source,
      mount,
      stem,
      matter: readFrontMatter(undefined, mount.source, problems),
      body: `# ${stem}\n\n## Meaning\n\n${text}\n`,
      bodyLine: 1,
    })),
}

test('a generated page is searched, linked, copied and compared like a written one', async () => {
  PAGE_SOURCES.unshift(glossary)
  onTestFinished(() => void PAGE_SOURCES.shift())
  const repo = makeRepo({
    'docs/config.toml': '[[sections]]\nsource = "terms.json"',
    'docs/index.md': '[Lid](/terms/lid/#meaning)',
    'docs/terms.json': '{"lid": "A cover", "spout": "See [home](index.md)"}',
  })
  const base = repo.commit()
  repo.write({ 'docs/terms.json': '{"lid": "A hinged cover", "spout": "See [home](index.md)"}' })

  const { site, problems, read } = await compileRepo(repo)
  expect(problems).toEqual([])
  expect(read('_search.json')).toContain('A hinged cover')
  expect(read('/terms/spout.md')).toContain('See [home](/)')
  const { pages } = await compareWithRef(site, [], { cwd: repo.root }, base)
  expect(pages).toMatchObject([{ kind: 'changed', url: '/terms/lid/' }])
})
