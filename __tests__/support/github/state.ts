// What the mock server knows of one repository. Tests read and change it directly.

/** The artifact client accepts no other kind of host. Only links hold it: every request goes to loopback. */
export const SERVER_URL = 'http://github.localhost'

export function makeState({ owner = 'acme', repo = 'widget' } = {}) {
  let lastId = 1000
  let time = Date.parse('2026-01-01T00:00:00Z')
  return {
    repository: { id: 1, name: repo, full_name: `${owner}/${repo}`, owner: { login: owner }, default_branch: 'main' },
    /** Everyone else has `read`. */
    access: new Map([['maintainer', 'write']]),
    /** By value: `{ permissions, login, run }`. */
    tokens: new Map(),
    pulls: [],
    comments: [],
    reviews: [],
    artifacts: [],
    uploads: [],
    /** Git LFS objects by their hash, and the hashes of those that were downloaded. */
    lfs: { objects: new Map(), downloads: [] },
    /** Every workflow run, waiting or done. */
    runs: [],
    /** Every request to the API, as `METHOD /path`. */
    requests: [],
    /** Answers to give first: `{ request: RegExp, status, message, headers, times, afterEffect }`. */
    faults: [],
    /** For the repository, whichever job asks. */
    rateLimit: { remaining: 1000, resetsInSeconds: 3600 },
    /** Past `quota` bytes of artifacts, every upload is refused. */
    storage: { quota: Infinity },
    pages: {
      /** Null when Pages is off, and `legacy` when it serves `branch`. */
      buildType: 'workflow',
      branch: 'gh-pages',
      isPublic: true,
      hasCustomDomain: false,
      /** What becomes of a deployment: `served`, `stale` or `failing`, or a function of its files that says. */
      deployments: 'served',
      /** The files of every deployment that was tried, and of the one that is served. */
      tried: [],
      files: new Map(),
      /** Of the branch. GitHub's docs say that the workflow's push starts none, and reports say that it does. */
      builds: [],
      buildsOnPush: false,
    },
    nextId: () => ++lastId,
    /** GitHub's times are whole seconds, so each thing happens a second after the last. */
    now: () => new Date((time += 1000)).toISOString().replace('.000', ''),
  }
}

export function account(login) {
  return { login, type: login.endsWith('[bot]') ? 'Bot' : 'User' }
}

export function addComment(state, number, login, body) {
  const now = state.now()
  const comment = { id: state.nextId(), number, user: account(login), body, created_at: now, updated_at: now }
  state.comments.push(comment)
  return comment
}

/** `permission` is a line such as `pages: read`. */
export function allows(permissions, permission) {
  const [scope, level] = permission.split(': ')
  return level === 'none' || permissions[scope] === 'write' || permissions[scope] === level
}
