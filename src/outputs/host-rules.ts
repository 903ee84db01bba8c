import { bareHostname } from '../config/hostnames.js'
import { notFoundRelay } from '../html/not-found-relay.js'
import type { SiteFiles } from '../files/site-files.js'

export interface Host {
  key: string
  hostname: string
  isDefault: boolean
}

// Netlify stops at the first rule that matches, and answers a rewrite to a missing file with the root's 404 page.
// That page cannot know its host, but its own URL is rewritten like any other, to the page of the right site.
const ROOT_NOT_FOUND = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<title>Page not found</title>
<meta name="robots" content="noindex">
${notFoundRelay("'/404.html'")}
<noscript><meta http-equiv="refresh" content="0; url=/404.html"></noscript>
<p>Page not found. <a href="/">Go to the home page</a>.</p>
`

/** Netlify's `_redirects`, with which one deployment serves each site's folder at the site's hostname. */
export function addHostRules(files: SiteFiles, hosts: Host[], warn: (message: string, fix: string) => void): void {
  const fallback = hosts.filter(({ isDefault }) => isDefault).map(({ key }) => serving('', key))
  const groups = [...hosts.map(rulesOf), ...fallback]
  files.set('_redirects', `${groups.map((rules) => rules.join('\n')).join('\n\n')}\n`)
  files.set('404.html', ROOT_NOT_FOUND)

  for (const name of ['_redirects', '_headers'].filter((file) =>
    hosts.some(({ key }) => files.has(`${key}/${file}`)),
  )) {
    const fix = name === '_headers' ? 'Put the headers in netlify.toml.' : 'Use [redirects] in the config.'
    warn(`public/${name} has no effect inside a site's folder, where Netlify does not look`, fix)
  }
}

/** A rule matches one scheme, and whatever matches none would get the default site. */
function rulesOf({ key, hostname }: Host): string[] {
  const alias = hostname === bareHostname(hostname) ? `www.${hostname}` : bareHostname(hostname)
  const others = [`http://${alias}`, `https://${alias}`, `http://${hostname}`]
  return [...others.map((from) => `${from}/* https://${hostname}/:splat 301!`), ...serving(`https://${hostname}`, key)]
}

/** The rewrite is forced, or one site's hostname would also serve the folders of the others. */
function serving(origin: string, key: string): string[] {
  return [`${origin}/* /${key}/:splat 200!`, `${origin}/* /${key}/404.html 404`]
}
