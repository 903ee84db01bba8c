import { expect, test } from 'vitest'
import { compileDocs } from '../support/compile.js'

const pagesOf = (titles) => Object.fromEntries(titles.map((title, at) => [`docs/p${at}.md`, `# ${title}`]))

test.each([
  [['安装', '配置 API', 'FAQ'], 'zh'],
  [['はじめに', '設定', '概要'], 'ja'],
  [['Установка'], 'ru'],
])('titles such as %j get a note on the language', async (titles, code) => {
  const { notes, problems } = await compileDocs(pagesOf(titles))
  expect([notes, problems]).toEqual([[expect.stringContaining(`lang = "${code}"`)], []])
})

test('a translation among English pages gets none, nor does a site with a config', async () => {
  expect((await compileDocs(pagesOf(['Install', '安装']))).notes).toEqual([])
  expect((await compileDocs({ ...pagesOf(['安装']), 'docs/config.toml': '' })).notes).toEqual([])
})
