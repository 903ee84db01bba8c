// The repository's git data, with the pull requests' refs as GitHub keeps them.
import { execFileSync, spawnSync } from 'node:child_process'
import { appendFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { answerLfsBatch, downloadLfsObject } from './lfs.js'
import { buildBranch } from './pages.js'
import { allows, SERVER_URL } from './state.js'

const SETTINGS = ['user.name=Test', 'user.email=test@example.com', 'maintenance.auto=false'].flatMap((each) => [
  '-c',
  each,
])

function gitIn(cwd) {
  mkdirSync(cwd, { recursive: true })
  const options = { cwd, env: { PATH: process.env.PATH, HOME: cwd }, encoding: 'utf8', stdio: 'pipe' }
  return (...args) => execFileSync('git', [...SETTINGS, ...args], options).trim()
}

export function makeOrigin(root, fullName) {
  const git = gitIn(root)
  git('init', '-b', 'scratch')
  appendFileSync(
    join(root, '.git/config'),
    '[uploadpack]\nallowAnySHA1InWant\n[http]\nreceivepack\n[receive]\nfsckObjects\n',
  )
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
    /** Commits on top of `from` and points `ref` there. A file that is null is deleted; `{ submodule }` is a commit. */
    commit: (ref, from, files) =>
      advance(ref, from, () => {
        for (const [file, content] of Object.entries(files)) {
          mkdirSync(dirname(join(root, file)), { recursive: true })
          if (content === null) rmSync(join(root, file))
          else if (content.submodule) mkdirSync(join(root, file), { recursive: true })
          else writeFileSync(join(root, file), content)
        }
        git('add', '-A')
        for (const [file, content] of Object.entries(files)) {
          if (content?.submodule) git('update-index', '--add', '--cacheinfo', '160000', content.submodule, file)
        }
        git('commit', '--allow-empty', '-m', 'change')
      }),
    merge: (ref, base, head) => advance(ref, base, () => git('merge', '--no-ff', '-m', 'merge', head)),
    read(commit, file) {
      return git('ls-tree', commit, file) ? git('cat-file', 'blob', `${commit}:${file}`) : undefined
    },
    filesAt(commit) {
      const paths = git('ls-tree', '-rz', '--name-only', commit).split('\0').filter(Boolean)
      const input = paths.map((path) => `${commit}:${path}\n`).join('')
      const output = execFileSync('git', ['cat-file', '--batch'], { cwd: root, input, maxBuffer: Infinity })
      let end = -1
      return new Map(
        paths.map((path) => {
          const start = output.indexOf('\n', end + 1) + 1
          end = start + Number(output.toString('latin1', end + 1, start).split(' ')[2])
          return [path, output.subarray(start, end)]
        }),
      )
    },
    /** As actions/checkout does it without keeping credentials. Depth 0 is every branch and tag, in full. */
    checkOut(workspace, commit, depth = 1) {
      const inWorkspace = gitIn(workspace)
      inWorkspace('init', '--template=')
      const remote = `url = ${SERVER_URL}/${fullName}\nfetch = +refs/heads/*:refs/remotes/origin/*`
      appendFileSync(join(workspace, '.git/config'), `[remote "origin"]\n${remote}\n`)
      const wanted = depth === 0 ? ['--tags', '+refs/heads/*:refs/remotes/origin/*'] : ['--no-tags', `--depth=${depth}`]
      inWorkspace('fetch', `file://${root}`, commit, ...wanted)
      inWorkspace('checkout', '--detach', commit)
    },
  }
}

/** Git over HTTP, for a token that may read the contents, as in a private repository. */
export function answerGit(github, { method, url, headers, body }) {
  const [, token] = atob(headers.authorization?.replace(/^basic /i, '') ?? '').split(':')
  if (url.pathname.startsWith('/lfs/')) return downloadLfsObject(github, url)
  const [prefix, name] = /^\/([^/]+\/[^/]+?)(?:\.git)?(?=\/)/.exec(url.pathname)
  const origin = name === github.repository.full_name ? github.origin : github.publicOrigins.get(name)
  if (!origin) return { status: 404, headers: { 'content-type': 'text/plain' }, body: 'Repository not found.' }
  const isPush = url.href.endsWith('git-receive-pack')
  if (!allows(github.tokens.get(token)?.permissions ?? {}, `contents: ${isPush ? 'write' : 'read'}`))
    return { status: 403 }
  if (url.pathname.endsWith('/info/lfs/objects/batch')) return answerLfsBatch(github, JSON.parse(body))
  const { stdout } = spawnSync('git', ['http-backend'], {
    input: body,
    maxBuffer: Infinity,
    env: {
      PATH: process.env.PATH,
      GIT_PROJECT_ROOT: origin.root,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: headers['git-protocol'],
      REQUEST_METHOD: method,
      PATH_INFO: url.pathname.replace(prefix, '/.git'),
      QUERY_STRING: url.search.slice(1),
      HTTP_CONTENT_ENCODING: headers['content-encoding'],
      CONTENT_TYPE: headers['content-type'],
    },
  })
  if (isPush && method === 'POST' && github.pages.buildsOnPush) buildBranch(github)
  const headerEnd = stdout.indexOf('\r\n\r\n')
  const [, type] = /Content-Type: (.*)/.exec(stdout.toString('latin1', 0, headerEnd))
  return { headers: { 'content-type': type }, body: stdout.subarray(headerEnd + 4) }
}
