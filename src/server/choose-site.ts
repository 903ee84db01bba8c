import { bareHostname, siteCalled } from '../config/hostnames.js'
import type { Host } from '../outputs/host-rules.js'

const MAX_LISTED = 10

/** The site that a request's host names: by its hostname, with or without `www`, or as `<key>.localhost`. */
export function siteAtHost(sites: Host[], hostname: string): Host | undefined {
  const name = bareHostname(hostname).replace(/\.$/, '')
  return sites.find(({ key, hostname: own }) => name === `${key}.localhost` || name === bareHostname(own))
}

/** The site for every other host: the one that `DEV_SITE` names, else the default. */
export function usualSite(sites: Host[]): Host | undefined {
  const wanted = process.env.DEV_SITE
  return wanted && sites.length > 0 ? siteCalled(sites, wanted) : sites.find(({ isDefault }) => isDefault)
}

/** Lines that tell where each site is. */
export function describeHosts(sites: Host[], url: string): string[] {
  const { port } = new URL(url)
  const shown = sites.slice(0, MAX_LISTED).map(({ key }) => `  ${key}: http://${key}.localhost:${port}/`)
  return sites.length > MAX_LISTED ? [...shown, `  and ${sites.length - MAX_LISTED} more`] : shown
}
