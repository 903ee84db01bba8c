import { expect, test } from 'vitest'
import { launchBrowser } from '../support/browser.js'
import { compileDocs } from '../support/compile.js'

test('under a layout with plain Oat, an image keeps its shape and a table its alignment', async ({
  onTestFinished,
}) => {
  const { read } = await compileDocs({
    'docs/index.md': '![](wide.svg)\n\n| Price |\n| --: |\n| 1 |',
    'docs/wide.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="4000" height="1000"/>',
  })
  const browser = await launchBrowser()
  onTestFinished(() => browser.close())
  const tab = await browser.newPage()
  await tab.route('**/wide.svg', (route) => route.fulfill({ body: read('wide.svg'), contentType: 'image/svg+xml' }))
  await tab.setContent(`<base href="http://localhost/"><style>${read('_syntax.css')}</style>${read('/')}`)
  await tab.addStyleTag({ path: 'node_modules/@knadh/oat/oat.min.css' })
  const { width, height } = await tab.locator('img').boundingBox()
  expect(width / height).toBeCloseTo(4, 1)
  expect(await tab.locator('th').evaluate((cell) => getComputedStyle(cell).textAlign)).toBe('right')
})
