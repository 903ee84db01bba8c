import { parseAllRedirects } from '@netlify/redirect-parser'
import redirector from 'netlify-redirector'
import { expect, test } from 'vitest'
import { compileDocs, HOME } from '../support/compile.js'
import { makeRepo } from '../support/repo.js'

const CONFIG =
  'default_site = "atl"\n[sites.nyc]\nhostname = "NYC.example"\n[sites.atl]\nhostname = "www.atl.example"\n'

test("Netlify's parser accepts every rule, and its matcher gives each host its site", async () => {
  const rules = (await compileDocs({ ...HOME, 'docs/config.toml': CONFIG })).read('_redirects')
  const redirectsFiles = [makeRepo({ _redirects: rules }).path('_redirects')]
  const { redirects, errors } = await parseAllRedirects({ redirectsFiles, configRedirects: [], minimal: true })
  expect([errors, redirects.length]).toEqual([[], rules.match(/.+/g).length])

  const matcher = await redirector.parsePlain(rules, {})
  const answer = (address) => {
    const { protocol, host, pathname: path } = new URL(address)
    const request = { scheme: protocol.slice(0, -1), host, path, query: '', getHeader: () => '', getCookie: () => '' }
    const { status, force, to } = matcher.match(request)
    return `${status}${force ? '!' : ''} ${to}`
  }
  const expected = {
    'https://nyc.example/': '200! /nyc/',
    'https://nyc.example/a/b.png': '200! /nyc/a/b.png',
    'https://nyc.example/atl/': '200! /nyc/atl/',
    'https://nyc.example/404.html': '200! /nyc/404.html',
    'http://nyc.example/a/': '301! https://nyc.example/a/',
    'https://www.nyc.example/a/': '301! https://nyc.example/a/',
    'http://www.nyc.example/a/': '301! https://nyc.example/a/',
    'https://www.atl.example/a/': '200! /atl/a/',
    'https://atl.example/a/': '301! https://www.atl.example/a/',
    'https://other.example/nyc/': '200! /atl/nyc/',
  }
  expect(Object.fromEntries(Object.keys(expected).map((address) => [address, answer(address)]))).toEqual(expected)
})

test('rules that Netlify would not find are reported', async () => {
  const { problems } = await compileDocs({ ...HOME, 'docs/config.toml': CONFIG, 'docs/public/_redirects': '/a /b' })
  expect(problems).toEqual([expect.stringContaining('public/_redirects has no effect')])
})
