import * as z from 'zod/mini'
import type { SiteArchive } from '../artifact/site-archive.js'
import type { PagesSettings } from '../github/pages.js'
import { parseUntrusted } from '../parse-untrusted.js'
import type { Run } from '../run.js'
import { addMarkers, DEPLOYED_FOLDER, isStillServed, readLive } from './live-site.js'

export const RECORD = `${DEPLOYED_FOLDER}/deployment.json`
/** All that the first release recorded: the numbers of the hosted pull requests. */
const FIRST_RECORD = `${DEPLOYED_FOLDER}/previews.json`

const artifact = z.object({
  id: z.int(),
  runId: z.int(),
  size: z.number(),
  digest: z.optional(z.string()),
  commit: z.string().check(z.regex(/^[\da-f]+$/)),
  createdAt: z.number(),
})

const schema = z.object({
  id: z.string().check(z.regex(/^[\w-]+$/)),
  /** The digest of the site's own files. */
  site: z.string(),
  previews: z.array(z.object({ pull: z.int(), digest: z.string(), artifact, isOlder: z.optional(z.boolean()) })),
  /** The pull requests that have artifacts but no flag. None until they have been searched for. */
  unflagged: z.optional(z.array(z.int())),
  /** GitHub did not answer, so previews may be missing or out of date. */
  isIncomplete: z.boolean(),
})

/** What a deployment holds. The site serves this record, so the next publish reads it without an API request. */
export type Deployment = z.infer<typeof schema>

export type HostedPreview = Deployment['previews'][number]

export interface PublishedSite {
  /** `empty` if it has no record, `older` if the first release deployed it, `unreadable` if what it serves is unsure. */
  state: 'recorded' | 'older' | 'empty' | 'unreadable'
  /** Only if it is certain to be the one served. */
  deployment?: Deployment
  /** The pull requests that it hosts, or recently did. */
  pulls: number[]
  unflagged?: number[]
  /** For a site whose record is kept in an artifact: the ids of those that there are, newest first. */
  storedRecords?: number[]
}

export function formatRecord(deployment: Deployment): string {
  // Parsing drops all else that the objects hold, such as the names of branches.
  return JSON.stringify(schema.parse(deployment))
}

export function parseRecord(json: string | undefined): Deployment | undefined {
  return parseUntrusted(schema, json)
}

export function addRecord(archive: SiteArchive, deployment: Deployment): void {
  addMarkers(archive, deployment.id)
  if (archive.isFree(RECORD)) archive.add(RECORD, formatRecord(deployment))
}

/** A record that may be out of date still says where to look for previews. */
export function describeRecord(deployment: Deployment, isCurrent: boolean): PublishedSite {
  const hints = { pulls: deployment.previews.map(({ pull }) => pull), unflagged: deployment.unflagged }
  return isCurrent ? { ...hints, deployment, state: 'recorded' } : { ...hints, state: 'unreadable' }
}

/** Undefined if the site is behind a login, or does not answer. */
export async function readLiveSite(run: Run, pages: PagesSettings): Promise<PublishedSite | undefined> {
  const answer = await readLive(pages, RECORD)
  const deployment = parseRecord(answer?.text)
  if (deployment) return describeRecord(deployment, await isStillServed(pages, deployment.id, run.id))
  if (answer?.status !== 404) return undefined
  const pulls = parseUntrusted(z.array(z.int()), (await readLive(pages, FIRST_RECORD))?.text)
  return pulls ? { pulls, state: 'older' } : { pulls: [], state: 'empty' }
}

/** Whether deploying one in place of the other would change nothing. A new build of the same files is no change. */
export function isSameDeployment(a: Deployment | undefined, b: Deployment): boolean {
  const describe = ({ site, previews, unflagged, isIncomplete }: Deployment): string =>
    JSON.stringify([
      site,
      previews.map(({ pull, digest, isOlder = false }) => `${pull} ${digest} ${isOlder}`).sort(),
      unflagged,
      isIncomplete,
    ])
  return a !== undefined && describe(a) === describe(b)
}
