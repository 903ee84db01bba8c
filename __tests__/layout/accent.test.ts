import { readFileSync } from 'node:fs'
import { colord } from 'colord'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { DEFAULT_ACCENT, readableAccent } from '../../src/layout/accent.js'

const tokens = readFileSync(new URL('../../src/theme/styles/tokens.css', import.meta.url), 'utf8')
const token = (name, scheme) =>
  new RegExp(`--${name}: light-dark\\((#\\w+), (#\\w+)`).exec(tokens)[scheme === 'light' ? 1 : 2]
const byte = fc.integer({ min: 0, max: 255 })

function tinted(surface, accent) {
  const [under, over] = [colord(surface).toRgb(), colord(accent).toRgb()]
  return Object.fromEntries(['r', 'g', 'b'].map((channel) => [channel, under[channel] * 0.9 + over[channel] * 0.1]))
}

test.each(['light', 'dark'])('any colour can be read on every surface of the %s scheme', (scheme) => {
  fc.assert(
    fc.property(fc.record({ r: byte, g: byte, b: byte }), (rgb) => {
      const accent = readableAccent(colord(rgb).toHex(), scheme)
      const surfaces = ['background', 'card', 'faint', 'muted', 'sidebar-background'].map((name) => token(name, scheme))
      for (const surface of [...surfaces, tinted(surfaces[1], accent), tinted(surfaces[4], accent)]) {
        expect(colord(accent).contrast(surface)).toBeGreaterThanOrEqual(4.5)
      }
    }),
    { examples: [[{ r: 0, g: 0, b: 0 }], [{ r: 255, g: 255, b: 255 }], [{ r: 255, g: 255, b: 0 }]] },
  )
})

test('a readable colour stays, and another keeps its hue', () => {
  expect(readableAccent(DEFAULT_ACCENT, 'light')).toBe(token('primary', 'light'))
  expect(colord(readableAccent('#00f', 'dark')).hue()).toBe(240)
})
