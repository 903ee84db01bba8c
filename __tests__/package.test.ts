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

const INSTALLED = 'node_modules/docs-action'

function run(folder, command, ...args) {
  const env = { PATH: process.env.PATH, HOME: folder.path('../home'), npm_config_offline: 'true' }
  return execFileSync(command, args, { cwd: folder.root, env, encoding: 'utf8', stdio: 'pipe' })
}

function install(consumer, source) {
  run(consumer, 'npm', 'install', '--no-audit', '--no-fund', '--no-package-lock', source)
  return consumer.path('node_modules/.bin/docs-action')
}

test('the tarball has the command, the library and its types, and a git URL installs the same files', () => {
  const consumer = makeRepo({ 'package.json': '{ "type": "module" }', 'consumer.ts': CONSUMER })
  const [{ filename }] = JSON.parse(run(consumer, 'npm', 'pack', PROJECT, '--json'))
  const command = install(consumer, `./${filename}`)
  run(consumer, command, 'init')
  expect(run(consumer, command, 'build', '--strict')).toContain('Built 2 pages')
  expect(consumer.read('_site/writing-pages/index.html')).toContain('class="chroma"')

  const tsc = [join(PROJECT, 'node_modules/typescript/bin/tsc'), '--strict', '--skipDefaultLibCheck']
  run(consumer, process.execPath, ...tsc, '--module', 'nodenext', '--target', 'es2022', 'consumer.ts')
  expect(run(consumer, process.execPath, 'consumer.js')).toBe('2 error\n')
  expect(consumer.read('by-library/index.html')).toContain('<p>From a plugin</p>')

  const origin = openRepo(consumer.path('../origin'))
  const files = consumer.list(INSTALLED)
  for (const name of new Set(files.map((file) => file.split('/')[0])))
    cpSync(join(PROJECT, name), origin.path(name), { recursive: true })
  origin.git('init', '-b', 'main')
  origin.git('config', 'core.compression', '0')
  origin.commit()
  const other = makeRepo({ 'package.json': '{}' })
  expect(run(other, install(other, `git+${pathToFileURL(origin.root)}`), '--version')).toMatch(/\d+\.\d+\.\d+/)
  expect(other.list(INSTALLED)).toEqual(files)
})
