import { expect, onTestFinished, test } from 'vitest'
import { addMarkers, waitUntilServed } from '../../../src/action/publish/live-site.js'
import { listen } from '../../support/github/listen.js'

const ID = '7-2'
const NOT_FOUND = { status: 404 }

/** A site behind a cache that keeps every answer. `instead` may answer the nth request that gets through it. */
async function serve(deployed, instead = () => undefined) {
  const files = new Map()
  addMarkers({ add: (path, body) => files.set(`/${path}`, { body }) }, deployed)
  const cache = new Map()
  const site = await listen(({ url: { pathname } }) => {
    if (!cache.has(pathname)) cache.set(pathname, instead(cache.size) ?? files.get(pathname) ?? NOT_FOUND)
    return cache.get(pathname)
  })
  onTestFinished(site.close)
  return { url: site.origin }
}

test.each([
  ['arrives late, behind cached 404s', ID, (nth) => (nth < 5 ? NOT_FOUND : undefined), 'served'],
  ['answers after errors', ID, (nth) => (nth < 2 ? { status: 503 } : undefined), 'served'],
  ["is an earlier attempt's", '7-1', undefined, 'stale'],
  ['shows a login page', ID, () => ({ body: 'Sign in' }), 'unreadable'],
  ['refuses robots', ID, () => ({ status: 403 }), 'unreadable'],
])('a site that %s', async (_, deployed, instead, verdict) => {
  expect(await waitUntilServed(await serve(deployed, instead), { id: ID, isRepeat: false }, 0.01)).toBe(verdict)
})

test('a second try is not misled by the 404s that the first left in the cache', async () => {
  let isDeployed = false
  const pages = await serve(ID, () => (isDeployed ? undefined : NOT_FOUND))
  expect(await waitUntilServed(pages, { id: ID, isRepeat: false }, 0.01)).toBe('stale')
  isDeployed = true
  expect(await waitUntilServed(pages, { id: ID, isRepeat: true }, 0.01)).toBe('served')
})
