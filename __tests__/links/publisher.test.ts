import { expect, test } from 'vitest'
import { compileDocs } from '../support/compile.js'

const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="6"/>'
const docusaurus = (more = '') => ({ 'docusaurus.config.js': `export default { presets: [['classic', {}]], ${more} }` })

test.each([
  ['docs/public', {}, '/'],
  ['static', docusaurus(), '/docs/'],
  ['assets', docusaurus("staticDirectories: ['assets']"), '/docs/'],
])('a link from the root finds the source of a file in %s', async (folder, config, url) => {
  const { read, problems } = await compileDocs(
    {
      ...config,
      'docs/index.md': '![a](/img/a.svg) [demo](/demo/)',
      [`${folder}/img/a.svg`]: SVG,
      [`${folder}/demo/index.html`]: '<p>Demo',
    },
    { basePath: '' },
  )
  expect(problems).toEqual([])
  expect(read(url)).toMatch(/src="\/img\/a.svg"[^>]* width="8"/)
  expect(read(url)).toContain('href="/demo/"')
  // Only `static` is found without the import, and so has a former path.
  expect(read(`_repo/${folder}/img/a.svg`)).toBe(folder === 'static' ? SVG : undefined)
})
