import { chromium } from 'playwright-core'
import { findChromium } from '../../scripts/chromium.js'

/** A Chromium that can reach nothing but this machine. */
export async function launchBrowser() {
  const executablePath = await findChromium()
  if (!executablePath) throw new Error('No Chromium found. Run "npm run setup", or set CHROMIUM to its path.')
  return chromium.launch({
    executablePath,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--no-proxy-server',
      '--host-resolver-rules=MAP *.localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  })
}
