import { BuildCache } from '../../pipeline/cache.js'
import type { CompileOptions, Domain } from '../../pipeline/site.js'
import type { Checkout } from '../../git/checkout.js'
import { siteAtHost } from '../choose-site.js'
import { type Build, LiveSite, type LiveSiteEvents } from './live-site.js'
import { Reloads } from './reloads.js'

interface Followed {
  live: LiveSite
  reloads: Reloads
}

/** The config's domains. Each is built once a browser asks for it, so a save costs the same with hundreds. */
export class LiveSites {
  readonly #follow: (options: CompileOptions) => Followed
  /** What a host that names no site gets. It is the only one of a config without `[sites]`. */
  readonly #usual: Followed
  readonly #others = new Map<string, Followed>()
  #domains: Domain[] = []

  constructor(options: CompileOptions, checkout: Checkout, events: LiveSiteEvents) {
    const cache = new BuildCache()
    this.#follow = (choice) => {
      const reloads = new Reloads()
      const onBuild: LiveSiteEvents['onBuild'] = (build, outcome, milliseconds) => {
        this.#domains = outcome.site?.domains ?? this.#domains
        reloads.announce(build.id)
        events.onBuild(build, outcome, milliseconds)
      }
      return { live: new LiveSite({ ...options, ...choice, cache }, checkout, { ...events, onBuild }), reloads }
    }
    this.#usual = this.#follow({ oneSite: process.env.DEV_SITE || true })
  }

  start(): Promise<Build> {
    return this.#usual.live.start()
  }

  has(hostname: string): boolean {
    return siteAtHost(this.#domains, hostname) !== undefined
  }

  async at(hostname: string): Promise<{ build: Build; reloads: Reloads }> {
    const usual = await this.#usual.live.current()
    const key = siteAtHost(this.#domains, hostname)?.key
    if (key === undefined || key === usual.site?.domain?.key) return { build: usual, reloads: this.#usual.reloads }

    let other = this.#others.get(key)
    if (!other) {
      other = this.#follow({ site: key })
      this.#others.set(key, other)
      void other.live.start()
    }
    return { build: await other.live.current(), reloads: other.reloads }
  }
}
