import { addToGroup } from '../../formats/groups.js'
import { type Artifact, listArtifactPage, listArtifacts } from '../github/artifacts.js'
import type { GitHub } from '../github/client.js'
import type { Pull } from '../github/pull.js'
import { listOpenPulls } from '../github/pulls.js'
import { FLAG_ARTIFACT, previewArtifactName, pullOfArtifact } from './names.js'

export interface PreviewCandidate {
  pull: Pull
  /** Of all its commits, newest first. */
  artifacts: Artifact[]
}

/** What the live site says of the pull requests that have artifacts. */
export interface Hints {
  pulls: number[]
  /** Whether any other has a flag. Undefined if nothing has been published, so that the flags must tell. */
  isComplete?: boolean
}

export interface PreviewSurvey {
  /** The open pull requests that have or had a preview. */
  candidates: PreviewCandidate[]
  /** The others that do, with such of their artifacts as were seen. */
  closed: Map<number, Artifact[]>
  flags: Artifact[]
  /** Whether the hints were of no use, and every open pull request had to be asked about. */
  wasExhaustive: boolean
  openCount: number
}

/** Finds the previews in a few requests, and one for each pull request that has any. */
export async function surveyPreviews(github: GitHub, hints: Hints): Promise<PreviewSurvey> {
  // In this order, a pull request that has an artifact and is not listed is not one that has just been opened.
  const { artifacts: recent, pages } = await listArtifactPage(github, 1)
  const open = await listOpenPulls(github)
  const newest = Math.max(...recent.map(({ createdAt }) => createdAt))
  const flags = (pages > 1 ? await listArtifacts(github, FLAG_ARTIFACT) : recent).filter(
    ({ name, createdAt }) => name === FLAG_ARTIFACT && createdAt <= newest,
  )
  const isExpected = (pull: Pull): boolean =>
    hints.pulls.includes(pull.number) || flags.some((flag) => isOf(pull, flag))

  // The first release uploaded no flags.
  const wasExhaustive = pages > 1 && !(hints.isComplete ?? flags.length > 0)
  const named = new Set(recent.map(({ name }) => pullOfArtifact(name)))
  const wanted = open.filter((pull) => wasExhaustive || named.has(pull.number) || isExpected(pull))
  const numbers = new Set([...wanted.map(({ number }) => number), ...hints.pulls])

  const found = [...recent]
  if (pages - 1 > numbers.size)
    for (const pull of numbers) found.push(...(await listArtifacts(github, previewArtifactName(pull))))
  else if (pages > 1) found.push(...(await listArtifacts(github, undefined, 2)))

  const byPull = new Map<number, Artifact[]>(hints.pulls.map((pull) => [pull, []]))
  for (const artifact of new Map(found.map((each) => [each.id, each])).values()) {
    const pull = pullOfArtifact(artifact.name)
    if (pull !== undefined) addToGroup(byPull, pull, artifact)
  }
  const candidates = open
    .map((pull) => candidateOf(pull, byPull.get(pull.number) ?? []))
    .filter(({ pull, artifacts }) => artifacts.length > 0 || isExpected(pull))
  for (const { number } of open) byPull.delete(number)
  return { candidates, closed: byPull, flags, wasExhaustive, openCount: open.length }
}

export async function findCandidate(github: GitHub, pull: Pull): Promise<PreviewCandidate> {
  return candidateOf(pull, await listArtifacts(github, previewArtifactName(pull.number)))
}

function candidateOf(pull: Pull, named: Artifact[]): PreviewCandidate {
  const artifacts = named.filter((artifact) => isOf(pull, artifact))
  return { pull, artifacts: artifacts.sort((a, b) => b.createdAt - a.createdAt || b.id - a.id) }
}

/** Any run can give its artifact any name, so only those of the pull request's own repository and branch count. */
export function isOf(pull: Pull, { headRepositoryId: id, branch }: Artifact): boolean {
  return id !== undefined && id === pull.headRepositoryId && branch === pull.branch
}
