import { UserError } from '../problems/problems.js'

const SITE_KEY = /^[a-z\d][a-z\d_-]{0,62}$/
const HOSTNAME = /^(?=.{1,253}$)([a-z\d]([a-z\d-]{0,61}[a-z\d])?\.)+[a-z]([a-z\d-]{0,61}[a-z\d])?$/i

/** In the docs folder. It holds a folder for each site, and the one that new sites are copied from. */
export const SITES_FOLDER = '_sites'
export const SITE_TEMPLATE = 'template'

export function siteKeyFault(key: string): string | undefined {
  if (key === SITE_TEMPLATE) return `"${key}" cannot be a site's key: new sites are copied from ${SITES_FOLDER}/${key}/`
  return SITE_KEY.test(key) ? undefined : `the site key "${key}" must be made of lower-case letters, digits, - and _`
}

/** `owners` has the key of each site so far, by its bare hostname. */
export function hostnameFault(hostname: string, owners: Map<string, string>): string | undefined {
  if (!HOSTNAME.test(hostname)) return `the hostname "${hostname}" must be a plain domain name, like docs.example.com`
  const owner = owners.get(bareHostname(hostname))
  return owner === undefined ? undefined : `the hostname "${hostname}" belongs to the site "${owner}" already`
}

/** A domain and its `www` are one site. */
export function bareHostname(hostname: string): string {
  return hostname.toLowerCase().replace(/^www\./, '')
}

export function siteCalled<Site extends { key: string }>(sites: Site[], wanted: string): Site {
  const found = sites.find(({ key }) => key === wanted)
  if (found) return found
  const keys = sites.map(({ key }) => key).join(', ')
  throw new UserError(`there is no site "${wanted}"`, {
    fix: keys ? `The sites are ${keys}.` : 'The config has no [sites] tables.',
  })
}
