import { expect, test } from 'vitest'
import { ROOT, soon, useSite } from './site.js'

// Large enough that a page holds only its own branch.
const paths = ['alpha', 'beta', 'gamma'].flatMap((folder) =>
  Array.from({ length: 105 }, (_, at) => [`docs/${folder}/${at}-p${at}.md`, `# ${folder} ${at}`]),
)
const open = useSite({ 'docs/index.md': '# Home', ...Object.fromEntries(paths) })
const link = (page, name) => page.locator('.ui-sidebar').getByRole('link', { name, exact: true })
const arrow = (page, name) => page.locator(`.ui-sidebar summary[aria-label="${name}"]`)

test('the current page is in view, and the sidebar stays put on the way to the next', async () => {
  const page = await open('alpha/p104/')
  const { y } = await link(page, 'alpha 104').boundingBox()
  expect(y).toBeGreaterThan(60)
  expect(y).toBeLessThan(770)
  expect(await page.evaluate(() => scrollY)).toBe(0)
  await link(page, 'alpha 100').click()
  await page.waitForURL(`${ROOT}alpha/p100/`)
  expect((await link(page, 'alpha 104').boundingBox()).y).toBe(y)
})

test('an entry stays under the pointer, though the next page holds another part of the list', async () => {
  const page = await open('alpha/p50/')
  const { y } = await link(page, 'alpha 48').boundingBox()
  await link(page, 'alpha 48').click()
  await page.waitForURL(`${ROOT}alpha/p48/`)
  expect((await link(page, 'alpha 48').boundingBox()).y).toBe(y)
})

test('the current page is in view when the styles arrive after the markup', async () => {
  const page = await open('alpha/p104/', {}, (page) =>
    page.route('**/*.css*', async (route) => {
      await page.locator('article').waitFor({ state: 'attached' })
      await route.fallback()
    }),
  )
  expect((await link(page, 'alpha 104').boundingBox()).y).toBeLessThan(770)
})

test('a closed folder loads its list, and is still open on the next page', async () => {
  const page = await open('')
  await arrow(page, 'Gamma').click()
  await link(page, 'gamma 104').waitFor()
  await page.goto(`${ROOT}alpha/p1/`)
  await link(page, 'gamma 104').waitFor()
  expect(await link(page, 'beta 1').count()).toBe(0)
})

test('"More" shows the whole list, keeping the current page', async () => {
  const page = await open('alpha/p1/')
  await link(page, 'More…').click()
  await soon(() => page.textContent(':focus')).toBe('alpha 30')
  expect(await page.locator('.ui-sidebar [href*="/alpha/p"]').count()).toBe(105)
  expect(await page.textContent('.ui-sidebar [aria-current]')).toBe('alpha 1')
})

test('where the lists cannot be loaded, a folder leads to its page', async () => {
  const page = await open('', {}, (page) => page.route('**/_nav.json', (route) => route.abort()))
  await arrow(page, 'Beta').click()
  await page.waitForURL(`${ROOT}beta/`)
})

test('without JavaScript, links alone reach the last page of another folder', async () => {
  const page = await open('alpha/p1/', { javaScriptEnabled: false })
  expect(await arrow(page, 'Beta').isVisible()).toBe(false)
  await link(page, 'Beta').click()
  await page.getByRole('main').getByRole('link', { name: 'beta 104' }).click()
  await page.waitForURL(`${ROOT}beta/p104/`)
})
