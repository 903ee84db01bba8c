// The repository's git data, with the pull requests' refs as GitHub keeps them.
import { execFileSync, spawnSync } from 'node:child_process'
import { cpSync, existsSync, mkdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { makeCommits, writeFile } from './commits.js'
import { answerLfsBatch, downloadLfsObject } from './lfs.js'
import { buildBranch } from './pages.js'
import { allows, SERVER_URL } from './state.js'

const SETTINGS = ['user.name=Test', 'user.email=test@example.com', 'maintenance.auto=false'].flatMap((each) => [
  '-c',
  each,
])

/** Makes an empty repository, and returns a function that runs git in it. */
function gitInit(cwd, config) {
  for (const folder of ['objects', 'refs']) mkdirSync(join(cwd, '.git', folder), { recursive: true })
  writeFile(join(cwd, '.git/HEAD'), 'ref: refs/heads/unborn\n')
  writeFile(join(cwd, '.git/config'), `[core]\nrepositoryformatversion = 0\n${config}\n`)
  const options = { cwd, env: { PATH: process.env.PATH, HOME: cwd }, encoding: 'utf8', stdio: 'pipe' }
  return (...args) => execFileSync('git', [...SETTINGS, ...args], options).trim()
}

export function makeOrigin(root, fullName) {
  const gitDir = join(root, '.git')
  const git = gitInit(root, '[uploadpack]\nallowAnySHA1InWant\n[http]\nreceivepack\n[receive]\nfsckObjects')
  const remote = `[remote "origin"]\nurl = ${SERVER_URL}/${fullName}\nfetch = +refs/heads/*:refs/remotes/origin/*`
  const commits = makeCommits(gitDir)

  /** The hash of a branch, a full ref or a hash. */
  function resolve(name) {
    if (/^[\da-f]{40}$/.test(name)) return name
    return readFileSync(join(gitDir, name.startsWith('refs/') ? '' : 'refs/heads', name), 'utf8').trim()
  }
  function setRef(ref, commit) {
    writeFile(join(gitDir, ref), `${commit}\n`)
    return commit
  }
  setRef('refs/heads/main', commits.commit(undefined, {}))

  return {
    root,
    git,
    resolve,
    setRef,
    /** Commits on top of `from` and points `ref` there. A file that is null is deleted; `{ submodule }` is a commit. */
    commit: (ref, from, files) => setRef(ref, commits.commit(resolve(from), files)),
    merge: (ref, base, head) => setRef(ref, commits.merge(resolve(base), resolve(head))),
    read(name, file) {
      const files = commits.filesOf(resolve(name))
      return files ? files.get(file)?.content.toString() : git('cat-file', 'blob', `${name}:${file}`)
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
      const inWorkspace = gitInit(workspace, remote)
      const wanted = depth === 0 ? ['--tags', '+refs/heads/*:refs/remotes/origin/*'] : ['--no-tags', `--depth=${depth}`]
      inWorkspace('fetch', `file://${root}`, commit, ...wanted)
      inWorkspace('checkout', '--detach', commit)
    },
    /** Like depth 0, but it reads the objects where they are, which is far quicker. */
    checkOutInPlace(workspace, commit) {
      const inWorkspace = gitInit(workspace, remote)
      writeFile(join(workspace, '.git/objects/info/alternates'), join(gitDir, 'objects'))
      for (const [from, to] of Object.entries({ heads: 'remotes/origin', tags: 'tags' })) {
        if (existsSync(join(gitDir, 'refs', from)))
          cpSync(join(gitDir, 'refs', from), join(workspace, '.git/refs', to), { recursive: true })
      }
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
