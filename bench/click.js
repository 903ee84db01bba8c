// Times a click on a sidebar link until the next page is painted.
import { once } from 'node:events'
import { existsSync, readFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { lookup } from 'mrmime'
import { launchBrowser } from '../__tests__/support/browser.js'

const LATENCY = 150
const READING_TIME = 2000

/** Runs in each document, since a click may load a new one. Every page of the corpus has a marker of its own. */
function reportPaints() {
  const { document, sessionStorage, performance, requestAnimationFrame, addEventListener, onPainted } = globalThis
  const shown = () => /marker\d+x/.exec(document.querySelector('main')?.textContent)?.[0]
  function watch() {
    const { left, time } = JSON.parse(sessionStorage.click)
    if (!shown() || shown() === left) return requestAnimationFrame(watch)
    // A task that is queued in a frame runs once that frame is painted.
    setTimeout(() => onPainted(performance.timeOrigin + performance.now() - time))
  }
  function start({ timeStamp }) {
    sessionStorage.click = JSON.stringify({ left: shown(), time: performance.timeOrigin + timeStamp })
    requestAnimationFrame(watch)
  }
  addEventListener('click', start, true)
  if (sessionStorage.click) requestAnimationFrame(watch)
}

/** Runs in the browser. The last link in view that was not followed: the next page would be the easiest to foresee. */
function chooseLink(seen) {
  const { document, innerHeight } = globalThis
  return [...document.querySelectorAll('.ui-sidebar a[href*="page-"], .VPSidebar a[href*="page-"]')]
    .filter((link) => link.checkVisibility() && !seen.includes(link.href))
    .map((link) => link.getBoundingClientRect().toJSON())
    .findLast(({ top, bottom }) => top > 60 && bottom < innerHeight)
}

/** Serves a site as Pages does, gzipped and cached for ten minutes, but late. */
function serve(site) {
  return createServer(async (request, response) => {
    const file = join(site, new URL(request.url, 'http://localhost').pathname.replace(/\/$/, '/index.html'))
    if (!existsSync(file)) return response.writeHead(404).end()
    const [, body] = await Promise.all([sleep(LATENCY), gzipSync(readFileSync(file))])
    response.writeHead(200, {
      'content-type': lookup(file),
      'content-encoding': 'gzip',
      'cache-control': 'max-age=600',
    })
    response.end(body)
  })
}

/**
 * The milliseconds that each click of one visit took. The reader has the pointer on the text for a while, then moves it
 * straight to a link, and clicks after `rest` milliseconds.
 */
export async function timeClicks(folder, firstPage, rest, clicks) {
  const server = serve(join(folder, 'out'))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const browser = await launchBrowser()
  try {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } })
    const [times, seen] = [[], []]
    let onPainted
    await page.exposeFunction('onPainted', (time) => onPainted(time))
    await page.addInitScript(reportPaints)
    await page.goto(`http://127.0.0.1:${server.address().port}${firstPage}`)
    while (times.length < clicks) {
      await page.mouse.move(1100, 80)
      await sleep(READING_TIME)
      seen.push(page.url())
      const { x, y, height } = await page.evaluate(chooseLink, seen)
      const painted = new Promise((resolve) => (onPainted = resolve))
      await page.mouse.move(x + 30, y + height / 2)
      await sleep(rest)
      await page.mouse.down()
      await page.mouse.up()
      const time = await Promise.race([painted, sleep(30_000, undefined, { ref: false })])
      if (time === undefined) throw new Error('A click led to no other page.')
      times.push(time)
    }
    return times
  } finally {
    await browser.close()
    server.close().closeAllConnections()
  }
}
