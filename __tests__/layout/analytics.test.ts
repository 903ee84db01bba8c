import { expect, test } from 'vitest'
import { UNPUBLISHED } from '../../src/pipeline/site.js'
import { compileDocs, HOME } from '../support/compile.js'

const files = { ...HOME, 'docs/config.toml': '[analytics]\ngoogle = "G-AB12"\nplausible = "docs.example.com"' }

test("both services reach a site's own layout", async () => {
  const html = (await compileDocs(files)).read('/')
  expect(html).toContain('src="https://www.googletagmanager.com/gtag/js?id=G-AB12"')
  expect(html).toContain('gtag("config","G-AB12")')
  expect(html).toContain('data-domain="docs.example.com" src="https://plausible.io/js/script.js"')
})

test.each([{ previewPath: '/pr-preview/pr-7' }, UNPUBLISHED])('a build with %j counts no visits', async (options) => {
  expect((await compileDocs(files, options)).read('/')).not.toMatch(/google|plausible/)
})

test.each(['google', 'plausible'])('%s takes no markup', async (key) => {
  const { site, problems } = await compileDocs({ ...HOME, 'docs/config.toml': `[analytics]\n${key} = 'G-1"><b>'` })
  expect(site).toBeUndefined()
  expect(problems).toEqual([expect.stringContaining(`config.toml:2: error: "analytics.${key}" must be`)])
})
