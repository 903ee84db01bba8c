import { bareHostname } from '../config/settings.js'

interface Host {
  key: string
  hostname: string
  isDefault: boolean
}

/** Netlify's `_redirects`, with which one deployment serves each site's folder at the site's hostname. */
export function hostRules(hosts: Host[]): string {
  const rules = hosts.flatMap(({ key, hostname }) => {
    const alias = hostname === bareHostname(hostname) ? `www.${hostname}` : bareHostname(hostname)
    return [`https://${alias}/* https://${hostname}/:splat 301!`, ...serving(`https://${hostname}`, key)]
  })
  const fallback = hosts.filter(({ isDefault }) => isDefault).flatMap(({ key }) => serving('', key))
  return `${[...rules, ...fallback].join('\n')}\n`
}

/** Forced, or one site's hostname would also serve the folders of the others. */
function serving(origin: string, key: string): string[] {
  return [`${origin}/* /${key}/:splat 200!`, `${origin}/* /${key}/404.html 404!`]
}
