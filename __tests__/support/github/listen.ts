import { once } from 'node:events'
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'

/** A server on loopback. `answer` gets `{ method, url, headers, body }` and returns `{ status, headers, body, json }`. */
export async function listen(answer) {
  const server = createServer(async (request, response) => {
    const { method, headers: sent } = request
    const url = new URL(request.url, origin)
    const {
      status = 200,
      headers,
      body,
      json,
    } = await answer({ method, url, headers: sent, body: await buffer(request) })
    response.writeHead(status, { ...(json && { 'content-type': 'application/json' }), ...headers })
    response.end(json ? JSON.stringify(json) : body)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const origin = `http://127.0.0.1:${server.address().port}`
  return { origin, close: () => server.close().closeAllConnections() }
}

export function refusal(status, message, headers = {}) {
  return { status, headers, json: { message } }
}
