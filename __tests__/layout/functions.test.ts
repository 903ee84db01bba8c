import { expect, test } from 'vitest'
import { compileDocs, HOME } from '../support/compile.js'

test.each([
  ['navURL "/base" "guide/"', '/base/guide/'],
  ['navURL "/base" "tel:1"', 'tel:1'],
  ['navURL "/base" "#top"', '#top'],
  ['siteURL "/base/" ""', '/base/'],
  ['formatDate "2026-03-05 10:00"', 'March 5, 2026'],
  ['formatDate "soon"', 'soon'],
  ['formatDateIn "de" "2026-03-05"', '5. März 2026'],
  ['formatDateIn "not a language" "2026-03-05"', 'March 5, 2026'],
  ['fill "Go to {}" "$& <v1>"', 'Go to $&amp; &lt;v1&gt;'],
  ['calloutKind "Danger"', 'caution'],
  ['icon .Extra.missing', ''],
  ['safeHTML "<b>"', '<b>'],
])('%s', async (call, expected) => {
  const { read } = await compileDocs({ ...HOME, 'docs/_layout.html': `{{ ${call} }}` })
  expect(read('/')).toBe(expected)
})
