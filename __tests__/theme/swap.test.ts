import { describe, expect, test } from 'vitest'
import { analyticsTags } from '../../src/layout/analytics.js'
import { page as withFields } from '../support/page.js'
import { editPages, faultsOf, PHONE, ROOT, soon, useSite } from './site.js'

const FILLER = 'Some words to scroll past.\n\n'.repeat(40)
const RICH = `# Rich

![Chart](../chart.svg) <picture><source media="(prefers-color-scheme: dark)" srcset="../chart.svg"><img src="../chart.svg" alt="" width="9"></picture>

\`\`\`js
${'a word and another '.repeat(12)}
\`\`\`

## Part

A note[^1].

${FILLER}
=== "One"
    First
=== "Two"
    ## Hidden

    A heron

${FILLER}
[^1]: Small print.`

const LOADED = {
  script: '# Script\n\n<script>window.runs = (window.runs ?? 0) + 1</script>',
  handler: '# Handler\n\n<button onclick="this.remove()">Go</button>',
  diagram: '# Diagram\n\n```mermaid\ngraph LR; A-->B\n```',
  maths: '# Maths\n\n$$\nx^2\n$$',
  info: withFields('layout: info', '# Info'),
  own: withFields('layout: own', '# Own'),
}
const open = useSite({
  'docs/config.toml':
    'site_name = "Widget"\nsite_url = "https://example.com/widget"\nlanguages = { de = { label = "Deutsch" } }\n' +
    '[redirects]\n"/old/" = "/short/"',
  'docs/_layout.own.html': '{{ define "head" }}<script>window.own = true</script>{{ end }}',
  'docs/index.md': `# Home

[To rich](guide/rich.md) [To tab](guide/rich.md#hidden) [To note](/guide/rich/#user-content-fn-1) [To old](/old/)

<details><summary>Fold</summary>\n\n${FILLER}</details>\n\n${FILLER}\n[To short](short.md)\n\n${FILLER}`,
  'docs/de/short.md': '# Kurz',
  'docs/chart.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="600" height="200"/>',
  'docs/guide/rich.md': withFields('description: All kinds.', RICH),
  'docs/short.md': withFields('noindex: true', '# Short\n\n[To home](index.md)'),
  ...Object.fromEntries(Object.entries(LOADED).map(([name, text]) => [`docs/${name}.md`, text])),
})

/** Marks the document, and waits until it has read its own page, before which it leaves clicks to the browser. */
async function settle(page) {
  await page.keyboard.press('Shift')
  // A pointer that rests on the page may have started that already.
  await page.waitForFunction(() => performance.getEntriesByName(location.origin + location.pathname, 'resource').length)
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 50, (window.isSame = true))))
  return page
}
const start = async (...args) => settle(await open(...args))
const link = (page, name) => page.getByRole('link', { name, exact: true }).first()
const scrollOf = (page) => page.evaluate(() => scrollY)
/** Waits for a page, and tells whether it came without a load. */
async function arrive(page, title) {
  await page.locator('h1', { hasText: title }).waitFor()
  return page.evaluate(() => window.isSame === true)
}
async function follow(page, name, title = name) {
  await link(page, name).click()
  return arrive(page, title)
}

test('a page that is swapped in has the same markup as one that is loaded', async () => {
  const markup = (page) =>
    page.evaluate(() => {
      const body = document.body.cloneNode(true)
      body.querySelector('[aria-live]').remove()
      body.querySelector('h1').removeAttribute('tabindex')
      return [[...document.head.children].map((tag) => tag.outerHTML).sort(), body.innerHTML.split('\n')]
    })
  const page = await open('guide/rich/', { colorScheme: 'dark' })
  await page.waitForSelector('.ui-zoomable')
  await page.waitForSelector('.ui-wrap', { state: 'attached' })
  const loaded = await markup(page)
  expect(loaded[0]).toContain('<meta name="description" content="All kinds.">')

  await page.goto(`${ROOT}short/`)
  expect(await follow(await settle(page), 'Rich')).toBe(true)
  expect(page.url()).toBe(`${ROOT}guide/rich/`)
  await soon(() => markup(page)).toEqual(loaded)
})

test('its title is announced and has the focus, and its controls work', async () => {
  const page = await start('')
  await link(page, 'To rich').press('Enter')
  expect(await arrive(page, 'Rich')).toBe(true)
  expect(await page.textContent('[aria-live]')).toBe('Rich — Widget')
  expect(await page.locator('h1:focus').count()).toBe(1)
  expect(await faultsOf(page)).toEqual([])

  await page.getByRole('button', { name: 'Wrap lines' }).click()
  expect(await page.$eval('pre', (pre) => pre.scrollWidth - pre.clientWidth)).toBe(0)
  await page.getByRole('button', { name: 'Copy code' }).click()
  await page.waitForSelector('.ui-code > [data-state]')
  await page.getByRole('tab', { name: 'Two' }).click()
  expect(await page.isVisible('#hidden')).toBe(true)
  await page.click('.ui-zoomable')
  expect(await page.locator('.ui-zoom').count()).toBe(1)
  await page.goBack()
  await soon(() => page.locator('.ui-zoom').count()).toBe(0)
})

test('a fragment is the target and in view, in a closed tab too, and adds no step to the history', async () => {
  const page = await start('')
  for (const [name, id] of [
    ['To tab', 'hidden'],
    ['To note', 'user-content-fn-1'],
  ]) {
    expect(await follow(page, name, 'Rich')).toBe(true)
    await soon(() => page.$$eval(':target', (all) => all.map(({ id }) => id))).toEqual([id])
    const { y } = await page.locator(':target').boundingBox()
    expect([y > 60, y < 800]).toEqual([true, true])
    await soon(() => page.locator('.ui-outline [aria-current]').count()).toBe(1)
    await page.goBack()
    expect(await arrive(page, 'Home')).toBe(true)
  }
})

test('Back and Forward return to a page as it was left, and to its place after a reload too', async () => {
  const page = await start('')
  await page.getByText('Fold').click()
  await link(page, 'To short').scrollIntoViewIfNeeded()
  const top = await scrollOf(page)
  await follow(page, 'To short', 'Short')
  expect(await scrollOf(page)).toBe(0)
  await follow(page, 'Rich')
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(resolve, scrollTo(0, 700))))
  await page.evaluate(() => history.go(-2))
  expect([await arrive(page, 'Home'), await page.title()]).toEqual([true, 'Home — Widget'])
  await soon(() => scrollOf(page)).toBe(top)
  expect(await page.locator('article details[open]').count()).toBe(1)
  expect(await page.textContent('.ui-sidebar [aria-current]')).toBe('Home')

  await page.goForward()
  await page.reload()
  await page.goForward()
  await arrive(page, 'Rich')
  await soon(() => scrollOf(page)).toBe(700)
})

test('a search result is marked, and Back restores its query after another search', async () => {
  const page = await start('short/')
  const search = async (query) => {
    await page.keyboard.press('/')
    await page.keyboard.insertText(query)
    await page.locator('dialog mark', { hasText: query }).first().waitFor()
  }
  await search('heron')
  await page.keyboard.press('Enter')
  expect(await arrive(page, 'Rich')).toBe(true)
  await page.locator('article mark').waitFor()
  await search('maths')
  await page.goBack()
  await soon(() => page.locator('dialog[open] b').allTextContents()).toEqual(['Rich'])
  expect(await page.inputValue('dialog input')).toBe('heron')
})

test('on a phone the menu closes, and the outline is folded', async () => {
  const page = await start('short/', PHONE)
  await page.getByRole('button', { name: 'Menu' }).tap()
  await link(page, 'Rich').tap()
  expect(await arrive(page, 'Rich')).toBe(true)
  expect(await page.locator(':popover-open, .ui-outline [open]').count()).toBe(0)
})

test('a site with analytics swaps too, and a double click is one step and one page view', async () => {
  const tags = analyticsTags({ analytics: { google: 'G-AB12', plausible: 'example.com' }, isLive: true })
  const head = `${tags.replaceAll('https://', '/service/')}<script src="/service/_env.js"></script></head>`
  const countViews = () => {
    const { pushState } = history
    window.views = []
    history.pushState = (...args) => window.views.push(args[2]) && pushState.apply(history, args)
  }
  const page = await start('', {}, async (page) => {
    await page.route(/\/service\//, (route) => route.fulfill({ contentType: 'text/javascript', body: '' }))
    await editPages(page, (html) => html.replace('</head>', head))
  })
  await page.evaluate(countViews)
  await link(page, 'Short').dblclick({ delay: 60 })
  await arrive(page, 'Short')
  await page.goBack()
  expect(await arrive(page, 'Home')).toBe(true)
  expect(await page.evaluate(() => window.views)).toEqual([`${ROOT}short/`])
})

test('a slow page does not replace one that was asked for later', async () => {
  const held = []
  const page = await start('', {}, (page) => page.route('**/rich/', (route) => held.push(route)))
  await page.evaluate(() => {
    for (const path of ['rich/', 'short/']) document.querySelector(`article [href$="${path}"]`).click()
  })
  expect(await arrive(page, 'Short')).toBe(true)
  await held[0].fallback()
  await page.waitForTimeout(300)
  expect(page.url()).toBe(`${ROOT}short/`)
})

describe('the browser loads', () => {
  test('a page with scripts, other styles or another layout, and the page after it', async () => {
    const page = await start('short/')
    for (const name of Object.keys(LOADED)) {
      const title = name[0].toUpperCase() + name.slice(1)
      expect(await follow(page, title), name).toBe(false)
      await page.waitForLoadState()
      await settle(page)
      await page.click('.ui-brand')
      expect(await arrive(page, 'Home'), name).toBe(false)
      await page.waitForLoadState()
      await settle(page)
    }
  })

  test('a redirect', async () => {
    const page = await start('')
    expect(await follow(page, 'To old', 'Short')).toBe(false)
    await page.waitForLoadState()
    await settle(page)
    await page.$eval('article p a', (link) => (link.pathname = '/widget/guide/rich'))
    expect(await follow(page, 'To home', 'Rich')).toBe(false)
    expect(page.url()).toBe(`${ROOT}guide/rich/`)
  })

  test('another language', async () => {
    const page = await start('short/')
    await page.click('.ui-languages summary')
    expect(await follow(page, 'Deutsch', 'Kurz')).toBe(false)
  })

  test.each([
    ['fails', (route) => route.abort()],
    ['gives an error', (route) => route.fulfill({ status: 503, contentType: 'text/html', body: '' })],
    ['takes long', () => {}],
  ])('a page whose fetch %s', async (_, answer) => {
    const page = await start('short/', {}, (page) =>
      page.route('**/rich/', (route) => (route.request().isNavigationRequest() ? route.fallback() : answer(route))),
    )
    expect(await follow(page, 'Rich')).toBe(false)
  })

  test('a link that is clicked with a key held, or that is for a download, another tab or a query', async () => {
    const page = await start('short/')
    const taken = await page.$eval('article p a', (original) => {
      let isTaken
      addEventListener('click', (event) => {
        isTaken = event.defaultPrevented
        event.preventDefault()
      })
      const keys = ['ctrlKey', 'metaKey', 'shiftKey', 'altKey'].map((key) => [{}, { [key]: true }])
      const links = [{ download: '' }, { target: '_blank' }, { search: 'a' }, { pathname: '/other/' }, {}]
      return [...keys, ...links.map((fields) => [fields])].map(([fields, init]) => {
        const link = document.body.appendChild(Object.assign(original.cloneNode(), fields))
        link.dispatchEvent(new MouseEvent('click', { bubbles: true, cancelable: true, ...init }))
        return isTaken
      })
    })
    expect(taken).toEqual([...Array(8).fill(false), true])
  })
})

test("entries that a page's own script adds to the history are left to it", async () => {
  const page = await start('script/')
  await page.evaluate(() => ['../short/', '../info/'].forEach((path) => history.pushState(null, '', path)))
  await page.goBack()
  await page.waitForTimeout(300)
  expect([await arrive(page, 'Script'), await page.evaluate(() => window.runs)]).toEqual([true, 1])
})
