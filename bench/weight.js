import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { launchBrowser } from '../__tests__/support/browser.js'

const PAGE = '/area-2/topic-5/page-500/'

/** The gzipped kilobytes that a reader fetches for one page, and then until a typed query shows its result. */
export async function weigh(site) {
  const browser = await launchBrowser()
  try {
    const tab = await browser.newPage({ viewport: { width: 1440, height: 900 } })
    const sizes = new Map()
    await tab.route('**/*', (route) => {
      const path = join(site, new URL(route.request().url()).pathname.replace(/\/$/, '/index.html'))
      sizes.set(path, gzipSync(readFileSync(path)).length)
      return route.fulfill({ path })
    })
    const total = () => [...sizes.values()].reduce((sum, size) => sum + size, 0) / 1000

    await tab.goto(`http://localhost${PAGE}`, { waitUntil: 'networkidle' })
    const load = total()
    await tab.keyboard.press('/')
    await tab.locator('dialog input:focus').waitFor()
    await tab.keyboard.type('marker500x', { delay: 100 })
    await tab.locator(`dialog a[href^="${PAGE}"]`).first().waitFor()
    return { load, search: total() - load }
  } finally {
    await browser.close()
  }
}
