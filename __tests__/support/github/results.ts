// The service that a run's own artifacts go through, and the blob storage behind it.
import { createHash } from 'node:crypto'

const base64url = (value) => Buffer.from(JSON.stringify(value)).toString('base64url')
const digestOf = (bytes) => `sha256:${createHash('sha256').update(bytes).digest('hex')}`
const twirpError = (status, msg) => ({ status, json: { msg } })

/** The value of ACTIONS_RUNTIME_TOKEN. */
export function runtimeToken(run) {
  return `${base64url({ alg: 'none' })}.${base64url({ scp: `Actions.Results:${run.id}:job` })}.`
}

/** `run` is one of `github.runs`. */
export function addArtifact(github, run, name, zip, expiresAt) {
  const { repo, ref, sha } = run.head
  const artifact = {
    id: github.nextId(),
    name,
    zip,
    size_in_bytes: zip.length,
    digest: digestOf(zip),
    expired: false,
    created_at: github.now(),
    /** None for the repository's default. */
    expires_at: expiresAt,
    workflow_run: {
      id: run.id,
      repository_id: github.repository.id,
      head_repository_id: repo.id,
      head_branch: ref,
      head_sha: sha,
    },
  }
  github.artifacts.push(artifact)
  return artifact
}

export function artifactsOf(github, run, name) {
  const ofRun = github.artifacts.filter(({ workflow_run, expired }) => workflow_run.id === run.id && !expired)
  return ofRun.filter((artifact) => name === undefined || artifact.name === name)
}

export function answerResults(github, request) {
  const [, service, , last] = request.url.pathname.split('/')
  if (service === 'storage') return (request.method === 'PUT' ? putBlob : getBlob)(github, last, request)
  const run = github.runs.find((run) => request.headers.authorization === `Bearer ${runtimeToken(run)}`)
  if (!run) return twirpError(401, 'invalid token')
  return METHODS[last](github, run, JSON.parse(request.body), request.url)
}

const METHODS = {
  CreateArtifact(github, run, { name, expires_at }, url) {
    if (artifactsOf(github, run, name).length > 0) {
      return twirpError(409, 'an artifact with this name already exists on the workflow run')
    }
    const stored = github.artifacts.reduce((sum, { expired, zip }) => sum + (expired ? 0 : zip.length), 0)
    if (stored > github.storage.quota) return twirpError(403, 'insufficient usage to create artifact')
    const upload = { id: String(github.nextId()), runId: run.id, name, expires_at, blocks: new Map() }
    github.uploads.push(upload)
    return { json: { ok: true, signed_upload_url: `${url.origin}/storage/uploads/${upload.id}?sig=signature` } }
  },
  FinalizeArtifact(github, run, { name, size, hash }) {
    const { zip, expires_at, blocks } = github.uploads.findLast(
      (upload) => upload.runId === run.id && upload.name === name,
    )
    blocks.clear()
    if (Number(size) !== zip.length || hash !== digestOf(zip)) return twirpError(400, 'the upload does not match')
    return { json: { ok: true, artifact_id: String(addArtifact(github, run, name, zip, expires_at).id) } }
  },
  ListArtifacts(github, run, { name_filter }) {
    const artifacts = artifactsOf(github, run, name_filter).map(({ id, name, size_in_bytes }) => ({
      workflow_run_backend_id: String(run.id),
      workflow_job_run_backend_id: 'job',
      database_id: String(id),
      name,
      size: String(size_in_bytes),
    }))
    return { json: { artifacts } }
  },
  DeleteArtifact(github, run, { name }) {
    const [artifact] = artifactsOf(github, run, name)
    github.artifacts.splice(github.artifacts.indexOf(artifact), 1)
    return { json: { ok: true, artifact_id: String(artifact.id) } }
  },
}

function putBlob({ uploads }, id, { url, body }) {
  const upload = uploads.find((upload) => upload.id === id)
  if (url.searchParams.get('comp') === 'block') {
    upload.blocks.set(url.searchParams.get('blockid'), body)
  } else {
    const order = [...body.toString().matchAll(/<Latest>(.*?)<\/Latest>/g)]
    upload.zip = Buffer.concat(order.map(([, block]) => upload.blocks.get(block)))
  }
  return { status: 201 }
}

function getBlob({ artifacts }, name) {
  return { headers: { 'content-type': 'application/zip' }, body: artifacts.find(({ id }) => `${id}.zip` === name).zip }
}
