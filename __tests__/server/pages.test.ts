import { expect, test } from 'vitest'
import { answerAsPages } from '../../src/server/pages.js'

const FILES = ['index.html', '404.html', 'guide/index.html', 'a.html', 'both.html', 'both/index.html', 'ü x/index.html']

/** The file that answers, or where the answer leads. */
function visit(path, basePath = '/widget', names = [...FILES, '.git/config', 'example.com/index.html']) {
  const files = { has: (file) => names.includes(file), read: (file) => (names.includes(file) ? file : undefined) }
  const { status, headers, body } = answerAsPages({ basePath, files }, new URL(`http://localhost${path}`))
  return `${status} ${headers.location ?? body}`.trim()
}

test.each([
  ['/widget/', '200 index.html'],
  ['/', '301 /widget/'],
  ['/widget?q=1', '301 /widget/?q=1'],
  ['/widget/guide/', '200 guide/index.html'],
  ['/widget/guide?q=1', '301 /widget/guide/?q=1'],
  ['/widget/guide/index.html', '200 guide/index.html'],
  ['/widget/a', '200 a.html'],
  ['/widget/a/', '404 404.html'],
  ['/widget/both', '200 both.html'],
  ['/widget/both/', '200 both/index.html'],
  ['/widget/%C3%BC%20x', '301 /widget/%C3%BC%20x/'],
  ['/guide/', '404 404.html'],
  ['/widgets/', '404 404.html'],
  ['/widget/%E0%A4%A', '404 404.html'],
  ['/widget/.git/config', '404 404.html'],
])('%s is %s', (path, expected) => expect(visit(path)).toBe(expected))

test('a base path may be percent-encoded', () => {
  expect(visit('/my%20docs/guide', '/my%20docs')).toBe('301 /my%20docs/guide/')
})

test('a site without a 404 page still has an answer', () => {
  expect(visit('/nothing', '', [])).toBe('404 Not found')
})

test.each(['//example.com', '/%2Fexample.com', '/\\example.com'])('%s leads to no other host', (path) => {
  expect(visit(path, '')).toBe('301 /example.com/')
})
