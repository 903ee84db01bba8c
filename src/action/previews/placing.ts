import { warning } from '@actions/core'
import { ApiError } from '../github/client.js'
import { explain, log, problemOf } from '../log.js'
import type { HostedPreview } from '../publish/deployment.js'
import type { PreviewHost } from './hosting.js'
import { previewFolder } from './names.js'
import type { Choice } from './plan.js'
import type { Placement } from './settlement.js'

/** Hosts the chosen builds, newest first. No fault of theirs is thrown. */
export async function placePreviews(
  host: Pick<PreviewHost, 'add'>,
  choices: Choice[],
  siteUrl: string,
): Promise<{ placements: Placement[]; previews: HostedPreview[]; hadOutage: boolean }> {
  const placements: Placement[] = []
  const previews: HostedPreview[] = []
  let hadOutage = false
  const newestFirst = choices.toSorted((a, b) => (b.build?.createdAt ?? 0) - (a.build?.createdAt ?? 0))
  for (const { placement, build, isOlder } of newestFirst) {
    const { pull } = placement
    if (!build) {
      if (!placement.isUnknown) log(`The preview of pull request ${pull} is ${placement.status.state}.`)
      placements.push(placement)
      continue
    }
    const isCurrent = placement.status.state === 'live'
    try {
      const { digest, report } = await host.add(pull, build, isOlder)
      const served = {
        url: `${siteUrl}${previewFolder(pull)}/`,
        commit: build.commit,
        artifactId: build.id,
        digest,
        isOlder: isOlder || undefined,
      }
      log(`The preview of pull request ${pull} is included${isCurrent ? '' : `, as of ${build.commit.slice(0, 7)}`}.`)
      placements.push({ ...placement, served, report: isCurrent ? report : undefined })
      previews.push({ pull, digest, artifact: build, isOlder })
    } catch (error) {
      hadOutage ||= error instanceof ApiError && error.isTransient
      const reason = `It was left out of the site. ${explain(problemOf(error))}`
      warning(`The preview of pull request ${pull} failed. ${reason}`)
      placements.push(isCurrent ? { ...placement, status: { state: 'failed', reason } } : placement)
    }
  }
  return { placements, previews, hadOutage }
}
