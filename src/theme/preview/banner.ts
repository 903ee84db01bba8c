import { editJumper, hideMarks, showMarks } from './marks.js'

const STORAGE_KEY = 'docs-action-show-changes'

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
    withStorage((storage) => storage.setItem(STORAGE_KEY, String(on)))
  }
  const restore = (): void => turn(withStorage((storage) => storage.getItem(STORAGE_KEY)) === 'true')

  toggle.addEventListener('click', () => {
    turnAndRemember(!isOn())
    if (isOn()) edits.bringOneIntoView()
  })
  jump?.addEventListener('click', () => {
    turnAndRemember(true)
    edits.next()
  })
  // Going back may bring the page as it was left, from before the toggle was last used.
  addEventListener('pageshow', ({ persisted }) => persisted && restore())

  for (const button of [toggle, jump]) button?.removeAttribute('hidden')
  restore()
}

/** A browser may forbid storage. The toggle then works for one page. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(localStorage)
  } catch {
    return undefined
  }
}
