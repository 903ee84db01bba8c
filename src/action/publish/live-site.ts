import { setTimeout as sleep } from 'node:timers/promises'
import type { SiteArchive } from '../artifact/site-archive.js'
import type { PagesSettings } from '../github/pages.js'

// A deployment can report success and change nothing, so only a file that no earlier one had proves it.
// Each poll gets a file of its own: the cache ignores query strings, and may remember a 404.
const POLLS = 12
/** The first try at a deployment, the second, and the checks of later publishes. */
const ROUNDS = 3
const REQUEST_TIMEOUT_MS = 15_000

export const DEPLOYED_FOLDER = '_deployed'

const markerPath = (id: string, round: number, poll: number): string =>
  `${DEPLOYED_FOLDER}/${id}-${round * POLLS + poll}.txt`

/** Adds the files that prove the deployment `id` to be the one served. */
export function addMarkers(archive: Pick<SiteArchive, 'add'>, id: string): void {
  for (let poll = 0; poll < ROUNDS * POLLS; poll++) archive.add(markerPath(id, 0, poll), id)
}

/** `stale` if the site answers but lacks the markers; `unreadable` if it is behind a login or out of reach. */
export async function waitUntilServed(
  pages: PagesSettings,
  { id, isRepeat }: { id: string; isRepeat: boolean },
  seconds: number,
): Promise<'served' | 'stale' | 'unreadable'> {
  if (!pages.url || pages.isPrivate) return 'unreadable'
  let verdict: 'stale' | 'unreadable' = 'unreadable'
  for (let poll = 0; poll < POLLS; poll++) {
    // The waits grow steadily, and add up to `seconds`.
    await sleep((2000 * seconds * poll) / (POLLS * (POLLS - 1)))
    const answer = await readLive(pages, markerPath(id, isRepeat ? 1 : 0, poll))
    if (answer?.text === id) return 'served'
    if (answer?.status === 404) verdict = 'stale'
    else if (answer && answer.status < 500 && answer.status !== 429) break
  }
  return verdict
}

/** Asks for a marker that the last few runs have probably not put in a cache. */
export async function isStillServed(pages: PagesSettings, id: string, runId: number): Promise<boolean> {
  return (await readLive(pages, markerPath(id, ROUNDS - 1, runId % POLLS)))?.text === id
}

export async function readLive(
  { url, isPrivate }: PagesSettings,
  path: string,
): Promise<{ status: number; text: string } | undefined> {
  if (!url || isPrivate) return undefined
  try {
    const response = await fetch(`${url}/${path}`, { signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) })
    return { status: response.status, text: await response.text() }
  } catch {
    return undefined
  }
}
