import { expect, test } from 'vitest'
import { formatSiteChanges } from '../../../src/action/report/site-changes.js'

test('the line that keeps a URL can be copied, and nothing else is markup', () => {
  const lost = { url: '/a/#b', line: '<a id="b"></a>\n# `x', file: 'docs/a_b.md', place: 'above the heading "<i>"' }
  expect(formatSiteChanges({ navigation: ['Added "*A*" to the top level'], lostUrls: [lost] }, 1000)).toBe(
    '**Navigation**\n\n- Added "\\*A\\*" to the top level\n\n**1 published URL will stop working**\n\n' +
      '- `/a/#b`: to keep it, add ``<a id="b"></a> # `x`` to docs/a\\_b.md, above the heading "&lt;i&gt;"',
  )
})

test('a report from before these lists existed adds nothing', () => {
  expect(formatSiteChanges({}, 1000)).toBe('')
})
