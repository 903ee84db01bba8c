import { expect, test } from 'vitest'
import { SAMPLE } from './sample.js'
import { faultsOf, PHONE, useSite } from './site.js'

const open = useSite(SAMPLE, (repo) => repo.commit())
const PAGES = [
  '',
  'guide/install/',
  'guide/',
  'minimal/',
  'wide/',
  'info/',
  'landing/',
  'blog/',
  'blog/p1/',
  '404.html',
  'ar/guide/install/',
]

// The other scheme has other colours and may show other images.
const CHANGED_BY_SCHEME = ['color-contrast', 'link-in-text-block', 'image-alt']

test.each(PAGES)('/%s passes axe in both schemes, and never scrolls sideways', async (path) => {
  const page = await open(path)
  expect(await faultsOf(page)).toEqual([])
  await page.dispatchEvent('.ui-scheme', 'click')
  expect(await page.getAttribute('html', 'data-theme')).toBe('dark')
  expect(await faultsOf(page, CHANGED_BY_SCHEME)).toEqual([])

  for (const width of [360, 768, 960, 1248, 2560]) {
    await page.setViewportSize({ width, height: 800 })
    // <main> clips, so what would stick out of it is measured too.
    const overflows = await page.$$eval('html, article', (all) => {
      // Wide code and tables may reach up to the outline.
      const outline = document.querySelector('.ui-outline')
      const spare = 24 + (outline ? parseFloat(getComputedStyle(outline).marginInlineStart) : 0)
      return all.map((box) => box.scrollWidth > box.clientWidth + spare * (box.tagName !== 'HTML'))
    })
    expect(overflows, `at ${width}`).not.toContain(true)
  }
})

test.each(['light', 'dark'])('the search passes axe in %s, empty and with results', async (colorScheme) => {
  const page = await open('info/', { colorScheme })
  await page.keyboard.press('/')
  await page.getByRole('combobox').waitFor()
  expect(await faultsOf(page)).toEqual([])
  await page.keyboard.type('words')
  await page.getByRole('button', { name: 'Show more results' }).waitFor()
  expect(await faultsOf(page)).toEqual([])
})

test('on a phone, the page and its drawer pass axe', async () => {
  const page = await open('guide/install/', PHONE)
  expect(await faultsOf(page)).toEqual([])
  await page.getByRole('button', { name: 'Menu' }).tap()
  expect(await faultsOf(page)).toEqual([])
})
