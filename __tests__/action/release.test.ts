import { spawnSync } from 'node:child_process'
import { chmodSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { expect, test } from 'vitest'
import { makeRepo, openRepo, PROJECT } from '../support/repo.js'

// Stands in for GitHub's command line: it keeps each release's arguments, notes and tarball.
const GH = `#!/bin/sh
release="$HOME/releases/$3"
case "$2" in
  view) test -d "$release" ;;
  create) mkdir -p "$release" && echo "$@" > "$release/arguments" && cat > "$release/notes" && cp "$4" "$release" ;;
  upload) cp "$4" "$release" ;;
esac
`

function makeProject() {
  const repo = makeRepo()
  const home = openRepo(repo.path('../home')).write({ 'bin/gh': GH })
  chmodSync(home.path('bin/gh'), 0o755)
  home.git('init', '--bare', 'origin.git')
  repo.commit()
  repo.git('remote', 'add', 'origin', home.path('origin.git'))
  const env = {
    PATH: home.path('bin') + delimiter + process.env.PATH,
    HOME: home.root,
    npm_config_update_notifier: 'false',
  }

  return {
    home,
    repo,
    /** Commits a version, pushes its annotated tag, and returns the commit. */
    tag(version, subject = 'chore: release', bundled = version) {
      const manifest = (version) => JSON.stringify({ name: 'widget', version })
      repo.write({ 'package.json': manifest(version), 'dist/package.json': manifest(bundled) }).git('add', '-A')
      repo.git('commit', '-m', subject)
      repo.git('tag', '-am', version, `v${version}`)
      repo.git('push', 'origin', `v${version}`)
      return repo.git('rev-parse', 'HEAD')
    },
    release: (command, tag) =>
      spawnSync(process.execPath, [join(PROJECT, 'scripts/release.js'), command], {
        cwd: repo.root,
        env: { ...env, GITHUB_REF_NAME: tag },
        encoding: 'utf8',
      }),
    remoteTag: (name) => repo.git('ls-remote', 'origin', `refs/tags/${name}`).split('\t')[0],
  }
}

test('releases with notes and the tarball, and moves the major tag only forward', () => {
  const { home, repo, tag, release, remoteTag } = makeProject()
  const publish = (version) => {
    expect(release('publish', `v${version}`)).toMatchObject({ status: 0, stderr: '' })
    return home.read(`releases/v${version}/arguments`)
  }
  tag('1.9.0', 'feat: old news')
  repo.git('push', 'origin', 'HEAD:refs/tags/v1')
  repo.git('commit', '--allow-empty', '-m', 'fix(search): find plurals')
  tag('1.10.0-beta.1', 'feat!: drop a flag')
  const before = remoteTag('v1')
  expect(publish('1.10.0-beta.1')).toContain('--latest=false --prerelease=true')
  expect(remoteTag('v1')).toBe(before)

  const newest = tag('1.10.0')
  expect(publish('1.10.0')).toContain('--latest=true --prerelease=false')
  expect(home.read('releases/v1.10.0/notes')).toBe('## Breaking changes\n\n- drop a flag\n\n## Fixes\n\n- find plurals')
  expect(remoteTag('v1')).toBe(newest)

  home.write({ 'releases/v1.10.0/widget-1.10.0.tgz': null })
  publish('1.10.0')
  expect(home.list('releases/v1.10.0')).toContain('widget-1.10.0.tgz')

  tag('1.9.1')
  expect(publish('1.9.1')).toContain('--latest=false')
  expect(remoteTag('v1')).toBe(newest)

  tag('2.0.0')
  const patch = tag('1.10.1')
  expect(publish('1.10.1')).toContain('--latest=false')
  expect(remoteTag('v1')).toBe(patch)
})

test('prints the command where GitHub does not let the token move the major tag', () => {
  const { home, tag, release, remoteTag } = makeProject()
  const commit = tag('1.0.0')
  const refuseWith = (text) => {
    home.write({ 'origin.git/hooks/pre-receive': `#!/bin/sh\necho '${text}'\nexit 1\n` })
    chmodSync(home.path('origin.git/hooks/pre-receive'), 0o755)
    return release('publish', 'v1.0.0')
  }
  const command = expect.stringContaining(`git push --force origin ${commit}:refs/tags/v1`)
  expect(refuseWith('refusing to allow a GitHub App to create or update workflow')).toMatchObject({
    status: 0,
    stdout: command,
  })
  expect(refuseWith('Internal Server Error')).toMatchObject({ status: 1, stderr: command })
  expect([home.exists('releases/v1.0.0'), remoteTag('v1')]).toEqual([true, ''])
})

test('refuses a tag that is not the version of the package and of the bundle', () => {
  const { home, tag, release } = makeProject()
  tag('1.1.0', 'chore: release', '1.0.0')
  expect(release('check', 'v1.2.0')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('but package.json says 1.1.0'),
  })
  expect(release('publish', 'v1.1.0').stderr).toContain('dist/package.json says 1.0.0')
  expect(release('check', 'vnext').stderr).toContain('is not a version')
  expect(home.exists('releases')).toBe(false)
})
