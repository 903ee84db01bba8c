import { expect, test } from 'vitest'
import { compareIn } from '../../src/content/collation.js'

test.each([
  ['sv', ['a2', 'a10', 'z', 'ä']],
  ['de', ['ä', 'a2', 'a10', 'z']],
  ['no language', ['ä', 'a2', 'a10', 'z']],
  ['zh_CN', ['安装', '部署', '配置', '主题']],
])('names are in the order of %s', (language, names) => {
  expect(names.toReversed().sort(compareIn(language))).toEqual(names)
})
