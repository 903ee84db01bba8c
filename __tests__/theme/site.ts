import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import axe from 'axe-core'
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest'
import { launchBrowser } from '../support/browser.js'
import { openRepo } from '../support/repo.js'

export const ROOT = 'http://localhost/widget/'
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true }

/**
 * Builds a site under a base path, once for a file of tests, and returns the function that opens its pages. A test
 * fails if a page throws, or asks for a file that the site lacks or for another host.
 */
export function useSite(files, prepare = (repo) => repo) {
  let browser, repo
  beforeAll(async () => {
    repo = openRepo(mkdtempSync(join(tmpdir(), 'docs-action-'))).write(files)
    prepare(repo)
    expect(repo.build('--strict', '--base-path', '/widget')).toMatchObject({ status: 0 })
    browser = await launchBrowser()
  })
  afterAll(async () => {
    await browser?.close()
    rmSync(repo.root, { recursive: true, force: true })
  })

  return async function open(path, options = {}, before = async (page) => page) {
    const context = await browser.newContext({
      viewport: { width: 1440, height: 800 },
      reducedMotion: 'reduce',
      ...options,
    })
    const faults = []
    onTestFinished(async () => {
      await context.close()
      expect(faults).toEqual([])
    })
    await context.route('**', (route) => {
      const url = route
        .request()
        .url()
        .replace(/[?#].*/, '')
      const file = `_site/${decodeURIComponent(url.slice(ROOT.length))}`.replace(/\/$/, '/index.html')
      if (url.startsWith(ROOT) && repo.exists(file)) return route.fulfill({ path: repo.path(file) })
      if (!url.endsWith('/favicon.ico')) faults.push(url)
      return route.abort()
    })
    const page = await context.newPage()
    page.on('pageerror', (error) => faults.push(error.message))
    await before(page)
    await page.goto(ROOT + path)
    return page
  }
}

/** What axe finds against WCAG 2.2 AA. */
export async function faultsOf(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source)
  const runOnly = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa']
  const { violations } = await page.evaluate((options) => window.axe.run(options), {
    runOnly,
    resultTypes: ['violations'],
  })
  return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
}

/** An assertion that waits for the page to get there. */
export const soon = (read) => expect.poll(read, { timeout: 20_000 })
