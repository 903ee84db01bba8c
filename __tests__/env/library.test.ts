import { execFileSync } from 'node:child_process'
import { expect, test } from 'vitest'
import { build, BuildError, loadEnv } from '../../src/index.js'
import { HOME } from '../support/compile.js'
import { BARE_LAYOUT, makeRepo, PROJECT } from '../support/repo.js'
import { call, declare } from './support.js'

const CONFIG = declare('PORT', 'type = "number"', 'context = "client"') + declare('KEY', 'access = "secret"')

test('the package exports all three', () => {
  const script = `import { getEnvFieldType, loadEnv, validateEnvVariable } from 'docs-action'
    const { values } = await loadEnv({ cwd: ${JSON.stringify(makeRepo(HOME).root)} })
    console.log(validateEnvVariable('false', { type: 'boolean' }), getEnvFieldType({ type: 'string' }), values.MODE)`
  const options = { cwd: PROJECT, env: {}, encoding: 'utf8' }
  const output = execFileSync(process.execPath, ['--input-type=module', '-e', script], options)
  expect(output).toBe('{ ok: true, value: false } string production\n')
})

test('loadEnv gives typed values, and secrets only through getSecret', async () => {
  const { root } = makeRepo({ ...HOME, 'docs/config.toml': CONFIG, '.env.test': 'PORT=80\nKEY=hunter2' })
  const env = await loadEnv({ cwd: root, mode: 'test', getEnv: () => undefined })
  expect(env.values).toEqual({ PORT: 80, MODE: 'test', PROD: false, DEV: false, BASE_URL: '/' })
  expect([env.client, env.getSecret('KEY'), env.getSecret('NONE')]).toEqual([{ PORT: 80 }, 'hunter2', undefined])
  expect(JSON.stringify(env)).not.toContain('hunter2')

  const error = await loadEnv({ cwd: root, getEnv: () => undefined }).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(BuildError)
  expect(error.problems).toHaveLength(2)
})

test('builds that run at once each ask their own provider, and leave process.env alone', async () => {
  const page = `${call('PORT')} ${call('PUBLIC_B')}`
  const repo = makeRepo({ ...BARE_LAYOUT, 'docs/config.toml': CONFIG, 'docs/index.md': page, '.env': 'KEY=hunter2' })
  const before = { ...process.env }
  const provider = (value) => (name) => ({ PORT: value, PUBLIC_B: `b${value}` })[name]
  await Promise.all(['1', '2'].map((value) => build({ cwd: repo.root, outputDir: value, getEnv: provider(value) })))
  for (const value of ['1', '2']) expect(repo.read(`${value}/index.html`)).toContain(`<p>${value} b${value}</p>`)
  expect({ ...process.env }).toEqual(before)
})
