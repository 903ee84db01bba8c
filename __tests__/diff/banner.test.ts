import axe from 'axe-core'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { bannerHtml } from '../../src/diff/banner-html.js'
import { launchBrowser } from '../support/browser.js'
import { BARE_LAYOUT, makeRepo } from '../support/repo.js'
import { startServer } from '../support/server.js'

const guide = (word, port, call) =>
  `# Guide\n\nRun the ${word} tool.\n\n| Key | Value |\n|-|-|\n| port | ${port} |\n\n\`\`\`js\nlet a = ${call}\n\`\`\`\n`
const folded = (word) =>
  `# Long\n\n${'Filler.\n\n'.repeat(80)}<details><summary>More</summary>\n\nThe ${word} end.\n\n</details>\n`

let browser
beforeAll(async () => (browser = await launchBrowser()) && (() => browser.close()))

async function openDiff(files = {}, context = {}) {
  const repo = makeRepo({
    ...files,
    'docs/index.md': '# Home\n',
    'docs/guide.md': guide('old', 80, 'one()'),
    'docs/long.md': folded('bitter'),
  })
  repo.commit()
  repo.write({
    'docs/guide.md': guide('new', 443, 'two()'),
    'docs/long.md': folded('happy'),
    'docs/new #1.md': '# New\n',
  })
  const { url } = await startServer(repo, ['diff', 'main', '--serve', '--base-path', '/widget'])
  const page = await (await browser.newContext(context)).newPage()
  onTestFinished(() => page.context().close())
  await page.goto(`${url}guide/`)
  return { page, url, toggle: page.getByRole('button', { name: 'Show changes' }) }
}

describe.each([
  ['the built-in layout', {}],
  ['a layout with no head or body', BARE_LAYOUT],
])('in %s', (_, files) => {
  test('the toggle marks words in prose, tables and code, and takes the marks away again', async () => {
    const { page, toggle } = await openDiff(files)
    const decoration = () =>
      page
        .locator('ins')
        .first()
        .evaluate((ins) => getComputedStyle(ins).textDecorationLine)
    expect(await page.textContent('body')).toContain('Run the new tool.')
    expect(await decoration()).toBe('none')

    await toggle.click()
    expect(await page.locator('del:visible').allTextContents()).toEqual(['old', '80', 'one'])
    expect(await page.locator('ins:visible').allTextContents()).toEqual(['new', '443', 'two'])
    expect(await decoration()).toBe('underline')

    await toggle.click()
    expect(await page.locator('del').count()).toBe(0)
  })

  test('the arrows go round the changed pages, and the toggle stays on', async () => {
    const { page, url, toggle } = await openDiff(files)
    await toggle.click()
    for (const path of ['long/', 'new%20%231/', 'guide/']) {
      await page.getByRole('link', { name: 'Next changed page' }).click()
      await page.waitForURL(url + path)
      expect(await toggle.getAttribute('aria-pressed')).toBe('true')
    }
    expect(await page.locator('del:visible').count()).toBe(3)
  })
})

test('turning the marks on brings an edit into view, out of its fold', async () => {
  const { page, url, toggle } = await openDiff()
  await page.goto(`${url}long/`)
  await toggle.click()
  const isInView = (del) => del.checkVisibility() && del.getBoundingClientRect().bottom < innerHeight
  await expect.poll(() => page.locator('del').evaluate(isInView)).toBe(true)
})

test.each(['light', 'dark'])(
  'on a phone, in %s, the banner fits and has no accessibility fault',
  async (colorScheme) => {
    const { page, toggle } = await openDiff({}, { colorScheme, viewport: { width: 360, height: 640 } })
    await toggle.click()
    const bar = await page.locator('#docs-action-preview > div').boundingBox()
    expect(bar.x >= 0 && bar.x + bar.width <= 360 && bar.height <= 40 && bar.y > 560).toBe(true)
    await page.evaluate(axe.source)
    const { violations } = await page.evaluate(() => window.axe.run('#docs-action-preview, p, table'))
    expect(violations.map(({ id }) => id)).toEqual([])
  },
)

test('the open drawer lies over the banner', async () => {
  const { page } = await openDiff({}, { viewport: { width: 360, height: 640 } })
  const { x, y } = await page.locator('#docs-action-preview > div').boundingBox()
  const isOnTop = () =>
    page.evaluate(([x, y]) => !!document.elementFromPoint(x + 30, y + 20).closest('#docs-action-preview'), [x, y])
  expect(await isOnTop()).toBe(true)
  await page.locator('[popovertarget="ui:drawer"]').first().click()
  await expect.poll(isOnTop).toBe(false)
})

test('the label is text, and leads only to a web address', () => {
  const url = 'https://github.com/org/widget/pull/7?a=1&b=2'
  expect(bannerHtml({ label: '<b> #7', url })).toContain(
    'pull/7?a=1&amp;b=2"><span>&lt;b&gt; </span><span>#7</span></a>',
  )
  expect(bannerHtml({ label: '#7', url: 'javascript:go()' })).not.toContain('href')
})
