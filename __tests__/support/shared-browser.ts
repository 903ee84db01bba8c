import { onTestFinished } from 'vitest'
import { findHeadlessShell } from '../../scripts/chromium.js'
import { launchBrowser } from './browser.js'

/** These make a new frame for each page that a tab loads, and keep a spare process. */
const COSTLY_FEATURES = ['RenderDocument', 'SpareRendererForSitePerProcess']

let launching

/** One browser for all the test files that a process runs. It ends with the process. */
export const sharedBrowser = () => (launching ??= launchBrowser(findHeadlessShell(), COSTLY_FEATURES))

/** A tab with a cache and storage of its own, which is closed after the test. */
export async function newPage(options = {}) {
  const page = await (await sharedBrowser()).newPage(options)
  onTestFinished(() => page.close())
  return page
}
