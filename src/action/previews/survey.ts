import { type Artifact, findArtifacts } from '../github/artifacts.js'
import type { GitHub } from '../github/client.js'
import type { Pull } from '../github/pull.js'
import { getPull, listClosedPulls, listOpenPulls } from '../github/pulls.js'
import { orWarn } from '../log.js'
import { previewArtifactName } from './names.js'

export interface Candidate {
  pull: Pull
  /** Of all its commits, newest first. */
  artifacts: Artifact[]
}

/** The pull requests that have or had a preview. `hosted` names some that must not be missed. */
export async function surveyPreviews(github: GitHub, hosted: number[] = []): Promise<Candidate[]> {
  // The closed ones only have comments to update, which is not worth the previews of the open ones.
  const listed = [...(await listOpenPulls(github)), ...((await orWarn(listClosedPulls(github))) ?? [])]
  const pulls = new Map(listed.map((pull) => [pull.number, pull]))
  for (const number of hosted) {
    const pull = pulls.get(number) ?? (await orWarn(getPull(github, number)))
    if (pull) pulls.set(number, pull)
  }
  const candidates = await withArtifacts(github, [...pulls.values()])
  return candidates.filter(({ pull, artifacts }) => artifacts.length > 0 || hosted.includes(pull.number))
}

/** Any run can give its artifact any name, so only those of the pull request's own repository and branch count. */
export async function withArtifacts(github: GitHub, pulls: Pull[]): Promise<Candidate[]> {
  const all = await findArtifacts(
    github,
    pulls.map(({ number }) => previewArtifactName(number)),
  )
  const byName = new Map<string, Artifact[]>(all.map(({ name }) => [name, []]))
  for (const artifact of all) byName.get(artifact.name)?.push(artifact)

  return pulls.map((pull) => ({
    pull,
    artifacts: (byName.get(previewArtifactName(pull.number)) ?? []).filter(
      ({ headRepositoryId: id, branch }) => id !== undefined && id === pull.headRepositoryId && branch === pull.branch,
    ),
  }))
}
