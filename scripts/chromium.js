import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome']

/** The browser for tests: $CHROMIUM, one on the PATH, or Playwright's own download. */
export async function findChromium() {
  const { chromium } = await import('playwright-core')
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) => NAMES.map((name) => join(folder, name)))
  return process.env.CHROMIUM ?? [...onPath, chromium.executablePath()].find((path) => existsSync(path))
}
