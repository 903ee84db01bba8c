import { execFileSync } from 'node:child_process'
import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { parseConfigFile } from '../src/config/config-file.js'
import { configSchema } from '../src/config/schema.js'
import { validate } from '../src/formats/validate.js'
import { parseYaml } from '../src/formats/yaml.js'
import { Problems } from '../src/problems/problems.js'
import { HOME } from './support/compile.js'
import { makeRepo, openRepo, PROJECT } from './support/repo.js'

const read = (file) => readFileSync(join(PROJECT, file), 'utf8')
const PAGES = [
  'README.md',
  ...readdirSync(join(PROJECT, 'docs'), { recursive: true }).map((file) => `docs/${file}`),
].filter((file) => file.endsWith('.md'))
const examples = (language, files = PAGES) =>
  files.flatMap((file) =>
    [...read(file).matchAll(new RegExp(`^\`\`\`${language}\\b.*\\n([^]*?)^\`\`\`$`, 'gm'))].map(([, text]) => ({
      file,
      text,
    })),
  )

test('the manual builds under --strict', () => {
  const { status, log } = openRepo(PROJECT).run(['check', 'docs', '--strict', '--quiet'])
  expect({ status, log }).toEqual({ status: 0, log: '' })
})

test.each(['README.md', 'CONTRIBUTING.md'])('the links of %s are live', (file) => {
  const targets = [...read(file).matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, target]) => target)
  expect(targets.length).toBeGreaterThan(0)
  expect(targets.filter((target) => !existsSync(join(PROJECT, target)))).toEqual([])
})

test('the config reference names every key', () => {
  const defaults = configSchema.parse({ agents: {} })
  const keys = Object.keys(configSchema.shape).flatMap((key) => {
    const inner = Object.keys(defaults[key]?.constructor === Object ? defaults[key] : {})
    return inner.length ? inner.map((name) => `${key}.${name}`) : key
  })
  expect(keys.filter((key) => !read('docs/05-reference/02-config.md').includes(`\`${key}\``))).toEqual([])
})

test('every TOML example is a valid config, and every YAML example parses', () => {
  const problems = new Problems()
  for (const { file, text } of examples('toml')) {
    const config = problems.attempt(() => parseConfigFile(file, Buffer.from(text), problems))
    if (config) validate(configSchema, config.data, config.placeOf, problems)
  }
  for (const { file, text } of examples('yaml').filter((example) => !example.text.startsWith('{{#include'))) {
    problems.attempt(() => parseYaml(text.split(/^---\n/m).find(Boolean), { file, firstLine: 1 }))
  }
  expect(examples('toml').length).toBeGreaterThan(5)
  expect(problems.list()).toEqual([])
})

test("the library's example runs", () => {
  const [{ text }] = examples('js', ['docs/05-reference/04-library.md'])
  const repo = makeRepo({ ...HOME, 'build-docs.mjs': text, 'node_modules/docs-action': { symlink: PROJECT } })
  expect(execFileSync(process.execPath, ['build-docs.mjs'], { cwd: repo.root }).toString()).toBe(
    '1 pages, 0 warnings\n',
  )
})
