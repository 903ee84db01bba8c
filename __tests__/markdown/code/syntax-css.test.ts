import axe from 'axe-core'
import { expect, test } from 'vitest'
import { HIGHLIGHT_THEMES, syntaxCss } from '../../../src/markdown/code/syntax-css.js'
import { newPage } from '../../support/shared-browser.js'
import { readBlock } from './read-block.js'

const DEFAULT = syntaxCss('github', 'github-dark')

async function open(html, { css = DEFAULT, theme = 'light', colorScheme = 'light' } = {}) {
  const page = await newPage({ colorScheme })
  await page.setContent(`<!doctype html><html data-theme="${theme}"><style>${css}</style>${html}`)
  return page
}

const styleOf = (page, selector, property) =>
  page.$eval(selector, (element, name) => getComputedStyle(element)[name], property)

test('each theme is whole, and unlike the others', () => {
  const sheets = HIGHLIGHT_THEMES.map((name) => syntaxCss(name, name))
  expect(new Set(sheets).size).toBe(HIGHLIGHT_THEMES.length)
  for (const css of sheets) expect(css).not.toMatch(/color: (?!inherit|#[\da-f]{6})/)
})

test('an unknown name gives the default', () => {
  expect(syntaxCss('constructor', 'nosuch')).toBe(DEFAULT)
})

test.each([
  ['light', 'dark', 'rgb(251, 241, 199)'],
  ['', 'dark', 'rgb(251, 241, 199)'],
  ['dark', 'light', 'rgb(46, 52, 64)'],
  ['auto', 'light', 'rgb(251, 241, 199)'],
  ['auto', 'dark', 'rgb(46, 52, 64)'],
])('data-theme=%j on a %s system', async (theme, colorScheme, background) => {
  const page = await open('<pre class="chroma"></pre>', { css: syntaxCss('gruvbox-light', 'nord'), theme, colorScheme })
  expect(await styleOf(page, 'pre', 'backgroundColor')).toBe(background)
})

test.each(['light', 'dark'])('every token of the default %s theme has enough contrast on any line', async (theme) => {
  const classes = new Set([...DEFAULT.matchAll(/\.chroma \.(\w+)/g)].map(([, name]) => name))
  const tokens = [...classes].filter((name) => !['line', 'gi', 'gd'].includes(name))
  const line = (mark, names) =>
    `<span class="line ${mark}"><span class="cl">ab${names.map((name) => `<span class="${name}">ab</span>`).join('')}</span></span>`
  const lines = ['', 'hl', 'ins', 'del', 'hl hl-error', 'hl hl-warning'].map((mark) => line(mark, tokens))
  const html = `<pre class="chroma"><code>${lines.join('')}${line('', ['gi'])}${line('', ['gd'])}</code></pre>`
  const page = await open(html, { theme })
  await page.evaluate(axe.source)
  const { violations, incomplete, passes } = await page.evaluate('axe.run({ runOnly: ["color-contrast"] })')
  expect([...violations, ...incomplete].flatMap(({ nodes }) => nodes.map((node) => node.failureSummary))).toEqual([])
  expect(passes[0].nodes.length).toBeGreaterThan(lines.length * tokens.length)
})

test.each(['js', 'nosuch'])('with no other CSS, %s has marks, and a selection leaves numbers out', async (language) => {
  const page = await open((await readBlock(`${language} linenos {1} ins={3}`, 'a', '', '  b')).html)
  const backgrounds = await page.$$eval('.line', (lines) => lines.map((line) => getComputedStyle(line).backgroundColor))
  expect(new Set(backgrounds).size).toBe(3)
  expect(await page.evaluate('getSelection().selectAllChildren(document.body), String(getSelection())')).toBe(
    'a\n\n  b',
  )
})
