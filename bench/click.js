// Times a click on a sidebar link until the next page is painted. Chromium does not prerender while Playwright is
// attached, so it runs on its own here, and a script that the server adds to each page plays the reader.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { extname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { lookup } from 'mrmime'
import { findChromium } from '../scripts/chromium.js'

const LATENCY = 150
const FLAGS = [
  '--headless',
  '--no-sandbox',
  '--no-first-run',
  '--no-proxy-server',
  '--disable-background-networking',
  '--disable-component-update',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
  '--window-size=1440,900',
]

/** Runs in the browser. It reads a page for a while, rests the pointer on a link that it has not followed, and clicks. */
async function playReader(rest, clicks) {
  const { document, sessionStorage, requestAnimationFrame, innerHeight, PointerEvent, MouseEvent } = globalThis
  const wait = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds))
  const shown = () => /marker\d+x/.exec(document.querySelector('main')?.textContent)?.[0]
  if (document.prerendering) await new Promise((resolve) => document.addEventListener('prerenderingchange', resolve))

  const state = JSON.parse(sessionStorage.bench ?? '{ "times": [], "seen": [] }')
  for (;;) {
    for (let isNew = false; !isNew;) {
      isNew = await new Promise((resolve) => requestAnimationFrame(() => resolve(shown() && shown() !== state.left)))
    }
    await wait(0) // a task that is queued in a frame runs once that frame is painted
    if (state.clickedAt) state.times.push(Date.now() - state.clickedAt)
    if (state.times.length === clicks) return fetch(`/done?${state.times}`)

    await wait(2000)
    state.seen.push(globalThis.location.href)
    const links = [...document.querySelectorAll('.ui-sidebar a[href*="page-"], .VPSidebar a[href*="page-"]')]
    const isInView = (link) =>
      link.offsetParent && link.getBoundingClientRect().top > 60 && link.getBoundingClientRect().bottom < innerHeight
    // Not the next page, which is the easiest to foresee.
    const link = links.findLast((one) => isInView(one) && !state.seen.includes(one.href))
    link.dispatchEvent(new PointerEvent('pointerover', { bubbles: true, pointerType: 'mouse' }))
    if (rest) await wait(rest)
    link.dispatchEvent(new MouseEvent('mousedown', { bubbles: true }))
    sessionStorage.bench = JSON.stringify(Object.assign(state, { left: shown(), clickedAt: Date.now() }))
    link.click()
  }
}

/** Serves a site as Pages does, gzipped and cached for ten minutes, but late. */
function serve(site, script, onDone) {
  return createServer(async (request, response) => {
    const { pathname, search } = new URL(request.url, 'http://localhost')
    if (pathname === '/done') onDone(search.slice(1).split(',').map(Number))
    const file = join(site, pathname.replace(/\/$/, '/index.html'))
    if (!existsSync(file)) return response.writeHead(404).end()
    const content =
      extname(file) === '.html'
        ? readFileSync(file, 'utf8').replace('</head>', () => `${script}</head>`)
        : readFileSync(file)
    const [, body] = await Promise.all([sleep(LATENCY), gzipSync(content)])
    response.writeHead(200, {
      'content-type': lookup(file),
      'content-encoding': 'gzip',
      'cache-control': 'max-age=600',
    })
    response.end(body)
  })
}

/** The milliseconds that each of some clicks took, after the pointer had been on the link for `rest`. */
export async function timeClicks(folder, firstPage, rest, clicks) {
  let onDone
  const done = new Promise((resolve) => (onDone = resolve))
  const server = serve(join(folder, 'out'), `<script>(${playReader})(${rest}, ${clicks})</script>`, onDone)
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const profile = `--user-data-dir=${mkdtempSync(join(folder, 'profile-'))}`
  const url = `http://127.0.0.1:${server.address().port}${firstPage}`
  const browser = spawn(await findChromium(), [...FLAGS, profile, url], { stdio: 'ignore' })
  const exited = once(browser, 'exit')
  try {
    const times = await Promise.race([done, sleep(30_000 + clicks * 10_000, undefined, { ref: false })])
    if (!times) throw new Error('The browser did not finish its clicks.')
    return times
  } finally {
    browser.kill()
    await exited
    server.close().closeAllConnections()
  }
}
