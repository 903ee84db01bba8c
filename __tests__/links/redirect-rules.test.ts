import fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseRedirectRules } from '../../src/links/redirect-rules.js'
import { compileDocs, HOME } from '../support/compile.js'

test('the plain rules of _redirects become redirects, and the others one note', async () => {
  const rules = [
    '# Moved',
    '/old /wind#cord 301!',
    '/old /',
    '/older.html /old # twice',
    '/chat https://example.com/chat 302',
    '/wind /',
    '/guide* /wind:splat',
    '/a/:name /b/:name',
    '/app /index.html 200',
    '/de /wind 302 Language=de',
    '/* /404.html 404',
  ]
  const { read, notes, problems } = await compileDocs({
    ...HOME,
    'docs/wind.md': '## Cord',
    'docs/public/_redirects': rules.join('\r\n'),
  })
  const targets = ['/old/', '/older.html', '/chat/', '/wind/', '/guide/', '/app/', '/de/'].map(
    (url) => /url=([^"]*)/.exec(read(url) ?? '')?.[1],
  )
  expect(targets).toEqual([
    '/wind/#cord',
    '/wind/#cord',
    'https://example.com/chat',
    undefined,
    '/wind/',
    undefined,
    undefined,
  ])
  expect(notes).toEqual([
    expect.stringMatching(/^docs\/public\/_redirects:7: note: this rule and 3 more need a server/),
  ])
  expect(problems).toEqual([])
})

test('a rule with :splat redirects to each page below its target', async () => {
  const { read, problems } = await compileDocs({
    ...HOME,
    'docs/guide/a b.md': '# A',
    'docs/guide/c.md': '# C',
    'docs/config.toml': '[languages.de]',
    'docs/de/index.md': '# Start',
    'docs/_redirects': '/old/c /\n/old/* /guide/:splat\n/v1/* /:splat\n/gone/* /nowhere/:splat\n/german/* /de/:splat',
  })
  const targetOf = (url) => /url=([^"]*)/.exec(read(url) ?? '')?.[1]
  expect(['/old/a b/', '/old/c/', '/v1/', '/v1/guide/c/', '/gone/'].map(targetOf)).toEqual([
    '/guide/a%20b/',
    '/',
    '/',
    '/guide/c/',
    undefined,
  ])
  expect(['/german/', '/german/guide/c/'].map(targetOf)).toEqual(['/de/', '/de/guide/c/'])
  expect(problems).toEqual([])
})

test('the rules never form a loop, or leave the site by their path', () => {
  const path = fc.constantFrom('/a', '/a/', '/a.html', '/b', '/c/', '/../d', '//host', 'javascript:x')
  const name = (url) => url.replace(/(\/|\.html)$/, '')
  fc.assert(
    fc.property(fc.array(fc.tuple(path, path)), (pairs) => {
      const { rules } = parseRedirectRules(pairs.map((pair) => pair.join(' ')).join('\n'), '_redirects')
      for (const { from, to } of rules) expect(`${from} ${to}`).toMatch(/^\/[abc]\S* \/(?!\/)/)
      const reaches = (at, left) =>
        left === 0 || rules.some(({ from, to }) => name(from) === at && reaches(name(to), left - 1))
      expect(['/a', '/b', '/c'].some((start) => reaches(start, 5))).toBe(false)
    }),
    { numRuns: 300 },
  )
})
