import { expect, test } from 'vitest'
import { page as withFields } from '../support/page.js'
import { faultsOf, PHONE, ROOT, soon, useSite } from './site.js'

const LONG = 'a word and another '.repeat(12)
const svg = (width) => `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${width / 3}"/>`
const open = useSite({
  'docs/config.toml': '[announcement]\ntext = "**New:** [a guide](guide/media.md)"\n[theme]\ntabs = true',
  'docs/index.md': '# Home',
  'docs/large.svg': svg(600),
  'docs/icon.svg': svg(24),
  'docs/guide/media.md': withFields(
    'badge: <New>',
    [
      '# Media',
      '![Chart](../large.svg) ![Icon](../icon.svg) [![Linked](../large.svg)](../a.md)',
      `\`\`\`\nshort\n\`\`\`\n\n\`\`\`\n${LONG}\n\`\`\``,
      `| Name | Type | Default | Meaning |\n| - | - | - | - |\n| \`a-rather-long-option-name\` | \`string\` | none | ${LONG} |`,
      '| A | B |\n| - | - |\n| 1 | 2 |',
    ].join('\n\n'),
  ),
  'docs/guide/diagram.md': '# Diagram\n\n```mermaid\ngraph LR; A-->B\n```',
  ...Object.fromEntries(
    ['a', 'b', 'c', 'd', 'z'].map((name) => [`docs/${name}.md`, `# Section ${name} of many\n\nText.`]),
  ),
})
const widthOf = async (locator) => (await locator.boundingBox()).width

test('a large image enlarges by click and by key, and gives the focus back', async () => {
  const page = await open('guide/media/')
  const image = page.locator('img[tabindex][aria-description=Enlarge]')
  await soon(() => image.count()).toBe(1)
  await image.click()
  await soon(() => widthOf(page.getByRole('dialog').getByAltText('Chart'))).toBeGreaterThan(1200)
  await page.keyboard.press('Escape')
  await soon(() => page.getAttribute(':focus', 'alt')).toBe('Chart')
  await page.keyboard.press('Enter')
  expect(await faultsOf(page)).toEqual([])
  await page.getByRole('dialog').click()
  await soon(() => page.locator('.ui-zoom').count()).toBe(0)
})

test('so does a diagram', async () => {
  const page = await open('guide/diagram/')
  const before = await widthOf(page.locator('[data-drawn] > svg'))
  await page.press('[data-drawn]', 'Space')
  await soon(() => widthOf(page.locator('.ui-zoom > svg'))).toBeGreaterThan(2 * before)
})

test('only code that overflows takes the room of a wide screen, and has a button to wrap it', async () => {
  const page = await open('guide/media/', { viewport: { width: 1920, height: 1000 } })
  const [short, long] = await page.locator('.ui-code').all()
  const { x, width } = await long.boundingBox()
  expect(width).toBeGreaterThan((await widthOf(short)) + 200)
  expect(x + width).toBeLessThan(1920)
  expect(await widthOf(page.locator('.ui-table').first())).toBe(width)
  await long.getByRole('button', { name: 'Wrap lines' }).click()
  expect(await short.getByRole('button', { name: 'Wrap lines' }).count()).toBe(0)
  expect(await long.locator('pre').evaluate((pre) => pre.scrollWidth - pre.clientWidth)).toBe(0)
})

test('on a phone, a cramped table shows all its text, and the current section is in view', async () => {
  const page = await open('guide/media/', PHONE)
  await soon(() =>
    page.$$eval('.ui-table', (all) =>
      all.map((frame) => [frame.matches('.ui-stacked'), frame.scrollWidth - frame.clientWidth]),
    ),
  ).toEqual([
    [true, 0],
    [false, 0],
  ])
  const { x, width } = await page.locator('.ui-tabs [aria-current]').boundingBox()
  expect([x >= 0, x + width <= 360]).toEqual([true, true])
  expect(await faultsOf(page)).toEqual([])
})

test('the announcement stays away once dismissed, and a badge is text', async () => {
  const page = await open('a/')
  const bar = page.getByRole('complementary', { name: 'Announcement' })
  await bar.getByRole('link').click()
  await page.waitForURL(`${ROOT}guide/media/`)
  expect(await page.textContent('.ui-sidebar small')).toBe('<New>')
  await bar.getByRole('button', { name: 'Close' }).click()
  expect(await bar.isVisible()).toBe(false)
  await page.goto(ROOT)
  expect(await bar.isVisible()).toBe(false)
})

test('an empty home page lists what lies below it', async () => {
  const page = await open('')
  expect(await page.locator('article .card').count()).toBe(6)
})
