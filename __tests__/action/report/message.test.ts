import { expect, test } from 'vitest'
import { formatMessage } from '../../../src/action/report/message.js'

const REPOSITORY = 'https://github.example/acme/widget'
const LIVE = { state: 'live', url: 'https://docs.example/pr-preview/pr-7/' }
const COMMIT = 'abcdef1'.padEnd(40, '0')
const problem = (message) => ({ severity: 'warning', file: 'docs/set up.md', line: 3, message })

const report = {
  pageCount: 12,
  problems: [problem('new fault')],
  inherited: [problem('old fault')],
  changes: {
    pages: [
      { kind: 'changed', url: '/set up/', title: 'Set up' },
      { kind: 'moved', url: '/new/', title: 'Mover', from: '/old/' },
      { kind: 'removed', url: '/gone/', title: 'Gone' },
    ],
    designFiles: ['docs/config.toml'],
  },
}
const format = (status, report, place = 'comment') =>
  formatMessage(REPOSITORY, { status, commit: COMMIT, report }, place)

test('links each page in the preview, and a removed one in the site', () => {
  const comment = format(LIVE, report)
  expect(comment).toContain('- Changed: [Set up](https://docs.example/pr-preview/pr-7/set%20up/)')
  expect(comment).toContain('- Moved: [Mover](https://docs.example/pr-preview/pr-7/new/), from /old/')
  expect(comment).toContain('- Removed: [Gone](https://docs.example/gone/)')
  expect(comment).toContain('whole site:** docs/config.toml')
  expect(comment).toContain(`[docs/set up.md:3](${REPOSITORY}/blob/${COMMIT}/docs/set%20up.md?plain=1#L3): new fault`)
})

test('links to no page before the preview is served', () => {
  expect(format({ state: 'pending' }, report)).toContain('- Changed: Set up\n')
})

test('counts inherited problems in the comment and lists them in the summary', () => {
  expect(format(LIVE, report)).toContain('The base branch already had 1 problem.')
  expect(format(LIVE, report)).not.toContain('old fault')
  expect(format(LIVE, report, 'summary')).toContain('old fault')
})

test("fits GitHub's limits whatever the report holds", () => {
  const long = '<日>'.repeat(400)
  const many = (item) => Array(1000).fill(item)
  const huge = {
    pageCount: 1,
    problems: many({ ...problem(long), file: long }),
    inherited: many(problem(long)),
    changes: {
      pages: many({ kind: 'moved', url: `/${long}`, title: long, from: long }),
      designFiles: many('&'.repeat(900)),
    },
  }
  expect(format(LIVE, huge).length).toBeLessThan(65_000)
  expect(Buffer.byteLength(format(LIVE, huge, 'summary'))).toBeLessThan(1024 * 1024)
})
