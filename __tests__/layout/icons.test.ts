import { expect, test } from 'vitest'
import { iconSvg, linkIcon } from '../../src/layout/icons.js'

test.each(['a-arrow-down', 'rocket', 'rss', 'github', 'home'])('%s is one inline SVG', (name) => {
  expect(iconSvg(name)).toMatch(/^<svg [^>]*aria-hidden="true">(<\/?(path|circle|g)\b[^<>]*>)+<\/svg>$/)
})

test.each(['', 'rocke', 'rocket ', 'constructor', '../rocket'])('"%s" is no icon', (name) => {
  expect(linkIcon(name)).toBe('')
})

test("a link's icon is 16 pixels wide and followed by a space", () => {
  expect(linkIcon('github')).toMatch(/width="16".*<\/svg> $/)
})
