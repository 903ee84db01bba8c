import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server } from 'node:http'
import { isIPv6, type AddressInfo } from 'node:net'
import { UserError } from '../problems/problems.js'
import { send, textAnswer, type HttpResponse } from './answer.js'

export interface ListenOptions {
  /** Default: 8080, or the next that is free. */
  port?: number
  /** Default: loopback. */
  host?: string
}

export interface Request {
  url: URL
  /** From the `Host` header, in lower case and without the port. */
  hostname: string
}

export type Handler = (request: Request) => HttpResponse | Promise<HttpResponse>

const DEFAULT_PORTS = Array.from({ length: 20 }, (_, index) => 8080 + index)

/** Returns the server's origin, such as `http://127.0.0.1:8080`. */
export async function listen(handler: Handler, { port, host = '127.0.0.1' }: ListenOptions): Promise<string> {
  const server = createServer((request, response) => {
    answer(handler, request)
      .catch((error: unknown) => textAnswer(500, String(error)))
      .then((result) => send(result, request, response))
      .catch(() => response.destroy())
  })
  await bind(server, host, port === undefined ? DEFAULT_PORTS : [port])
  const shownHost = ['0.0.0.0', '::'].includes(host) ? 'localhost' : isIPv6(host) ? `[${host}]` : host
  return `http://${shownHost}:${(server.address() as AddressInfo).port}`
}

async function answer(handler: Handler, { method, url = '', headers }: IncomingMessage): Promise<HttpResponse> {
  if (method !== 'GET' && method !== 'HEAD') return textAnswer(405, 'Method not allowed', { allow: 'GET, HEAD' })
  if (!url.startsWith('/')) return textAnswer(400, 'Bad request')
  const hostname = (headers.host ?? '').replace(/:\d*$/, '').toLowerCase()
  // Joined as text: resolved against a base, "//a/b" would name the host "a".
  return handler({ url: new URL(`http://localhost${url}`), hostname })
}

async function bind(server: Server, host: string, [port, ...others]: number[]): Promise<void> {
  try {
    await once(server.listen(port, host), 'listening')
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code === 'EADDRINUSE' && others.length > 0) return bind(server, host, others)
    if (code === 'EADDRINUSE' || code === 'EACCES') {
      const reason = code === 'EACCES' ? 'is reserved by the system' : 'is in use'
      throw new UserError(`port ${port} ${reason}`, { fix: 'Choose another with --port, or any with --port 0.' })
    }
    throw new UserError(`cannot listen on "${host}" (${code})`, { fix: 'Give --host an address of this machine.' })
  }
}
