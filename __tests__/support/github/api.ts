// What every request to GitHub's API goes through: planted faults, the token, the rate limit, and then its route.
import { refusal } from './listen.js'
import { answerResults } from './results.js'
import { ROUTES } from './routes.js'
import { account, allows } from './state.js'

export function answerApi(github, request) {
  const line = `${request.method} ${request.url.pathname}`
  github.requests.push(line)
  const answer = () => (/^\/(twirp|storage)\//.test(request.url.pathname) ? answerResults : answerRest)(github, request)
  const fault = github.faults.find((fault) => fault.request.test(line) && fault.times !== 0)
  if (!fault) return answer()
  if (fault.times) fault.times--
  if (fault.afterEffect) answer()
  return refusal(fault.status, fault.message ?? 'Server Error', fault.headers ?? { 'retry-after': '0' })
}

function answerRest(github, { method, url, headers, body }) {
  const token = github.tokens.get(headers.authorization?.replace(/^(token|bearer) /i, ''))
  if (!token) return refusal(401, 'Bad credentials')
  if (github.rateLimit.remaining-- <= 0) {
    const reset = Math.floor(Date.now() / 1000) + github.rateLimit.resetsInSeconds
    const headers = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': String(reset) }
    return refusal(403, 'API rate limit exceeded for installation.', headers)
  }

  const forbidden = refusal(403, 'Resource not accessible by integration')
  if (url.pathname === '/user') return token.login.endsWith('[bot]') ? forbidden : { json: account(token.login) }
  const line = `${method} ${url.pathname.replace(`/repos/${github.repository.full_name}`, '')}`
  for (const [route, permission, handle] of ROUTES) {
    const match = new RegExp(`^${route.replace('*', '([^/]+)')}$`).exec(line)
    if (!match) continue
    if (permission && !allows(token.permissions, permission)) return forbidden
    const sent = body.length > 0 ? JSON.parse(body) : {}
    return handle(github, { id: decodeURIComponent(match[1] ?? ''), url, sent, token }) ?? refusal(404, 'Not Found')
  }
  return refusal(404, 'Not Found')
}
