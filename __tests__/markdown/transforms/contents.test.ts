import { expect, test } from 'vitest'
import { html } from '../rendering.js'

test.each(['[[toc]]', '[TOC]', '* TOC\n{:toc}', '<TOCInline toc={toc} />'])(
  '%j lists two levels below the title',
  async (marker) => {
    expect(await html(`# T\n\n${marker}\n\n## A & b\n### C\n#### D\n## E`)).toContain(
      '<nav class="toc"><ul><li><a href="#a--b">A &amp; b</a><ul><li><a href="#c">C</a></li></ul></li><li><a href="#e">E</a></li></ul></nav>',
    )
  },
)

test('TOCInline may leave out the first headings', async () => {
  expect(await html('## A\n\n<TOCInline toc={toc.slice(1)} />\n\n## B')).toContain(
    '<nav class="toc"><ul><li><a href="#b">B</a></li></ul></nav>',
  )
})
