import { expect, test } from 'vitest'
import { compileDocs } from '../support/compile.js'

test('only the images at the top of a page load at once', async () => {
  const image = '![A](https://example.com/a.png)\n\n'
  const { read } = await compileDocs({ 'docs/index.md': `# Home\n\n${image}${'Some words.\n\n'.repeat(200)}${image}` })
  expect(read('/').match(/loading="\w+"/g)).toEqual(['loading="eager"', 'loading="lazy"'])
})
