import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs'
import { createServer } from 'node:http'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { lookup } from 'mrmime'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { openRepo } from '../support/repo.js'
import { sharedBrowser } from '../support/shared-browser.js'

const server = createServer().listen(0, '127.0.0.1').unref()
await once(server, 'listening')
const ORIGIN = `http://127.0.0.1:${server.address().port}`
const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js')

export const ROOT = `${ORIGIN}/widget/`
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true }

/**
 * Builds a site under a base path, once for a file of tests, and returns the function that opens its pages. A test
 * fails if a page throws, or asks for a file that the site lacks or for another host.
 */
export function useSite(files, prepare = (repo) => repo) {
  let browser, repo
  // A new tab takes longer than most tests, so each kind is cleared and used again.
  const tabs = new Map()
  beforeAll(async () => {
    const launching = sharedBrowser()
    repo = openRepo(mkdtempSync(join(tmpdir(), 'docs-action-'))).write(files)
    prepare(repo)
    const result = repo.build('--strict', '--base-path', '/widget')
    browser = await launching
    expect(result).toMatchObject({ status: 0 })
    server.on('request', (request, response) => answer(repo.path('_site'), request, response))
  })
  afterAll(async () => {
    for (const { page } of tabs.values()) await page.close()
    server.removeAllListeners('request') // the next file of tests may use the same server
    rmSync(repo.root, { recursive: true, force: true })
  })

  return async function open(path, options = {}, before = async (page) => page) {
    const { viewport = { width: 1440, height: 800 }, colorScheme = 'light', ...fixed } = options
    const kind = JSON.stringify(fixed)
    const tab = tabs.get(kind) ?? (await openTab(browser, fixed))
    tabs.delete(kind)
    const { page } = tab
    const faults = watchFaults(page)
    onTestFinished(async () => {
      await tab.clear()
      tabs.set(kind, tab)
      expect(faults).toEqual([])
    })
    await page.setViewportSize(viewport)
    await page.emulateMedia({ colorScheme, media: null, reducedMotion: 'reduce' })
    await before(page)
    await page.goto(ROOT + path)
    return page
  }
}

/** As GitHub Pages does. */
function answer(site, { url }, response) {
  const path = decodeURIComponent(new URL(url, ORIGIN).pathname)
  if (path === '/blank') return response.writeHead(200, { 'content-type': 'text/html' }).end()
  const file = path === '/axe.js' ? AXE : join(site, path.replace(/^\/widget\//, '').replace(/(^|\/)$/, '/index.html'))
  const found = (file === AXE || path.startsWith('/widget/')) && statSync(file, { throwIfNoEntry: false })
  if (!found) return response.writeHead(404).end()
  if (found.isDirectory()) return response.writeHead(301, { location: `${path}/` }).end()
  const type = `${lookup(file) ?? 'text/plain'}; charset=utf-8`
  response.writeHead(200, { 'content-type': type, 'cache-control': 'max-age=600' }).end(readFileSync(file))
}

async function openTab(browser, options) {
  const page = await browser.newPage(options)
  const session = await page.context().newCDPSession(page)
  const scripts = []
  const addInitScript = page.addInitScript.bind(page)
  page.addInitScript = async (...args) => scripts.push(await addInitScript(...args))

  async function clear() {
    for (const event of ['request', 'response', 'pageerror']) page.removeAllListeners(event)
    for (const script of scripts.splice(0)) await script.dispose()
    await page.unrouteAll({ behavior: 'ignoreErrors' })
    await page.goto(`${ORIGIN}/blank`)
    await page.evaluate(() => [localStorage, sessionStorage].forEach((area) => area.clear()))
    await page.mouse.move(0, 0)
    await session.send('Page.resetNavigationHistory')
  }
  return { page, clear }
}

function watchFaults(page) {
  const faults = []
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('request', (request) => request.url().startsWith(`${ORIGIN}/`) || faults.push(request.url()))
  page.on('response', (response) => {
    // What a test answers itself has no such header.
    const isMissing = response.status() === 404 && 'date' in response.headers()
    if (isMissing && !response.url().endsWith('/favicon.ico')) faults.push(response.url())
  })
  return faults
}

/** Changes the HTML of each page on its way to this tab. */
export function editPages(page, edit) {
  return page.route(/\/$/, async (route) => {
    const html = await (await fetch(route.request().url())).text()
    await route.fulfill({ contentType: 'text/html', body: edit(html) })
  })
}

/** What axe finds against WCAG 2.2 AA, or only by some of its rules. */
export async function faultsOf(page, runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.addScriptTag({ url: '/axe.js' })
  return page.evaluate(async (runOnly) => {
    const { violations } = await window.axe.run({ runOnly, resultTypes: ['violations'] })
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
  }, runOnly)
}

/** An assertion that waits for the page to get there. */
export const soon = (read) => expect.poll(read, { timeout: 20_000 })
