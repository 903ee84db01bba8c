import { setTimeout as sleep } from 'node:timers/promises'
import type { PagesTar } from '../artifact/pages-tar.js'
import type { PagesSettings } from '../github/pages.js'
import type { Run } from '../run.js'

// A deployment can report success and change nothing, so only a file that no earlier one had proves it.
// Each look gets a file of its own: the cache ignores query strings, and may remember a 404.
const LOOKS = 12
const FOLDER = '_deployed'
const HOSTED_LIST = `${FOLDER}/previews.json`
const REQUEST_TIMEOUT_MS = 15_000

const markerText = ({ id, attempt }: Run): string => `${id}-${attempt}`
const markerPath = (run: Run, look: number): string => `${FOLDER}/${markerText(run)}-${look}.txt`

/** Adds the files that `waitUntilServed` and `readHostedPulls` look for. */
export function addMarkers(tar: PagesTar, run: Run, hostedPulls: number[]): void {
  for (let look = 0; look < LOOKS; look++) tar.add(markerPath(run, look), markerText(run))
  if (tar.isFree(HOSTED_LIST)) tar.add(HOSTED_LIST, JSON.stringify(hostedPulls))
}

/** `stale` if the site answers but lacks this run's files; `unreadable` if it is behind a login or out of reach. */
export async function waitUntilServed(
  run: Run,
  pages: PagesSettings,
  seconds: number,
): Promise<'served' | 'stale' | 'unreadable'> {
  if (!pages.url || pages.isPrivate) return 'unreadable'
  let verdict: 'stale' | 'unreadable' = 'unreadable'
  for (let look = 0; look < LOOKS; look++) {
    // The waits grow steadily, and add up to `seconds`.
    await sleep((2000 * seconds * look) / (LOOKS * (LOOKS - 1)))
    const answer = await get(`${pages.url}/${markerPath(run, look)}`)
    if (answer?.text === markerText(run)) return 'served'
    if (answer?.status === 404) verdict = 'stale'
    else if (answer && answer.status < 500 && answer.status !== 429) break
  }
  return verdict
}

/** The pull requests that the live site hosts, if it can be read. It only tells which comments to look at. */
export async function readHostedPulls(pages: PagesSettings): Promise<number[]> {
  const answer = pages.url && !pages.isPrivate ? await get(`${pages.url}/${HOSTED_LIST}`) : undefined
  return answer && /^\[[\d,]*\]$/.test(answer.text) ? (answer.text.match(/\d+/g) ?? []).map(Number) : []
}

async function get(url: string): Promise<{ status: number; text: string } | undefined> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) })
    return { status: response.status, text: await response.text() }
  } catch {
    return undefined
  }
}
