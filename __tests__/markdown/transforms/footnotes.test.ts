import { expect, test } from 'vitest'
import { render } from '../rendering.js'

test('a footnote that is not shown is named', async () => {
  expect((await render('a[^1]\n\n[^1]: b\n[^1]: c\n[^2]: d')).said).toEqual([
    'docs/page.md:4: warning: the second footnote "[^1]" is not shown',
    'docs/page.md:5: warning: the footnote "[^2]" is not shown',
  ])
})
