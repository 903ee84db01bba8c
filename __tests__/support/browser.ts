import { chromium } from 'playwright-core'
import { findChromium } from '../../scripts/chromium.js'

/** The address bar's popups would take more time than the test that each window is for. */
const UNUSED_FEATURES = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'PreloadTopChromeWebUI']
/** Our list replaces Playwright's, from which these matter here. */
const DISTURBING_FEATURES = ['HttpsUpgrades', 'MediaRouter', 'OptimizationHints', 'PaintHolding']

/** A Chromium that can reach nothing but this machine. */
export async function launchBrowser(preferredPath?: string, disabledFeatures: string[] = []) {
  const executablePath = preferredPath ?? (await findChromium())
  if (!executablePath) throw new Error('No Chromium found. Run "npm run setup", or set CHROMIUM to its path.')
  return chromium.launch({
    executablePath,
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      `--disable-features=${[...UNUSED_FEATURES, ...DISTURBING_FEATURES, ...disabledFeatures].join()}`,
      '--disable-gpu',
      '--disable-software-rasterizer',
      '--no-proxy-server',
      '--host-resolver-rules=MAP *.localhost 127.0.0.1, MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
    ],
  })
}
