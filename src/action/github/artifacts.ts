import type { GitHub, Octokit } from './client.js'

export interface ArtifactRef {
  id: number
  runId: number
}

/** What it takes to download an artifact and check it. */
export interface StoredArtifact extends ArtifactRef {
  size: number
  digest?: string
  /** The head commit of its run. */
  commit: string
  createdAt: number
}

/** An artifact of any run in the repository. Its run chose its name; GitHub vouches for the rest. */
export interface Artifact extends StoredArtifact {
  name: string
  isExpired: boolean
  headRepositoryId?: number
  isOfFork: boolean
  branch?: string
}

type ArtifactListing = Awaited<ReturnType<Octokit['rest']['actions']['listArtifactsForRepo']>>['data']

const PAGE_SIZE = 100
const LIST = { what: 'list the artifacts', needs: 'actions: read' }

/** One page of the repository's artifacts, newest first, and how many pages there are. */
export async function listArtifactPage(
  github: GitHub,
  page: number,
  name?: string,
): Promise<{ artifacts: Artifact[]; pages: number }> {
  const { data } = await github.call(LIST, ({ rest }) =>
    rest.actions.listArtifactsForRepo({ ...github.repo, name, page, per_page: PAGE_SIZE }),
  )
  return { artifacts: toArtifacts(data), pages: Math.ceil(data.total_count / PAGE_SIZE) }
}

/** Those of one name, or all of them, from a page on. */
export async function listArtifacts(github: GitHub, name?: string, firstPage = 1): Promise<Artifact[]> {
  const all: Artifact[] = []
  for (let page = firstPage, last = page; page <= last; page++) {
    const { artifacts, pages } = await listArtifactPage(github, page, name)
    all.push(...artifacts)
    last = pages
  }
  return all
}

export async function listRunArtifacts(github: GitHub, runId: number): Promise<Artifact[]> {
  const { data } = await github.call(LIST, ({ rest }) =>
    rest.actions.listWorkflowRunArtifacts({ ...github.repo, run_id: runId, per_page: PAGE_SIZE }),
  )
  return toArtifacts(data)
}

function toArtifacts({ artifacts }: ArtifactListing): Artifact[] {
  return artifacts.map(({ id, name, size_in_bytes, digest, expired, created_at, workflow_run: run }) => ({
    id,
    name,
    size: size_in_bytes,
    digest: digest ?? undefined,
    isExpired: expired,
    createdAt: Date.parse(created_at ?? ''),
    runId: run?.id ?? 0,
    headRepositoryId: run?.head_repository_id,
    isOfFork: run?.head_repository_id !== run?.repository_id,
    branch: run?.head_branch,
    commit: run?.head_sha ?? '',
  }))
}

/** Another job may have deleted it already. */
export async function deleteArtifact(github: GitHub, id: number): Promise<void> {
  await github.callUnlessMissing({ what: `delete artifact ${id}`, needs: 'actions: write' }, ({ rest }) =>
    rest.actions.deleteArtifact({ ...github.repo, artifact_id: id }),
  )
}

export function downloadUrl(repositoryUrl: string, { id, runId }: ArtifactRef): string {
  return `${repositoryUrl}/actions/runs/${runId}/artifacts/${id}`
}
