import { recall, remember } from './storage.js'

const KEY = 'dismissed'
const MAX_REMEMBERED = 10

/** The bar stays away until its text changes. Sites on one host share their storage, so several texts are kept. */
export function enableAnnouncement(bar: HTMLElement): void {
  const text = bar.firstElementChild?.textContent.replace(/\s+/g, ' ') ?? ''
  const dismissed = (): string[] => recall('localStorage', KEY)?.split('\n') ?? []
  const show = (): void => void (bar.hidden = dismissed().includes(text))
  show()
  addEventListener('pageshow', show)
  bar.querySelector('.ui-close')?.addEventListener('click', () => {
    remember('localStorage', KEY, [text, ...dismissed()].slice(0, MAX_REMEMBERED).join('\n'))
    bar.hidden = true
    document.querySelector<HTMLElement>('.ui-brand')?.focus()
  })
}
