import { expect, test } from 'vitest'
import { stripComments } from '../scripts/strip-comments.js'

test.each([
  ['a comment goes with its lines', '  /**\n   * Why.\n   */\n  // More.\n  run()\n', '  run()\n'],
  ['words stay apart', 'typeof/* x */a', 'typeof a'],
  ['a line break in a comment still ends a statement', 'a/*\n*/b', 'a\nb'],
  ['text that only looks like a comment stays', "f('// a', `\n/* b */\n`, /[/*]/)", "f('// a', `\n/* b */\n`, /[/*]/)"],
  ['a licence note stays', '/*! MIT */\n/** @license MIT */\n', '/*! MIT */\n/** @license MIT */\n'],
])('%s', (_, code, stripped) => {
  expect(stripComments(code)).toBe(stripped)
})
