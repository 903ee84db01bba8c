import { spawnSync } from 'node:child_process'
import { chmodSync, cpSync, mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { makeRepo, PROJECT } from '../support/repo.js'

const CACHE = `tmp/docs-action-compile-cache-${process.getuid()}`
/** Prints what V8 made of each chunk's saved code. */
const SPY = `const vm = require('node:vm')
vm.Script = class extends vm.Script {
  constructor(code, options) {
    super(code, options)
    console.log(!options.cachedData ? 'compiled' : this.cachedDataRejected ? 'rejected' : 'reused')
  }
}`

function makeSite() {
  const repo = makeRepo({ 'docs/index.md': '# Home\n\n```js\nrun()\n```\n', 'spy.cjs': SPY, 'tmp/.keep': '' })
  /** Returns the different lines that it printed, without the time. */
  function build(env = {}, cli = join(PROJECT, 'dist/cli.js')) {
    const { status, stdout } = spawnSync(process.execPath, ['--require', './spy.cjs', cli, 'build'], {
      cwd: repo.root,
      env: { PATH: process.env.PATH, TMPDIR: repo.path('tmp'), ...env },
      encoding: 'utf8',
    })
    expect(status).toBe(0)
    return [...new Set(stdout.match(/^\w+/gm))].sort()
  }
  return { repo, build }
}

test('the next build reuses the code of every chunk, unless that was damaged', () => {
  const { repo, build } = makeSite()
  expect(build()).toEqual(['Built', 'compiled'])
  const page = repo.read('_site/index.html')
  expect(build()).toEqual(['Built', 'reused'])
  expect(repo.read('_site/index.html')).toBe(page)

  const damaged = repo.list(CACHE).map((file, at) => [`${CACHE}/${file}`, Buffer.alloc(at * 10, 1)])
  repo.write(Object.fromEntries(damaged))
  expect(build()).toEqual(['Built', 'compiled'])
})

test("an upgrade that keeps a chunk's name and length runs the new code", () => {
  const { repo, build } = makeSite()
  cpSync(join(PROJECT, 'dist'), repo.path('dist'), { recursive: true })
  build({}, 'dist/cli.js')
  const chunks = repo.list('dist/bundle').map((file) => `dist/bundle/${file}`)
  const chunk = chunks.find((file) => repo.read(file).includes('`Built ${pages} into'))
  repo.write({ [chunk]: repo.read(chunk).replace('`Built ${pages} into', '`Wrote ${pages} into') })
  expect(build({}, 'dist/cli.js')).toEqual(['Wrote', 'compiled', 'reused'])
})

test('a preloaded script can still load modules of its own', () => {
  const { repo, build } = makeSite()
  repo.write({
    'spy.cjs': "process.on('exit', () => console.log(require('./late.js')))",
    'late.js': "module.exports = 'loaded'",
  })
  expect(build()).toEqual(['Built', 'loaded'])
})

test('it is not used when switched off, nor in a folder that others can write to', () => {
  const { repo, build } = makeSite()
  expect(build({ NODE_DISABLE_COMPILE_CACHE: '1' })).toEqual(['Built'])
  expect(repo.exists(CACHE)).toBe(false)

  mkdirSync(repo.path(CACHE))
  chmodSync(repo.path(CACHE), 0o777)
  expect(build()).toEqual(['Built'])
  expect(repo.list(CACHE)).toEqual([])
})
