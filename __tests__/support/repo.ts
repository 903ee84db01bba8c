import { execFileSync, spawnSync } from 'node:child_process'
import * as fs from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

export const PROJECT = fileURLToPath(new URL('../..', import.meta.url))
export const CLI = join(PROJECT, 'dist/cli.js')

/** Without the last, git starts another process after each commit and fetch. */
const GIT_SETTINGS = ['user.name=Test', 'user.email=test@example.com', 'maintenance.auto=false'].flatMap((each) => [
  '-c',
  each,
])

/** A layout with nothing of the theme, for tests about content. */
export const BARE_LAYOUT = { 'docs/_layout.html': '<title>{{ .Title }}</title>{{ .Content }}' }

/** A temporary repository that is removed after the test. A file is text, bytes, `{ symlink }`, or null to delete it. */
export function makeRepo(files = {}, onEnd = onTestFinished) {
  const outside = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'docs-action-')))
  onEnd(() => fs.rmSync(outside, { recursive: true, force: true }))
  return openRepo(join(outside, 'repo')).write(files)
}

export function openRepo(root) {
  fs.mkdirSync(root, { recursive: true })
  const path = (file) => join(root, file)
  const git = (args, env = {}) =>
    execFileSync('git', [...GIT_SETTINGS, ...args], {
      cwd: root,
      env: { PATH: process.env.PATH, HOME: root, ...env },
      encoding: 'utf8',
      stdio: 'pipe',
    }).trim()

  const repo = {
    root,
    path,
    read: (file) => fs.readFileSync(path(file), 'utf8'),
    exists: (file) => fs.existsSync(path(file)),
    list: (folder) =>
      fs
        .readdirSync(path(folder), { recursive: true })
        .filter((file) => fs.statSync(join(path(folder), file)).isFile())
        .sort(),
    write(files) {
      for (const [file, content] of Object.entries(files)) {
        fs.rmSync(path(file), { force: true, recursive: true })
        if (content === null) continue
        fs.mkdirSync(dirname(path(file)), { recursive: true })
        if (content.symlink) fs.symlinkSync(content.symlink, path(file))
        else fs.writeFileSync(path(file), content)
      }
      return repo
    },
    git: (...args) => git(args),
    /** Commits everything and returns the commit's hash. */
    commit(date = '2026-01-01T12:00:00Z') {
      if (!repo.exists('.git')) git(['init', '--template=', '-b', 'main'])
      git(['add', '-A'])
      git(['commit', '--allow-empty', '-m', 'change'], { GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date })
      return git(['rev-parse', 'HEAD'])
    },
    /** Runs the bundled command line. */
    run(args, env = {}) {
      const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
        cwd: root,
        env: { PATH: process.env.PATH, HOME: root, ...env },
        encoding: 'utf8',
      })
      return { status, stdout, stderr, log: stdout + stderr }
    },
    build: (...flags) => repo.run(['build', 'docs', '_site', ...flags]),
  }
  return repo
}
