import { readFileSync } from 'node:fs'
import type { CompileOptions } from '../../build/site.js'
import { installedPath } from '../../files/installation.js'
import { contentType, type Answer } from '../answer.js'
import { refuseForeignHosts } from '../hosts.js'
import { listen, type ListenOptions, type Request } from '../listen.js'
import { answerPage } from './answer-page.js'
import { LiveSite, type LiveSiteEvents } from './live-site.js'
import { Reloads } from './reloads.js'
import { DEV_PATH } from './toolbar.js'
import { findCheckout } from '../../git/checkout.js'

/** Serves a site from memory and keeps browsers up to date with its files. Returns its address after the first build. */
export async function startDev(
  options: CompileOptions,
  server: ListenOptions,
  events: LiveSiteEvents,
): Promise<string> {
  const checkout = findCheckout(options)
  const reloads = new Reloads()
  const live = new LiveSite(options, checkout, {
    ...events,
    onBuild(build, outcome, milliseconds) {
      reloads.announce(build.id)
      events.onBuild(build, outcome, milliseconds)
    },
  })

  const answer = async ({ url }: Request): Promise<Answer> => {
    const build = await live.current()
    if (url.pathname === `${DEV_PATH}/builds`) return reloads.subscribe(build.id)
    const asset = ['dev.css', 'dev.js'].find((name) => url.pathname === `${DEV_PATH}/${name}`)
    if (!asset) return answerPage(build, url, checkout, events.onProblem)
    const body = readFileSync(installedPath(`theme/assets/${asset}`))
    return { status: 200, headers: { 'content-type': contentType(asset) }, body }
  }
  // The port comes first: if it is taken, nothing else must keep the process alive.
  const origin = await listen(refuseForeignHosts(answer, server), server)
  const { site } = await live.start()
  return `${origin}${site?.basePath ?? ''}/`
}
