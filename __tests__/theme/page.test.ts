import { describe, expect, test } from 'vitest'
import { SAMPLE } from './sample.js'
import { editPages, PHONE, ROOT, soon, useSite } from './site.js'

const open = useSite(SAMPLE)
const PAGE = 'guide/install/'
const styleOf = (page, selector, property) =>
  page.$eval(selector, (found, name) => getComputedStyle(found)[name], property)
const sidebarOf = (page) => page.getByRole('navigation', { name: 'Pages' })

test.each([
  ['', 1],
  ['ar/', -1],
])('the sidebar, the text and the outline stand side by side at /%s', async (language, direction) => {
  const page = await open(language + PAGE)
  const boxes = await Promise.all(
    ['.ui-sidebar', 'article', '.ui-outline'].map((part) => page.locator(part).boundingBox()),
  )
  const [first, second, third] = direction > 0 ? boxes : boxes.reverse()
  expect(first.x + first.width).toBeLessThan(second.x)
  expect(second.x + second.width).toBeLessThan(third.x)
})

test('an untranslated page says so, and keeps the language and direction of its text', async () => {
  const page = await open(`ar/${PAGE}`)
  expect(await page.textContent('.ui-notice')).toBe('لم تُترجم هذه الصفحة بعد.')
  expect(await page.getAttribute('article', 'lang')).toBe('en')
  expect(await styleOf(page, 'article', 'direction')).toBe('ltr')
})

test('the scheme follows the system until the reader chooses, and is set before the body is read', async () => {
  const page = await open(PAGE, { colorScheme: 'dark' }, (page) =>
    page.addInitScript(() => {
      const note = () => document.body && (window.first ??= document.documentElement.dataset.theme)
      new MutationObserver(note).observe(document, { childList: true, subtree: true })
    }),
  )
  const shown = async () => [
    await page.evaluate(() => window.first),
    await page
      .getByRole('article')
      .getByRole('img', { name: /Day|Night/ })
      .getAttribute('alt'),
  ]
  expect(await shown()).toEqual(['dark', 'Night'])
  await page.getByRole('button', { name: 'Dark mode', pressed: true }).click()
  await page.reload()
  expect(await shown()).toEqual(['light', 'Day'])
  expect(await page.evaluate(() => localStorage.theme)).toBe('light')
  expect(await styleOf(page, 'body', 'backgroundColor')).toBe('rgb(255, 255, 255)')
})

test('a browser that refuses storage still gets a working page', async () => {
  const refuse = () => {
    for (const area of ['localStorage', 'sessionStorage'])
      Object.defineProperty(window, area, { get: () => window.no.storage })
  }
  const page = await open(PAGE, {}, (page) => page.addInitScript(refuse))
  await page.getByRole('button', { name: 'Dark mode' }).click()
  expect(await page.getAttribute('html', 'data-theme')).toBe('dark')
})

test('the first Tab reaches a link that skips to the content', async () => {
  const page = await open('minimal/')
  for (const key of ['Tab', 'Enter', 'Tab']) await page.keyboard.press(key)
  expect(await page.locator('main :focus').count()).toBe(1)
})

test('the outline follows the scroll, and an anchor lands below the top bar', async () => {
  const page = await open(PAGE)
  const current = () => page.locator('.ui-outline [aria-current]').allTextContents()
  await page.locator('.ui-outline').getByRole('link', { name: 'Usage' }).click()
  await soon(current).toEqual(['Usage'])
  expect((await page.locator('#usage').boundingBox()).y).toBeGreaterThan(60)
  await page.keyboard.press('End')
  await soon(current).toEqual(['Last'])
})

describe('tabs', () => {
  const chosen = (page) =>
    page.getByRole('tabpanel').evaluateAll((panels) => panels.map((panel) => panel.innerText.split('\n')[0]))

  test('work by keyboard, switch together by name, and are remembered', async () => {
    const page = await open(PAGE)
    expect(await chosen(page)).toEqual(['Words for Linux.', 'Words for Windows.'])
    await page.getByRole('tab', { name: 'Linux' }).press('ArrowRight')
    await page.reload()
    expect(await chosen(page)).toEqual(['Words for macOS.', 'Words for macOS.'])
    await page.getByRole('tab', { selected: true }).first().press('Home')
    await page.keyboard.press('ArrowLeft')
    expect(await page.textContent(':focus')).toBe('Windows')
  })

  test('open for a link to something inside', async () => {
    expect(await (await open(`${PAGE}#deep`)).isVisible('#deep')).toBe(true)
  })

  test("of Oat's work too", async () => {
    const page = await open('guide/oat/')
    await page.getByRole('tab', { name: 'Two' }).click()
    expect(await chosen(page)).toEqual(['Second'])
  })
})

test.each([{}, PHONE])('nothing moves when the script dresses the page, with %j', async (options) => {
  // A script in the page waits for the styles, and runs before the theme's work.
  const measure = `<script>window.before = document.querySelector('#last').offsetTop</script>`
  const page = await open(PAGE, options, (page) => editPages(page, (html) => html.replace('</body>', measure)))
  const [before, after] = await page.evaluate(() => [window.before, document.querySelector('#last').offsetTop])
  expect(await page.getByRole('tablist').count()).toBe(2)
  expect(after).toBe(before)
})

test('the copy buttons take commands, code without removed lines, and the page as Markdown', async () => {
  const page = await open(PAGE, { permissions: ['clipboard-read', 'clipboard-write'] })
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText())
  await page.getByRole('button', { name: 'Copy code' }).first().click()
  await soon(clipboard).toBe('widget run \\\n    --fast\nwidget stop')
  await page.getByRole('button', { name: 'Copy code' }).nth(1).click()
  await soon(clipboard).toMatch(/^let (unbreakable_)+$/)
  await page.getByRole('button', { name: 'Copy as Markdown' }).click()
  await soon(clipboard).toContain('# Install\n')
  await soon(() => page.textContent('[aria-live]')).toBe('Copied')
})

test('a picker closes on Escape and on a click elsewhere', async () => {
  const page = await open(PAGE)
  for (const dismiss of [() => page.keyboard.press('Escape'), () => page.click('h1')]) {
    await page.click('.ui-versions summary')
    expect(await page.getByRole('link', { name: 'v1' }).isVisible()).toBe(true)
    await dismiss()
    expect(await page.getByRole('link', { name: 'v1' }).isVisible()).toBe(false)
  }
})

test('links that do not fit in the top bar fold into a menu', async () => {
  const page = await open(PAGE)
  await page.setViewportSize({ width: 960, height: 800 })
  await page.getByRole('button', { name: 'More' }).click()
  await page.getByRole('link', { name: 'Blog' }).first().click()
  await page.waitForURL(`${ROOT}blog/`)
})

test.each([true, false])('on a phone the drawer opens and closes, with JavaScript %s', async (javaScriptEnabled) => {
  const page = await open(PAGE, { ...PHONE, javaScriptEnabled })
  for (const close of [() => page.keyboard.press('Escape'), () => page.touchscreen.tap(345, 400)]) {
    expect(await sidebarOf(page).isVisible()).toBe(false)
    await page.getByRole('button', { name: 'Menu' }).tap()
    expect(await sidebarOf(page).isVisible()).toBe(true)
    await close()
  }
  await page.getByRole('button', { name: 'Menu' }).tap()
  await sidebarOf(page).getByRole('link', { name: 'Layout wide' }).tap()
  await page.waitForURL(`${ROOT}wide/`)
})

test('on a phone the outline is a menu that closes after use', async () => {
  const page = await open(PAGE, PHONE)
  const link = page.locator('.ui-outline').getByRole('link', { name: 'Usage' })
  expect(await link.isVisible()).toBe(false)
  await page.tap('.ui-outline summary')
  await link.tap()
  await soon(() => page.innerText('.ui-outline')).toBe('On this page\nUsage')
})

test('without JavaScript every tab shows, code is dark, the pickers work, and no button is dead', async () => {
  const page = await open(PAGE, { javaScriptEnabled: false, colorScheme: 'dark' })
  expect(await page.locator('.tab:visible').count()).toBe(5)
  expect(await styleOf(page, 'pre', 'backgroundColor')).toBe('rgb(21, 27, 35)')
  expect(await page.getByRole('button').allTextContents()).toEqual(['Send'])
  await page.click('.ui-languages summary')
  await page.getByRole('link', { name: 'العربية' }).click()
  await page.waitForURL(`${ROOT}ar/${PAGE}`)
})

test('an anchor with no href looks like the text around it', async () => {
  const page = await open(PAGE)
  for (const property of ['color', 'fontWeight', 'textDecorationLine'])
    expect(await styleOf(page, '#one', property)).toBe(await styleOf(page, 'td:has(#one)', property))
})

test('a printed page has the article alone, with every tab', async () => {
  const page = await open(PAGE)
  await page.emulateMedia({ media: 'print' })
  expect(await page.locator(':is(header, nav, .ui-tools, [role=tablist]):visible').count()).toBe(0)
  expect(await page.locator('.tab-label:visible').count()).toBe(5)
})

test('a diagram is drawn, and again for the other scheme; a broken one stays as its source', async () => {
  const page = await open('guide/diagram/')
  const fill = () => page.$$eval('.mermaid .node rect', (found) => found.map((node) => getComputedStyle(node).fill)[0])
  await soon(fill).toBe('rgb(241, 244, 247)')
  await page.getByRole('button', { name: 'Dark mode' }).click()
  await soon(fill).toBe('rgb(30, 37, 47)')
  expect((await page.locator('.mermaid').last().textContent()).trim()).toBe('not a diagram')
})
