import { execFileSync } from 'node:child_process'
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { makeRepo, openRepo, PROJECT } from './support/repo.js'

const CONSUMER = `
import { build, BuildError, type BuildResult, type Problem } from 'docs-action'

const signature = () => (tree: { children: object[] }) => {
  tree.children.push({ type: 'paragraph', children: [{ type: 'text', value: 'From a plugin' }] })
}
const result: BuildResult = await build({ sourceDir: 'docs', outputDir: 'by-library', remarkPlugins: [signature] })
const problems: Problem[] = await build({ sourceDir: 'nowhere' }).then(
  () => [],
  (error: unknown) => (error instanceof BuildError ? error.problems : []),
)
console.log(result.pageCount, problems[0]?.severity)

// @ts-expect-error: the types must be real ones, not any.
export const wrong = () => build({ strict: 'yes' })
`

function run(folder, command, ...args) {
  const env = { PATH: process.env.PATH, HOME: folder.path('../home'), npm_config_offline: 'true' }
  return execFileSync(command, args, { cwd: folder.root, env, encoding: 'utf8', stdio: 'pipe' })
}

function packed(consumer) {
  const [{ filename }] = JSON.parse(run(consumer, 'npm', 'pack', PROJECT, '--json'))
  return `./${filename}`
}

function cloned(consumer) {
  const origin = openRepo(consumer.path('../origin'))
  for (const file of ['package.json', 'dist']) cpSync(join(PROJECT, file), origin.path(file), { recursive: true })
  origin.commit()
  return `git+${pathToFileURL(origin.root)}`
}

test.each([
  ['npm pack', packed],
  ['a git URL', cloned],
])('installed from %s, the command and the library build a site', (_, sourceOf) => {
  const consumer = makeRepo({ 'package.json': '{ "type": "module" }', 'consumer.ts': CONSUMER })
  run(consumer, 'npm', 'install', '--no-audit', '--no-fund', sourceOf(consumer))

  const command = consumer.path('node_modules/.bin/docs-action')
  run(consumer, command, 'init')
  expect(run(consumer, command, 'build', '--strict')).toContain('Built 2 pages')
  expect(consumer.read('_site/writing-pages/index.html')).toContain('class="chroma"')

  const tsc = join(PROJECT, 'node_modules/typescript/bin/tsc')
  run(consumer, process.execPath, tsc, '--strict', '--module', 'nodenext', '--target', 'es2022', 'consumer.ts')
  expect(run(consumer, process.execPath, 'consumer.js')).toBe('2 error\n')
  expect(consumer.read('by-library/index.html')).toContain('<p>From a plugin</p>')
})
