import type { GitHub } from './client.js'

/** An artifact of any run in the repository. Its run chose its name; GitHub vouches for the rest. */
export interface Artifact {
  id: number
  name: string
  size: number
  digest?: string
  isExpired: boolean
  createdAt: number
  runId: number
  headRepositoryId?: number
  branch?: string
  commit?: string
}

export type ArtifactRef = Pick<Artifact, 'id' | 'runId'>

const PAGE_SIZE = 100

/** The artifacts that have one of these names, newest first. */
export async function findArtifacts(github: GitHub, names: string[]): Promise<Artifact[]> {
  const found = new Map<number, Artifact>()
  const wanted = new Set(names)

  const readPage = async (page: number, name?: string): Promise<number> => {
    const { data } = await github.call({ what: 'list the artifacts', needs: 'actions: read' }, ({ rest }) =>
      rest.actions.listArtifactsForRepo({ ...github.repo, name, page, per_page: PAGE_SIZE }),
    )
    for (const { id, name, size_in_bytes, digest, expired, created_at, workflow_run: run } of data.artifacts) {
      if (!wanted.has(name)) continue
      found.set(id, {
        id,
        name,
        size: size_in_bytes,
        digest: digest ?? undefined,
        isExpired: expired,
        createdAt: Date.parse(created_at ?? ''),
        runId: run?.id ?? 0,
        headRepositoryId: run?.head_repository_id,
        branch: run?.head_branch,
        commit: run?.head_sha,
      })
    }
    return Math.ceil(data.total_count / PAGE_SIZE)
  }

  const readPages = async (from: number, name?: string): Promise<void> => {
    for (let page = from, last = from; page <= last; page++) last = await readPage(page, name)
  }

  // A repository may have many pull requests or many other artifacts: ask in the way that takes fewer requests.
  const pages = wanted.size > 1 ? await readPage(1) : Infinity
  if (pages > wanted.size) for (const name of wanted) await readPages(1, name)
  else if (pages > 1) await readPages(2)
  return [...found.values()].sort((a, b) => b.createdAt - a.createdAt || b.id - a.id)
}

export async function deleteArtifact(github: GitHub, id: number): Promise<void> {
  await github.call({ what: `delete artifact ${id}`, needs: 'actions: write' }, ({ rest }) =>
    rest.actions.deleteArtifact({ ...github.repo, artifact_id: id }),
  )
}

export function downloadUrl(repositoryUrl: string, { id, runId }: ArtifactRef): string {
  return `${repositoryUrl}/actions/runs/${runId}/artifacts/${id}`
}
