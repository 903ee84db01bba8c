import axe from 'axe-core'
import { afterAll, describe, expect, test } from 'vitest'
import { bannerHtml } from '../../src/diff/banner-html.js'
import { BARE_LAYOUT, makeRepo } from '../support/repo.js'
import { startServer } from '../support/server.js'
import { newPage } from '../support/shared-browser.js'

const guide = (word, port, call) =>
  `# Guide\n\nRun the ${word} tool.\n\n| Key | Value |\n|-|-|\n| port | ${port} |\n\n\`\`\`js\nlet a = ${call}\n\`\`\`\n`
const folded = (word) =>
  `# Long\n\n${'Filler.\n\n'.repeat(80)}<details><summary>More</summary>\n\nThe ${word} end.\n\n</details>\n`

const cleanups = []
const atEnd = (cleanup) => cleanups.unshift(cleanup)
afterAll(() => cleanups.forEach((cleanup) => cleanup()))

async function serveDiff(files) {
  const repo = makeRepo(
    {
      ...files,
      'docs/index.md': '# Home\n',
      'docs/guide.md': guide('old', 80, 'one()'),
      'docs/long.md': folded('bitter'),
    },
    atEnd,
  )
  repo.commit()
  repo.write({
    'docs/guide.md': guide('new', 443, 'two()'),
    'docs/long.md': folded('happy'),
    'docs/new #1.md': '# New\n',
  })
  return startServer(repo, ['diff', 'main', '--serve', '--base-path', '/widget'], {}, atEnd)
}

/** No test changes a file, so those of one layout share a server. */
const servers = {}
async function openDiff(files = {}, context = {}) {
  const { url } = await (servers[JSON.stringify(files)] ??= serveDiff(files))
  const page = await newPage(context)
  await page.goto(`${url}guide/`)
  return { page, url, toggle: page.getByRole('button', { name: 'Show changes' }) }
}

describe.each([
  ['the built-in layout', {}],
  ['a layout with no head or body', BARE_LAYOUT],
])('in %s', (_, files) => {
  test('the marks are on at first, and stay off once they are switched off', async () => {
    const { page, toggle } = await openDiff(files)
    const decoration = () =>
      page
        .locator('ins')
        .first()
        .evaluate((ins) => getComputedStyle(ins).textDecorationLine)
    expect(await page.locator('del:visible').allTextContents()).toEqual(['old', '80', 'let a = one()\n', 'one'])
    expect(await page.locator('ins:visible').allTextContents()).toEqual(['new', '443', 'two'])
    expect(await decoration()).toBe('underline')

    await toggle.click()
    await page.reload()
    expect(await page.locator('del').count()).toBe(0)
    expect(await page.textContent('body')).toContain('Run the new tool.')
    expect(await decoration()).toBe('none')
  })

  test('the arrows go round the changed pages, and the toggle stays on', async () => {
    const { page, url, toggle } = await openDiff(files)
    for (const path of ['long/', 'new%20%231/', 'guide/']) {
      await page.getByRole('link', { name: 'Next changed page' }).click()
      await page.waitForURL(url + path)
      await expect.poll(() => toggle.getAttribute('aria-pressed')).toBe('true')
    }
    expect(await page.locator('del:visible').count()).toBe(4)
  })
})

test('a reviewer arrives at the first change, and so does one who turns the marks on', async () => {
  const { page, url, toggle } = await openDiff()
  await page.goto(`${url}long/`)
  const isInView = (del) => del.checkVisibility() && del.getBoundingClientRect().bottom < innerHeight
  await expect.poll(() => page.locator('del').evaluate(isInView)).toBe(true)

  await page.goto(url, { waitUntil: 'commit' })
  await page.waitForURL(`${url}guide/`)
  await page.locator('.ui-sidebar').getByRole('link', { name: 'Home' }).click()
  await page.getByText('Unchanged').waitFor()
  await page.locator('.ui-sidebar').getByRole('link', { name: 'Long' }).click()
  await page.waitForURL(`${url}long/`)
  expect(await page.evaluate(() => scrollY)).toBe(0)
  await toggle.click()
  await toggle.click()
  await expect.poll(() => page.locator('del').evaluate(isInView)).toBe(true)
})

test.each(['light', 'dark'])(
  'on a phone, in %s, the banner fits and has no accessibility fault',
  async (colorScheme) => {
    const { page } = await openDiff({}, { colorScheme, viewport: { width: 360, height: 640 } })
    await page.getByRole('button', { name: '1 of 3' }).click()
    await page.getByRole('link', { name: 'Added New' }).waitFor()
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

const picture = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="9"/>`
const kinds = (word) =>
  `[Link](https://example.com/${word})\n\n![Shot](<a b.svg>)\n\n<pre class="mermaid">A --> ${word}</pre>\n\n` +
  `=== "Same"\n    Text\n\n=== "Edited"\n    The ${word} text\n\n<details><summary>Fold</summary>The ${word} text</details>`

test('links, images, diagrams, tabs, folds, the sidebar and the list show their changes', async () => {
  // So many pages that the sidebar loads a closed section's entries only when it is opened.
  const many = Object.fromEntries(Array.from({ length: 301 }, (_, n) => [`docs/many/deep/${n}.md`, `# Page ${n}`]))
  const repo = makeRepo({
    ...many,
    'docs/index.md': kinds('old'),
    'docs/a b.svg': picture(10),
    'docs/gone.md': '# Gone',
  })
  repo.commit()
  repo.write({ 'docs/index.md': kinds('new'), 'docs/a b.svg': picture(20), 'docs/gone.md': null })
  repo.write({ 'docs/many/deep/7.md': '# Page 7\n\nMore' })
  const { url } = await startServer(repo, ['diff', 'main', '--serve', '--base-path', '/widget'])
  const page = await newPage()
  await page.goto(url)
  const texts = (selector) => page.locator(selector).allTextContents()

  expect(await texts('p > [data-preview-mark=note]')).toEqual([
    'link https://example.com/old → https://example.com/new',
  ])
  const widths = () => page.locator('article img').evaluateAll((images) => images.map((image) => image.naturalWidth))
  await expect.poll(widths).toEqual([10, 20])
  expect(await texts('details[data-preview-mark=note] [data-preview-line]')).toEqual(['A --> old\n', 'A --> new\n'])
  expect(await texts('article :has(> .preview-dot:visible)')).toEqual(['Edited', 'Fold'])

  const marked = () => texts('.ui-sidebar :has(> .preview-dot:visible)')
  await expect.poll(marked).toEqual(['repo', 'Many'])
  await page.locator('.ui-sidebar summary[aria-label=Many]').click()
  await expect.poll(marked).toEqual(['repo', 'Deep'])
  await page.locator('.ui-sidebar summary[aria-label=Deep]').click()
  await expect.poll(marked).toEqual(['repo', 'Page 7'])

  await page.setViewportSize({ width: 360, height: 640 })
  await page.evaluate(axe.source)
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' })
    await page.waitForFunction(() => document.getAnimations().length === 0)
    const { violations } = await page.evaluate(() => window.axe.run('article'))
    expect(violations.map(({ id }) => id)).toEqual([])
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360)
  }

  await page.getByRole('button', { name: '1 of 2' }).click()
  expect(await texts('#docs-action-changes b')).toEqual(['Changed', 'Changed', 'Removed'])
  expect(await texts('#docs-action-changes a small')).toEqual(['/', '/many/deep/7/'])
})

test('the label is text, and leads only to a web address', () => {
  const url = 'https://github.com/org/widget/pull/7?a=1&b=2'
  expect(bannerHtml({ label: '<b> #7', url })).toContain(
    'pull/7?a=1&amp;b=2"><span>&lt;b&gt; </span><span>#7</span></a>',
  )
  expect(bannerHtml({ label: '#7', url: 'javascript:go()' })).not.toContain('href')
})
