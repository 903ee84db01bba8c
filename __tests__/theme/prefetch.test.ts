import { expect, test } from 'vitest'
import { PHONE, ROOT, soon, useSite } from './site.js'

const names = Array.from({ length: 60 }, (_, at) => `p${at}`)
const open = useSite({
  'docs/index.md':
    '# Home\n\n[Page](p50.md) [File](a.svg) [Away](https://example.com/) [Here](#home) [Query](p51.md?a) ' +
    '<a href="p52/" download>Download</a> <a href="p53/" target="_blank">Tab</a>',
  'docs/a.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  ...Object.fromEntries(names.map((name, at) => [`docs/${at}-${name}.md`, `# ${name}`])),
})

/** Opens the home page, and lists the other pages that it fetches. */
async function watch(options, connection = {}) {
  const fetched = []
  const page = await open('', options, async (page) => {
    await page.addInitScript((value) => Object.defineProperty(navigator, 'connection', { value }), connection)
    page.on('request', (request) => {
      if (request.resourceType() === 'fetch' && request.url() !== ROOT) fetched.push(request.url().slice(ROOT.length))
    })
  })
  return { page, fetched }
}
const link = (page, name) => page.getByRole('article').getByRole('link', { name })
const aWhile = (page) => page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 400)))

test('a reader who stays on the first page fetches only a page whose link they rest on', async () => {
  const { page, fetched } = await watch()
  for (const name of ['File', 'Away', 'Here', 'Query', 'Download', 'Tab']) {
    await link(page, name).focus()
    await page.waitForTimeout(80)
  }
  await link(page, 'Page').hover()
  await soon(() => fetched).toEqual(['p50/'])
  await aWhile(page)
  expect(fetched).toEqual(['p50/'])
})

test('once the pointer is in the sidebar, the links in view are fetched, up to a limit', async () => {
  const { page, fetched } = await watch({ viewport: { width: 1440, height: 500 } })
  await page.mouse.move(5, 200)
  await soon(() => fetched).toEqual(expect.arrayContaining(['p0/', 'p10/', 'p50/']))
  expect(fetched).not.toContain('p20/')
  await page.setViewportSize({ width: 1440, height: 1800 })
  await page.$eval('.ui-drawer', (drawer) => (drawer.scrollTop = 10))
  await soon(() => fetched.length).toBe(30)
  await aWhile(page)
  expect(new Set(fetched).size).toBe(30)
})

test('long pages use up that limit sooner', async () => {
  const { page, fetched } = await watch()
  await page.route(/\/p\d+\/$/, (route) => route.fulfill({ contentType: 'text/html', body: 'x'.repeat(900_000) }))
  await page.mouse.move(5, 200)
  await soon(() => fetched.length).toBeGreaterThan(3)
  await aWhile(page)
  expect(fetched.length).toBeLessThan(8)
})

test('on a phone, the links of the open menu are fetched', async () => {
  const { page, fetched } = await watch(PHONE)
  await page.getByRole('button', { name: 'Menu' }).tap()
  await soon(() => fetched).toContain('p10/')
})

test.each([
  [{ saveData: true }, []],
  [{ effectiveType: 'slow-2g' }, []],
  [{ effectiveType: '3g' }, ['p50/']],
])('with %j, %j is fetched', async (connection, expected) => {
  const { page, fetched } = await watch({}, connection)
  await page.mouse.move(5, 200)
  await link(page, 'Page').hover()
  await aWhile(page)
  await soon(() => fetched).toEqual(expected)
})
