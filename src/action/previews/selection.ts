import type { Artifact } from '../github/artifacts.js'
import type { GitHub } from '../github/client.js'
import type { Status } from '../report/status.js'
import { lastApproval } from './approval.js'
import type { Candidate } from './survey.js'

/** The artifact to host for a pull request, or why there is none. */
export async function selectArtifact(github: GitHub, { pull, artifacts }: Candidate): Promise<Artifact | Status> {
  if (!pull.isOpen) return { state: 'removed' }
  let builds = artifacts.filter(({ commit }) => commit === pull.commit)
  if (builds.length === 0) return { state: 'outdated' }
  if (builds.every(({ isExpired }) => isExpired)) return { state: 'expired' }
  if (pull.needsApproval) {
    // A later run of the same commit could upload anything, so an approval covers only what existed before it.
    const approvedAt = (await lastApproval(github, pull)) ?? 0
    builds = builds.filter(({ createdAt }) => createdAt < approvedAt)
  }
  return builds.find(({ isExpired }) => !isExpired) ?? { state: 'unapproved' }
}
