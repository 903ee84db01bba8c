import { recall, remember } from '../scripts/storage.js'
import { loadChangeList } from './change-list.js'
import { editJumper } from './edits.js'
import { hideMarks, showMarks } from './marks.js'

/** This script lies in the `_preview` folder of its site. */
const SITE_URL = new URL('..', import.meta.url).href
/** Each preview starts with its marks on, whatever was chosen for another. */
const STORAGE_KEY = `show-changes:${SITE_URL}`

export function setUpBanner(): void {
  const toggle = document.querySelector<HTMLElement>('#docs-action-preview .preview-toggle')
  const jump = document.querySelector<HTMLElement>('#docs-action-preview .preview-jump')
  if (!toggle) return
  const edits = editJumper()
  const isOn = (): boolean => toggle.getAttribute('aria-pressed') === 'true'

  const turn = (on: boolean): void => {
    toggle.setAttribute('aria-pressed', String(on))
    if (on) showMarks()
    else hideMarks()
  }
  const turnAndRemember = (on: boolean): void => {
    turn(on)
    remember('localStorage', STORAGE_KEY, String(on))
  }
  const restore = (): void => turn(recall('localStorage', STORAGE_KEY) !== 'false')

  toggle.addEventListener('click', () => {
    turnAndRemember(!isOn())
    if (isOn()) edits.bringOneIntoView()
  })
  jump?.addEventListener('click', () => {
    if (!isOn()) turnAndRemember(true)
    edits.next()
  })
  // Going back may bring the page as it was left, from before the toggle was last used.
  addEventListener('pageshow', ({ persisted }) => persisted && restore())

  for (const button of [toggle, jump]) button?.removeAttribute('hidden')
  restore()
  if (isOn() && hasComeToReview()) {
    // The preview's own URL leads on to the first changed page, unless that is the home page itself.
    if (location.href === SITE_URL) document.querySelector<HTMLElement>('#docs-action-preview .preview-first')?.click()
    edits.showFirst()
  }
  void loadChangeList()
}

/** From the comment, a terminal or the banner. Someone who follows the site's own links, or reloads, keeps their place. */
function hasComeToReview(): boolean {
  const [visit] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[]
  return visit?.type === 'navigate' && !location.hash && !document.referrer.startsWith(SITE_URL)
}
