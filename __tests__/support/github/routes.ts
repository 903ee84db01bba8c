// The REST endpoints, each with the permission that it takes. One that returns nothing is a 404.
import { refusal } from './listen.js'
import { buildBranch } from './pages.js'
import { artifactsOf } from './results.js'
import { changedFiles, createReview, reviewComments } from './reviews.js'
import { account, addComment } from './state.js'

const MAX_COMMENT = 65_536

export const ROUTES = [
  ['GET /pages', 'pages: read', getPages],
  ['GET /pages/builds/latest', 'pages: read', ({ pages }) => found(pages.builds.at(-1))],
  ['POST /pages/builds', 'pages: write', requestBuild],
  ['GET /pulls', 'pull-requests: read', listPulls],
  ['GET /pulls/*', 'pull-requests: read', ({ pulls }, { id }) => found(pulls.find(({ number }) => number === +id))],
  ['GET /pulls/*/files', 'pull-requests: read', (github, { id, url }) => paginate(changedFiles(github, +id), url)],
  ['GET /pulls/*/comments', 'pull-requests: read', (github, { id, url }) => paginate(reviewComments(github, +id), url)],
  ['POST /pulls/*/reviews', 'pull-requests: write', createReview],
  ['GET /compare/*', 'contents: read', compare],
  ['GET /collaborators', '', listWriters],
  ['GET /collaborators/*/permission', '', ({ access }, { id }) => found({ permission: access.get(id) ?? 'read' })],
  ['GET /issues/*/comments', 'pull-requests: read', listComments],
  ['POST /issues/*/comments', 'pull-requests: write', createComment],
  ['PATCH /issues/comments/*', 'pull-requests: write', updateComment],
  ['GET /actions/artifacts', 'actions: read', listArtifacts],
  ['GET /actions/artifacts/*/zip', 'actions: read', downloadArtifact],
  ['DELETE /actions/artifacts/*', 'actions: write', deleteArtifact],
  [
    'GET /actions/runs/*',
    'actions: read',
    ({ runs }, { id }) => found(runs.filter((run) => run.id === +id).map(describeRun)[0]),
  ],
  [
    'GET /actions/runs/*/artifacts',
    'actions: read',
    (github, { id, url }) => listed(artifactsOf(github, { id: +id }), url),
  ],
  ['GET /actions/workflows/*/runs', 'actions: read', listRuns],
  ['POST /actions/workflows/*/dispatches', 'actions: write', dispatch],
]

function found(json) {
  return json && { json }
}

function paginate(items, url, wrap = (page) => page) {
  const size = Math.min(100, Number(url.searchParams.get('per_page') ?? 30))
  const page = Number(url.searchParams.get('page') ?? 1)
  const next = new URL(url)
  next.searchParams.set('page', page + 1)
  const headers = page * size < items.length ? { link: `<${next}>; rel="next"` } : {}
  return { headers, json: wrap(items.slice((page - 1) * size, page * size)) }
}

function getPages(github) {
  const { buildType, branch, isPublic, hasCustomDomain } = github.pages
  const cname = hasCustomDomain ? 'docs.example' : null
  const settings = { html_url: github.siteUrl(), build_type: buildType, public: isPublic, cname }
  return buildType ? found({ ...settings, source: { branch, path: '/' } }) : undefined
}

function requestBuild(github) {
  if (github.pages.buildType !== 'legacy') return refusal(403, 'The repository does not have a GitHub Pages site.')
  buildBranch(github)
  return { status: 201, json: { status: 'queued' } }
}

function listWriters({ access }, { url }) {
  const all = [...access].map(([login, level]) => ({ ...account(login), permissions: { push: level !== 'read' } }))
  return paginate(
    all.filter(({ permissions }) => permissions[url.searchParams.get('permission')] ?? true),
    url,
  )
}

function describeRun({ id, file, event, attempt, jobs, result, createdAt, endedAt = createdAt }) {
  // A run that a test has dropped from the queue counts as over.
  const progress = { status: jobs && !result ? 'in_progress' : 'completed', conclusion: result ?? null }
  return { id, path: file, event, run_attempt: attempt, ...progress, created_at: createdAt, updated_at: endedAt }
}

function listRuns({ runs }, { id, url }) {
  const wanted = ({ file, event, head }) =>
    file === `.github/workflows/${id}` &&
    event === (url.searchParams.get('event') ?? event) &&
    head.ref === (url.searchParams.get('branch') ?? head.ref)
  const all = runs.filter(wanted).map(describeRun).reverse()
  return paginate(all, url, (page) => ({ total_count: all.length, workflow_runs: page }))
}

function listPulls({ pulls }, { url }) {
  const wanted = pulls.filter(({ state }) => state === (url.searchParams.get('state') ?? 'open')).reverse()
  if (url.searchParams.get('sort') === 'updated') wanted.sort((a, b) => b.updated_at.localeCompare(a.updated_at))
  return paginate(wanted, url)
}

function compare({ origin }, { id }) {
  return found({ merge_base_commit: { sha: origin.git('merge-base', ...id.split('...')) } })
}

function listComments({ comments }, { id, url }) {
  return paginate(
    comments.filter(({ number }) => number === +id),
    url,
  )
}

function refuseTooLong({ body }) {
  return body.length > MAX_COMMENT ? refusal(422, 'Validation Failed: body is too long') : undefined
}

function createComment(github, { id, sent, token }) {
  return refuseTooLong(sent) ?? { status: 201, json: addComment(github, +id, token.login, sent.body) }
}

function updateComment(github, { id, sent }) {
  const comment = github.comments.find((comment) => comment.id === +id)
  return comment && (refuseTooLong(sent) ?? found(Object.assign(comment, { ...sent, updated_at: github.now() })))
}

function listArtifacts({ artifacts }, { url }) {
  const name = url.searchParams.get('name')
  return listed(
    artifacts.filter((artifact) => !name || artifact.name === name),
    url,
  )
}

function listed(artifacts, url) {
  return paginate(artifacts.toReversed(), url, (page) => ({
    total_count: artifacts.length,
    artifacts: page.map((artifact) => ({ ...artifact, zip: undefined })),
  }))
}

function downloadArtifact({ artifacts }, { id, url }) {
  const artifact = artifacts.find((artifact) => artifact.id === +id)
  if (artifact?.expired) return refusal(410, 'Artifact has expired')
  return artifact && { status: 302, headers: { location: `${url.origin}/storage/artifacts/${id}.zip` } }
}

function deleteArtifact({ artifacts }, { id }) {
  const index = artifacts.findIndex((artifact) => artifact.id === +id)
  return index < 0 ? undefined : artifacts.splice(index, 1) && { status: 204 }
}

function dispatch(github, { id, sent }) {
  const file = `.github/workflows/${id}`
  if (!github.origin.read(github.repository.default_branch, file)) return undefined
  const run = github.dispatch(sent.ref, file)
  return run ? { status: 204 } : refusal(422, "Workflow does not have 'workflow_dispatch' trigger")
}
