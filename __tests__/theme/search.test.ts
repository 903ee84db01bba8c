import { expect, test } from 'vitest'
import { page as withFields } from '../support/page.js'
import { ROOT, soon, useSite } from './site.js'

const open = useSite({
  'docs/index.md': '# Home\n\n<input aria-label="Own">\n\n## Zebra\n\nStripes.',
  'docs/cache.md': '# Cache\n\n## Clearing\n\nRun `<img src=x> purge` to empty it. 安装插件',
  'docs/guide/birds.md': `# Birds\n\n## Rivers\n\n${'Words.\n\n'.repeat(60)}=== "A"\n    None\n=== "B"\n    A grey heron\n\n## Lakes\n\nA heron`,
  'docs/guide/other.md': '# Other',
  'docs/_layout.bare.html':
    '<!doctype html>{{ template "assets" . }}<script src="{{ siteURL .BasePath .UIScript }}" defer></script>' +
    '{{ template "search" . }}{{ .Content }}',
  'docs/bare.md': withFields('layout: bare', '=== "A"\n    One\n=== "B"\n    Two'),
  ...Object.fromEntries(Array.from({ length: 10 }, (_, at) => [`docs/p${at}.md`, `# Page ${at}\n\nIt has a cache.`])),
})
const results = (page) => page.getByRole('dialog').getByRole('link')
const titles = (page) => results(page).locator('b').allTextContents()
const status = (page) => page.getByRole('status').textContent()

async function search(page, query) {
  await page.keyboard.press('/')
  await page.keyboard.type(query)
  await results(page).first().waitFor()
}

test('it opens by either key or the button, loads nothing until then, and gives the focus back', async () => {
  const requests = []
  const page = await open('', {}, async (page) => page.on('request', (request) => requests.push(request.url())))
  await page.getByLabel('Own').press('/')
  expect(await page.inputValue('[aria-label=Own]')).toBe('/')
  expect(requests.filter((url) => url.includes('search'))).toEqual([])

  const button = page.getByRole('button', { name: 'Search' })
  for (const opening of [
    () => button.click(),
    ...['/', 'Control+k', 'Meta+k'].map((key) => () => page.keyboard.press(key)),
  ]) {
    await opening()
    await page.keyboard.type('a/b')
    expect(await page.inputValue('dialog input')).toBe('a/b')
    await page.keyboard.press('Escape')
    expect(await page.textContent(':focus')).toBe('Search')
  }
})

test.each(['', 'bare/'])(
  'at /%s a result shows page, section and marked text, and leads to the heading',
  async (path) => {
    const page = await open(path)
    await search(page, 'purge')
    expect(await results(page).textContent()).toBe('Cache Clearing Run <img src=x> purge to empty it. 安装插件')
    expect(await page.textContent('dialog mark')).toBe('purge')
    expect(await status(page)).toBe('Results: 1')
    await page.keyboard.press('Enter')
    await page.waitForURL(`${ROOT}cache/#clearing`)
  },
)

test("a site's own layout that loads both scripts gets its tabs once", async () => {
  expect(await (await open('bare/')).getByRole('tab').allTextContents()).toEqual(['A', 'B'])
})

test('eight results come first, and the arrows reach the rest', async () => {
  const page = await open('')
  await search(page, 'cache')
  expect(await titles(page)).toHaveLength(8)
  expect((await titles(page))[0]).toBe('Cache')
  for (const key of ['ArrowUp', 'Enter']) await page.keyboard.press(key)
  await soon(() => titles(page)).toHaveLength(11)
  await page.keyboard.press('ArrowDown')
  const active = await page.getByRole('combobox').getAttribute('aria-activedescendant')
  const href = await results(page).nth(9).getAttribute('href')
  expect(await page.getAttribute(`[id="${active}"] a`, 'href')).toBe(href)
  await page.keyboard.press('Enter')
  await page.waitForURL(new URL(href, ROOT).href)
})

test('Enter waits for the results of what was typed, and one on this page closes the dialog', async () => {
  const page = await open('')
  await search(page, 'cache')
  await page.fill('dialog input', 'zebra')
  await page.keyboard.press('Enter')
  await page.waitForURL(`${ROOT}#zebra`)
  expect(await page.isVisible('dialog')).toBe(false)
  expect(await page.textContent('article mark')).toBe('Zebra')
  await page.goBack()
  await soon(() => page.isVisible('dialog')).toBe(true)
})

test.each(['**/_search/**', '**/_theme/search*'])(
  'a failed fetch of %s says so, and the next try works',
  async (files) => {
    const page = await open('', {}, (page) => page.route(files, (route) => route.abort()))
    await page.keyboard.press('/')
    await page.keyboard.insertText('zebr')
    await soon(() => status(page)).toContain('could not load')
    await page.unroute(files)
    await page.keyboard.type('a')
    await soon(() => titles(page)).toEqual(['Home'])
  },
)

test('a result says where it lies; its page has the term in view, in a closed tab; and Back restores the query', async () => {
  const page = await open('')
  await search(page, 'grey heron')
  expect(await results(page).first().locator('i').textContent()).toBe('Guide')
  await page.keyboard.press('Enter')
  await page.waitForURL(`${ROOT}guide/birds/#rivers`)
  const mark = page.locator('article mark').first()
  await mark.waitFor()
  await soon(async () => (await mark.boundingBox()).y).toBeLessThan(700)
  expect(await page.locator('article mark').allTextContents()).toEqual(['grey', 'heron', 'heron'])
  await page.keyboard.press('Escape')
  expect(await page.locator('article mark').count()).toBe(0)

  await page.goBack()
  await soon(() => titles(page)).toEqual(['Birds'])
  expect(await page.inputValue('dialog input')).toBe('grey heron')
  await page.fill('dialog input', 'heron')
  await soon(() => results(page).locator('span').allTextContents()).toEqual(['Rivers', 'Lakes'])
})

test('the 404 page suggests the nearest pages', async () => {
  const page = await open('404.html')
  const html = await page.evaluate(() => fetch(location.href).then((response) => response.text()))
  await page.route('**/brids.html', (route) => route.fulfill({ status: 404, contentType: 'text/html', body: html }))
  await page.goto(`${ROOT}old/brids.html`)
  await soon(() => page.locator('.ui-nearest a').allTextContents()).toEqual(['Birds Guide '])
})

test('a slow answer does not replace a newer one', async () => {
  const page = await open('')
  const held = []
  await page.route('**/_search/index.json', (route) => held.push(route))
  await page.keyboard.press('/')
  await page.keyboard.type('cache')
  await soon(() => held.length).toBe(1)
  expect(await status(page)).toBe('Searching…')
  // Punctuation is answered without the index.
  await page.fill('dialog input', '?!')
  await soon(() => status(page)).toBe('No results for “?!”')
  await held[0].fallback()
  await page.waitForTimeout(1000)
  expect(await titles(page)).toEqual([])
})

test('an input method keeps its keys, and its unfinished text shows results only if it has some', async () => {
  const page = await open('')
  await search(page, 'zebra')
  await page.locator('dialog input').selectText()
  const input = await page.context().newCDPSession(page)
  await input.send('Input.imeSetComposition', { text: 'anzhuang', selectionStart: 8, selectionEnd: 8 })
  for (const key of ['Enter', 'Escape']) await page.dispatchEvent('dialog input', 'keydown', { key, isComposing: true })
  await page.waitForTimeout(400)
  expect(await titles(page)).toEqual(['Home'])
  await input.send('Input.imeSetComposition', { text: 'page', selectionStart: 4, selectionEnd: 4 })
  await soon(() => titles(page)).toHaveLength(8)
  await input.send('Input.insertText', { text: '安装' })
  await soon(() => titles(page)).toEqual(['Cache'])
})
