import { expect, test } from 'vitest'
import { readBlock } from './read-block.js'

test.each([
  ['rust,ignore', '# fn main() {\n#[test]\n#![no_std]\n  #\n  ## a\n# }', '#[test]\n#![no_std]\n  # a'],
  ['rust', '# only\n# this', '# only\n# this'],
  ['python', '# a\nb', '# a\nb'],
  ['python,hidelines=~', '~a\nb', 'b'],
  ['ts twoslash', 'a\n// ---cut---\n// @noErrors\nb\n// ---cut-after---\nc', 'b'],
  ['ts twoslash', '// @ts-ignore\n// ---cut-start---\nb\n// ---cut-end---\nc', '// @ts-ignore\nc'],
  ['ts', 'a\n// ---cut---', 'a\n// ---cut---'],
])('%s %j', async (info, code, text) => {
  expect((await readBlock(info, code)).text).toBe(text)
})
