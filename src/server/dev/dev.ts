import { readFileSync } from 'node:fs'
import type { CompileOptions, Domain } from '../../pipeline/site.js'
import { installedPath } from '../../files/installation.js'
import { findCheckout } from '../../git/checkout.js'
import { contentType, type HttpResponse } from '../answer.js'
import { refuseForeignHosts } from '../hosts.js'
import { listen, type ListenOptions, type Request } from '../listen.js'
import { answerPage } from './answer-page.js'
import type { LiveSiteEvents } from './live-site.js'
import { LiveSites } from './live-sites.js'
import { DEV_PATH } from './toolbar.js'

/** Serves a site from memory and keeps browsers up to date with its files. Resolves after the first build. */
export async function startDev(
  options: CompileOptions,
  server: ListenOptions,
  events: LiveSiteEvents,
): Promise<{ url: string; domains: Domain[]; isBuilt: boolean }> {
  const checkout = findCheckout(options)
  const sites = new LiveSites(options, checkout, events)

  const answer = async ({ url, hostname }: Request): Promise<HttpResponse> => {
    const { build, reloads } = await sites.at(hostname)
    if (url.pathname === `${DEV_PATH}/builds`) return reloads.subscribe(build.id)
    const asset = ['dev.css', 'dev.js'].find((name) => url.pathname === `${DEV_PATH}/${name}`)
    if (!asset) return answerPage(build, url, checkout, events.onProblem)
    const body = readFileSync(installedPath(`theme/assets/${asset}`))
    return { status: 200, headers: { 'content-type': contentType(asset) }, body }
  }
  // The port comes first: if it is taken, nothing else must keep the process alive.
  const origin = await listen(
    refuseForeignHosts(answer, server, (hostname) => sites.has(hostname)),
    server,
  )
  const { site } = await sites.start()
  return { url: `${origin}${site?.basePath ?? ''}/`, domains: site?.domains ?? [], isBuilt: site !== undefined }
}
