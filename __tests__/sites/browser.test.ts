import { afterAll, expect, test } from 'vitest'
import { makeRepo } from '../support/repo.js'
import { startServer } from '../support/server.js'
import { newPage } from '../support/shared-browser.js'

const SITES = '[sites.nyc]\nhostname = "nyc.example"\n[sites.atl]\nhostname = "atl.example"\nsite_name = "Atlanta"\n'
const DOCS = {
  'docs/config.toml': `version_tags = "v*"\n${SITES}[languages.ja]\n[languages.ar]\n`,
  'docs/index.md': '# Home\n',
  'docs/faq.md': '# Questions\n\nIs it fast?\n',
  'docs/setup.md': '# Setup then\n',
  'docs/ja/setup.md': '# 設定\n',
  'docs/ja/404.md': '# 見つかりません\n',
  'docs/ar/setup.md': '# الإعداد\n\nابدأ من هنا.\n\n## التثبيت\n\n- أولاً\n\n```sh\nnpm install\n```\n\n## التشغيل\n',
}

const cleanups = []
const atEnd = (cleanup) => cleanups.unshift(cleanup)
afterAll(() => cleanups.forEach((cleanup) => cleanup()))

async function start(command) {
  const repo = makeRepo(DOCS, atEnd)
  repo.commit()
  repo.git('tag', 'v1.0.0')
  repo.write({ 'docs/setup.md': '# Setup now\n' }).commit()
  if (command === 'serve') expect(repo.build('--strict').status).toBe(0)
  return { repo, ...(await startServer(repo, [command], {}, atEnd)) }
}

/** The tests of one command share its server. */
const servers = {}
async function open(command) {
  const { repo, port } = await (servers[command] ??= start(command))
  const page = await newPage({ viewport: { width: 1400, height: 800 } })
  const go = (path, site = 'atl') => page.goto(`http://${site}.localhost:${port}${path}`)
  const shown = async () => `${new URL(page.url()).pathname} ${await page.locator('h1').innerText()}`
  return { repo, page, go, shown }
}

test('the pickers keep the page, the language and the site', async () => {
  const { page, go, shown } = await open('serve')
  const follow = async (link) => {
    await Promise.all([page.waitForEvent('load'), link.click()])
    return shown()
  }
  const pick = async (picker, name) => {
    await page.locator(`.ui-${picker} summary:visible`).click()
    return follow(page.locator(`.ui-${picker}`).getByRole('link', { name }))
  }
  await go('/setup/')
  expect(await pick('versions', 'v1.0')).toBe('/v1.0/setup/ Setup then')
  expect(await pick('languages', '日本語')).toBe('/v1.0/ja/setup/ 設定')
  expect(await follow(page.getByRole('note').getByRole('link'))).toBe('/ja/setup/ 設定')
  expect(await pick('languages', 'English')).toBe('/setup/ Setup now')
  expect(await page.title()).toContain('Atlanta')
})

test('a right-to-left page is mirrored, but not its code, nor an original that stands in', async () => {
  const { page, go } = await open('serve')
  const directionOf = (selector) => page.locator(selector).evaluate((element) => getComputedStyle(element).direction)
  await go('/ar/setup/')
  const [sidebar, article] = await Promise.all(['.ui-drawer', 'article'].map((one) => page.locator(one).boundingBox()))
  expect(sidebar.x).toBeGreaterThanOrEqual(article.x + article.width)
  expect([await directionOf('h1'), await directionOf('pre')]).toEqual(['rtl', 'ltr'])
  await page.setViewportSize({ width: 360, height: 700 })
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360)

  await go('/ar/faq/')
  expect([await directionOf('[role=note]'), await directionOf('h1')]).toEqual(['rtl', 'ltr'])
  expect(await page.locator('article').getAttribute('lang')).toBe('en')
})

test("a missing page shows its language's 404 page, and on Netlify its site's, with the status and address kept", async () => {
  const { repo, page, go, shown } = await open('serve')
  const errors = []
  page.on('pageerror', (error) => errors.push(error))
  expect((await go('/ja/missing/')).status()).toBe(404)
  await expect.poll(shown, { timeout: 20_000 }).toBe('/ja/missing/ 見つかりません')

  // Netlify answers a rewrite to a missing file with the 404 page at the root of the deployment.
  await page.route('**/missing/', (route) => route.fulfill({ status: 404, path: repo.path('_site/404.html') }))
  for (const [path, heading] of [
    ['/missing/', 'Page not found'],
    ['/ja/missing/', '見つかりません'],
  ]) {
    await go(path)
    await expect.poll(shown, { timeout: 20_000 }).toBe(`${path} ${heading}`)
    expect(await page.title()).toContain('Atlanta')
  }
  // The theme's script runs in the page that was put in.
  await page.waitForLoadState()
  await page.keyboard.press('Control+k')
  await page.getByRole('dialog').waitFor()
  expect(errors).toEqual([])
})

test('the dev toolbar switches sites, and each reloads on a save', async () => {
  const { repo, page, go } = await open('dev')
  await go('/setup/', 'nyc')
  await page.getByRole('combobox', { name: 'Site' }).selectOption('atl')
  await page.waitForURL(/\/\/atl\.localhost:\d+\/setup\/$/)
  expect(await page.title()).toContain('Atlanta')
  repo.write({ 'docs/_sites/atl/setup.md': '# Atlanta setup\n' })
  await page.getByRole('heading', { name: 'Atlanta setup' }).waitFor()
})
