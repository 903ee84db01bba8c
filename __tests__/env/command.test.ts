import { join } from 'node:path'
import ts from 'typescript'
import { expect, test, vi } from 'vitest'
import { HOME } from '../support/compile.js'
import { BARE_LAYOUT, makeRepo } from '../support/repo.js'
import { startServer } from '../support/server.js'
import { call, declare } from './support.js'

const CONFIG =
  declare('PORT', 'type = "number"', 'context = "client"', 'description = "The */ port"') +
  declare('LEVEL', 'type = "enum"', 'values = ["info", "debug"]', 'default = "info"') +
  declare('KEY', 'access = "secret"')
const KEY = 'k-51a9c0ffee77'
const site = (files = {}) => makeRepo({ ...HOME, ...BARE_LAYOUT, 'docs/config.toml': CONFIG, ...files })

test('lists values and sources, with no secret and nothing undeclared', () => {
  const repo = site({ '.env.staging': 'PORT=80\nOTHER=hunter2' })
  const { status, stdout } = repo.run(['env', '--mode', 'staging'], { KEY, PUBLIC_COPY: `a${KEY}` })
  expect(status).toBe(0)
  expect(
    stdout
      .split('\n')
      .slice(1, 6)
      .map((line) => line.split(/  +/)),
  ).toEqual([
    ['PORT', 'client', '.env.staging', '80'],
    ['LEVEL', 'server', 'default', '"info"'],
    ['KEY', 'secret', 'environment', '***'],
    ['PUBLIC_COPY', 'client', 'environment', '"a***"'],
    ['MODE', 'server', 'built in', '"staging"'],
  ])
  expect(stdout).not.toContain('hunter2')
  expect(repo.run(['env'], { KEY: 'short' })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/PORT.*\(invalid\)[^]*not searched for/),
    stderr: expect.stringContaining('PORT (The */ port) is not set'),
  })
})

test('--types compiles, and needs no values', () => {
  const repo = site({ 'use.ts': 'declare const window: Window\nconst a: number = window.env.PORT\nwindow.env.KEY' })
  repo.write({ 'env.d.ts': repo.run(['env', '--types']).stdout })
  const files = ['env.d.ts', 'use.ts'].map((file) => join(repo.root, file))
  const program = ts.createProgram(files, { strict: true, lib: ['lib.es5.d.ts'], types: [] })
  expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([
    "Property 'KEY' does not exist on type 'ClientEnv'.",
  ])
})

test('--example names every variable, and holds no value', () => {
  const { stdout } = site().run(['env', '--example'], { KEY, PORT: '80' })
  expect(stdout.match(/^[^#\n].*/gm)).toEqual(['PORT=', 'LEVEL=', 'KEY='])
  expect(stdout).toContain('# one of "info", "debug"; default: "info"')
})

test('--write rewrites the script of each domain, language and version from its own config, or none', () => {
  const config = (name) => `version_tags = "v*"
    ${declare('NAME', 'context = "client"', `default = "${name}"`)}${declare('KEY', 'access = "secret"')}
    [sites.a]\nhostname = "a.example"\n[sites.b]\nhostname = "b.example"\nenv.NAME.default = "bee"
    [languages.ja.env.JA]\ntype = "boolean"\ncontext = "client"\ndefault = true`
  const repo = site({ 'docs/config.toml': config('old') })
  repo.commit()
  repo.git('tag', 'v1.0.0')
  repo.write({ 'docs/config.toml': config('new') })
  expect(repo.run(['build'], { KEY, PUBLIC_A: 'one' }).status).toBe(0)
  const snapshot = () => repo.list('_site').map((file) => [file, repo.read(`_site/${file}`)])
  const built = snapshot()
  expect(built.filter(([file]) => file.endsWith('_env.js'))).toHaveLength(8)

  for (const env of [{}, { KEY, PUBLIC_A: KEY }]) expect(repo.run(['env', '--write', '_site'], env).status).toBe(1)
  expect(snapshot()).toEqual(built)
  expect(repo.run(['env', '--write', '_site'], { KEY, PUBLIC_A: 'two' }).status).toBe(0)
  expect(snapshot()).toEqual(built.map(([file, text]) => [file, text.replace('"PUBLIC_A":"one"', '"PUBLIC_A":"two"')]))
})

test('--write refuses a site that loads no script, a missing folder, and another task', () => {
  const repo = site({ 'built/index.html': '' })
  const run = (...flags) => repo.run(['env', ...flags], { KEY, PORT: '1' })
  expect(run('--write', 'built')).toMatchObject({ status: 1, stderr: expect.stringContaining('has no _env.js') })
  expect(run('--write', 'gone')).toMatchObject({ status: 1, stderr: expect.stringContaining('no folder "gone"') })
  expect(run('--write', 'built', '--types').status).toBe(2)
})

test('dev is in development, and follows a .env file that is new', async () => {
  const repo = site({ 'docs/config.toml': '', 'docs/index.md': `${call('MODE')}:${call('PUBLIC_A')}.` })
  const server = await startServer(repo, ['dev'])
  expect((await server.get('/')).text).toContain('development:.')
  repo.write({ '.env.development.local': 'PUBLIC_A=saved' })
  await vi.waitFor(async () => expect((await server.get('/')).text).toContain('development:saved.'), 10_000)
})
