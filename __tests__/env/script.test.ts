import { expect, test } from 'vitest'
import { HOME } from '../support/compile.js'
import { makeRepo } from '../support/repo.js'
import { startServer } from '../support/server.js'
import { newPage } from '../support/shared-browser.js'
import { compileWith, declare } from './support.js'

test('a browser has window.env before the first script, and new values without a rebuild', async () => {
  const repo = makeRepo({
    ...HOME,
    'docs/_layout.html': '<head><script>window.seen = window.env</script></head>{{ .Content }}',
    'docs/config.toml': `base_path = "/w"\n${declare('PORT', 'type = "number"', 'context = "client"')}${declare('INNER', 'default = "a"')}`,
  })
  const text = '</script>"é\u2028😀\n'
  expect(repo.run(['build'], { PORT: '80', PUBLIC_TEXT: text }).status).toBe(0)
  const server = await startServer(repo, ['serve'])
  const seen = async () => {
    const page = await newPage()
    await page.goto(server.url)
    return page.evaluate('window.seen')
  }
  expect(await seen()).toEqual({ PORT: 80, PUBLIC_TEXT: text })
  expect(repo.run(['env', '--write', '_site'], { PORT: '81' }).status).toBe(0)
  expect(await seen()).toEqual({ PORT: 81 })
})

test('there is no script without client variables', async () => {
  const { read } = await compileWith(
    { PUBLIC_A: 'a' },
    { 'docs/config.toml': declare('PUBLIC_A', 'context = "server"') },
  )
  expect(read('_env.js')).toBeUndefined()
  expect(read('/')).not.toContain('_env.js')
})

test("the site's own file of that name is not replaced", async () => {
  const { problems } = await compileWith({ PUBLIC_A: 'a' }, { 'docs/public/_env.js': '' })
  expect(problems).toEqual([expect.stringContaining('error: the site already has a file at /_env.js')])
})
