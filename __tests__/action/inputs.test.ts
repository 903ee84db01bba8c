import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterEach, expect, test, vi } from 'vitest'
import { parse } from 'yaml'
import { readInputs } from '../../src/action/inputs.js'
import { PROJECT } from '../support/repo.js'

afterEach(() => {
  vi.unstubAllEnvs()
  vi.restoreAllMocks()
})

function read(inputs) {
  for (const [name, value] of Object.entries(inputs)) vi.stubEnv(`INPUT_${name.toUpperCase()}`, value)
  return readInputs()
}

test("an empty input means the manifest's default", () => {
  const { inputs } = parse(readFileSync(join(PROJECT, 'action.yml'), 'utf8'))
  const empty = read({})
  const defaults = read(Object.fromEntries(Object.entries(inputs).map(([name, input]) => [name, input.default ?? ''])))
  expect(defaults).toEqual({ ...empty, token: '${{ github.token }}', build: { ...empty.build, outputDir: '_site' } })
})

test('variables and secrets reach the build as one record, and only the secrets are masked', () => {
  const write = vi.spyOn(process.stdout, 'write').mockReturnValue(true)
  const { build } = read({ env: 'A=public\nB=weak', secret_env: 'B=hunter2\nUNSET=' })
  expect(build.variables).toEqual({ A: 'public', B: 'hunter2', UNSET: '' })
  expect(write.mock.calls).toEqual([['::add-mask::hunter2\n']])
  expect(process.env.B).toBeUndefined()
})

test.each([
  [{ mode: 'previews' }, 'Did you mean "preview"?'],
  [{ strict: 'on' }, 'Use one of: true, false.'],
  [{ size_limit: '1GB' }, 'a number above 0'],
  [{ preview_url: 'javascript:alert(1)' }, 'a full URL'],
  [{ branch: 'a:refs/heads/main' }, 'a plain branch name'],
  [{ artifact_name: 'a/b' }, 'Leave out'],
])('refuses %o', (inputs, fix) => {
  const [[name, value]] = Object.entries(inputs)
  const problem = { message: `the input "${name}" cannot be "${value}"`, fix: expect.stringContaining(fix) }
  expect(() => read(inputs)).toThrow(expect.objectContaining({ problem: expect.objectContaining(problem) }))
})
