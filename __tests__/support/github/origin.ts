// The repository's git data, with the pull requests' refs as GitHub keeps them.
import { execFileSync, spawnSync } from 'node:child_process'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { allows, SERVER_URL } from './state.js'

const IDENTITY = ['-c', 'user.name=Test', '-c', 'user.email=test@example.com']

function gitIn(cwd) {
  mkdirSync(cwd, { recursive: true })
  const options = { cwd, env: { PATH: process.env.PATH, HOME: cwd }, encoding: 'utf8', stdio: 'pipe' }
  return (...args) => execFileSync('git', [...IDENTITY, ...args], options).trim()
}

export function makeOrigin(root, fullName) {
  const git = gitIn(root)
  git('init', '-b', 'scratch')
  git('config', 'uploadpack.allowAnySHA1InWant', 'true')
  git('commit', '--allow-empty', '-m', 'start')
  git('branch', 'main')

  const advance = (ref, from, change) => {
    git('checkout', '--detach', from)
    change()
    git('update-ref', ref, 'HEAD')
    return git('rev-parse', 'HEAD')
  }
  return {
    root,
    git,
    /** Commits on top of `from` and points `ref` there. A file that is null is deleted. */
    commit: (ref, from, files) =>
      advance(ref, from, () => {
        for (const [file, content] of Object.entries(files)) {
          mkdirSync(dirname(join(root, file)), { recursive: true })
          if (content === null) rmSync(join(root, file))
          else writeFileSync(join(root, file), content)
        }
        git('add', '-A')
        git('commit', '--allow-empty', '-m', 'change')
      }),
    merge: (ref, base, head) => advance(ref, base, () => git('merge', '--no-ff', '-m', 'merge', head)),
    read(commit, file) {
      return git('ls-tree', commit, file) ? git('cat-file', 'blob', `${commit}:${file}`) : undefined
    },
    /** As actions/checkout does it without keeping credentials. Depth 0 is every branch and tag, in full. */
    checkOut(workspace, commit, depth = 1) {
      const inWorkspace = gitIn(workspace)
      inWorkspace('init')
      inWorkspace('remote', 'add', 'origin', `${SERVER_URL}/${fullName}`)
      const wanted = depth === 0 ? ['--tags', '+refs/heads/*:refs/remotes/origin/*'] : ['--no-tags', `--depth=${depth}`]
      inWorkspace('fetch', `file://${root}`, commit, ...wanted)
      inWorkspace('checkout', '--detach', commit)
    },
  }
}

/** Git over HTTP, for a token that may read the contents, as in a private repository. */
export function answerGit(github, { method, url, headers, body }) {
  const [, token] = atob(headers.authorization?.replace(/^basic /i, '') ?? '').split(':')
  if (!allows(github.tokens.get(token)?.permissions ?? {}, 'contents: read')) return { status: 403 }
  const { stdout } = spawnSync('git', ['http-backend'], {
    input: body,
    env: {
      PATH: process.env.PATH,
      GIT_PROJECT_ROOT: github.origin.root,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: headers['git-protocol'],
      REQUEST_METHOD: method,
      PATH_INFO: url.pathname.replace(`/${github.repository.full_name}`, '/.git'),
      QUERY_STRING: url.search.slice(1),
      CONTENT_TYPE: headers['content-type'],
    },
  })
  const headerEnd = stdout.indexOf('\r\n\r\n')
  const [, type] = /Content-Type: (.*)/.exec(stdout.toString('latin1', 0, headerEnd))
  return { headers: { 'content-type': type }, body: stdout.subarray(headerEnd + 4) }
}
