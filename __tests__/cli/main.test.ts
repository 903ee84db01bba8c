import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { COMMANDS } from '../../src/cli/commands.js'
import { BARE_LAYOUT, CLI, makeRepo, PROJECT } from '../support/repo.js'

const DOCS = { ...BARE_LAYOUT, 'docs/index.md': '# Home\n\n[A](a.md)\n', 'docs/a.md': '# A\n' }
const DEAD_LINK = { ...DOCS, 'docs/a.md': '# A\n\n[gone](gone.md)\n' }

test.each(['version', '--version'])('%s', (word) => {
  const { version } = JSON.parse(readFileSync(join(PROJECT, 'package.json'), 'utf8'))
  expect(makeRepo().run([word])).toMatchObject({ status: 0, stdout: `docs-action ${version}\n` })
})

describe('help', () => {
  test('lists the commands; without a command it is a usage error', () => {
    const { status, stdout } = makeRepo().run(['--help'])
    expect(status).toBe(0)
    for (const { name } of COMMANDS) expect(stdout).toContain(`\n  ${name} `)
    expect(makeRepo().run([])).toMatchObject({ status: 2, stderr: stdout })
  })

  test.each([[['build', 'docs', '--help']], [['help', 'build']]])('%j lists the flags and builds nothing', (words) => {
    const repo = makeRepo(DOCS)
    expect(repo.run(words)).toMatchObject({ status: 0, stdout: expect.stringContaining('--base-path <path>') })
    expect(repo.exists('_site')).toBe(false)
  })

  test('the manual has every command and flag', () => {
    const manual = readFileSync(join(PROJECT, 'docs/05-reference/03-command-line.md'), 'utf8')
    for (const { name, flags } of COMMANDS) {
      expect(manual).toContain(`\`${name}`)
      for (const flag of Object.keys(flags)) expect(manual).toContain(`\`--${flag}`)
    }
  })
})

describe('build', () => {
  test('builds docs into _site and ends with one line', () => {
    const repo = makeRepo(DOCS)
    const { status, stdout, stderr } = repo.run(['build'])
    expect([status, stderr]).toEqual([0, ''])
    expect(stdout).toMatch(/^Built 2 pages into _site with 0 warnings in \d+\.\d\d s\n$/)
    expect(repo.read('_site/a/index.html')).toContain('<title>A</title>')
  })

  test('warnings go to standard error, also with --quiet, and fail only under --strict', () => {
    const repo = makeRepo(DEAD_LINK)
    const warning = /^docs\/a\.md:3: warning: link to "gone\.md".*\n/
    const strict = repo.build('--strict')
    expect(strict).toMatchObject({ status: 1, stdout: '', stderr: expect.stringMatching(warning) })
    expect(strict.stderr).toContain('Failed under --strict with 1 warning')
    expect(repo.exists('_site')).toBe(false)
    expect(repo.build('--quiet')).toMatchObject({ status: 0, stdout: '', stderr: expect.stringMatching(warning) })
  })

  test('an empty flag wins over the config', () => {
    const repo = makeRepo({ ...DOCS, 'docs/config.toml': 'base_path = "/widget"' })
    repo.build('--base-path', '')
    expect(repo.read('_site/index.html')).toContain('href="/a/"')
  })

  test('wrong usage is status 2', () => {
    expect(makeRepo(DOCS).build('--stict')).toMatchObject({ status: 2, stderr: expect.stringContaining('"--strict"') })
  })

  test('a folder that cannot be written is a problem, not a crash', () => {
    const { status, stderr } = makeRepo({ ...DOCS, file: '' }).run(['build', 'docs', 'file/site'])
    expect(status).toBe(1)
    expect(stderr).toMatch(/: error: /)
    expect(stderr).not.toMatch(/^\s+at /m)
  })

  test('a closed pipe stops nothing', async () => {
    const repo = makeRepo(DEAD_LINK)
    const child = spawn(process.execPath, [CLI, 'build'], { cwd: repo.root })
    child.stdout.destroy()
    child.stderr.destroy()
    expect(await once(child, 'exit')).toEqual([0, null])
    expect(repo.exists('_site/a/index.html')).toBe(true)
  })
})

test("check finds a build's problems, a layout's too, and writes nothing", () => {
  const repo = makeRepo(DEAD_LINK)
  expect(repo.run(['check'])).toMatchObject({ status: 0, stdout: expect.stringContaining('2 pages with 1 warning') })
  const broken = repo.write({ 'docs/_layout.html': '\n{{ .Titel }}' }).run(['check'])
  expect(broken).toMatchObject({ status: 1, stderr: expect.stringContaining('docs/_layout.html:2: error:') })
  expect(broken.stderr).toContain('Failed with 1 error')
  expect(repo.list('.')).toEqual(Object.keys(DOCS).sort())
})
