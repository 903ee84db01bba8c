import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome']

const onPath = (names) => process.env.PATH.split(delimiter).flatMap((folder) => names.map((name) => join(folder, name)))

/** $CHROMIUM, one on the PATH, or Playwright's own download. */
export async function findChromium() {
  const { chromium } = await import('playwright-core')
  return process.env.CHROMIUM ?? [...onPath(NAMES), chromium.executablePath()].find((path) => existsSync(path))
}

/** The tests prefer Chromium without its user interface, which takes less time for each tab and page. */
export function findHeadlessShell() {
  return process.env.CHROMIUM ?? onPath(['chromium-headless-shell']).find((path) => existsSync(path))
}
