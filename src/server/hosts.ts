import { isIP } from 'node:net'
import { textAnswer } from './answer.js'
import type { Handler, ListenOptions } from './listen.js'

/**
 * A web page can point its own domain at this machine and then read what a server on loopback shows, drafts and all.
 * Such a request still names that domain. `isOwn` accepts the hostnames that the config gives its sites.
 */
export function refuseForeignHosts(
  handler: Handler,
  { host = 'localhost' }: ListenOptions,
  isOwn?: (hostname: string) => boolean,
): Handler {
  if (!/^(localhost|127(\.\d+){3}|::1)$/.test(host)) return handler
  return (request) => {
    const { hostname } = request
    if (/(^|\.)localhost\.?$/.test(hostname) || isIP(hostname.replace(/^\[|\]$/g, ''))) return handler(request)
    if (isOwn?.(hostname)) return handler(request)
    return textAnswer(403, `This server answers only to localhost. Start it with --host to use "${hostname}".`)
  }
}
