import { expect, onTestFinished, test } from 'vitest'
import { addMarkers, readHostedPulls, waitUntilServed } from '../../../src/action/previews/live-site.js'
import { listen } from '../../support/github/listen.js'

const RUN = { id: 7, attempt: 2 }
const NOT_FOUND = { status: 404 }

/** A site behind a cache that keeps every answer. `instead` may answer the nth request that gets through it. */
async function serve(deployedRun, instead = () => undefined) {
  const files = new Map()
  addMarkers({ add: (path, body) => files.set(`/${path}`, { body }), isFree: () => true }, deployedRun, [3, 14])
  const cache = new Map()
  const site = await listen(({ url: { pathname } }) => {
    if (!cache.has(pathname)) cache.set(pathname, instead(cache.size) ?? files.get(pathname) ?? NOT_FOUND)
    return cache.get(pathname)
  })
  onTestFinished(site.close)
  return { url: site.origin }
}

test.each([
  ['arrives late, behind cached 404s', RUN, (nth) => (nth < 5 ? NOT_FOUND : undefined), 'served'],
  ['answers after errors', RUN, (nth) => (nth < 2 ? { status: 503 } : undefined), 'served'],
  ["is an earlier attempt's", { ...RUN, attempt: 1 }, undefined, 'stale'],
  ['shows a login page', RUN, () => ({ body: 'Sign in' }), 'unreadable'],
  ['refuses robots', RUN, () => ({ status: 403 }), 'unreadable'],
])('a site that %s', async (_, deployedRun, instead, verdict) => {
  expect(await waitUntilServed(RUN, await serve(deployedRun, instead), 0.01)).toBe(verdict)
})

test('reads which pull requests are hosted, and takes no other page for that list', async () => {
  expect(await readHostedPulls(await serve(RUN))).toEqual([3, 14])
  expect(await readHostedPulls(await serve(RUN, () => ({ body: 'Error 1020' })))).toEqual([])
})
