import { PassThrough } from 'node:stream'
import type { HttpResponse } from '../answer.js'

/** Tells each open page, as server-sent events, which build is the latest. */
export class Reloads {
  readonly #streams = new Set<PassThrough>()

  subscribe(buildId: string): HttpResponse {
    const body = new PassThrough()
    this.#streams.add(body)
    body.once('close', () => this.#streams.delete(body)).write(`retry: 500\ndata: ${buildId}\n\n`)
    return { status: 200, headers: { 'content-type': 'text/event-stream' }, body }
  }

  announce(buildId: string): void {
    for (const stream of this.#streams) stream.write(`data: ${buildId}\n\n`)
  }
}
