import { element } from './page.js'

const region = element('div', { class: 'sr-only', 'aria-live': 'polite' })

/** A screen reader notices only the changes of a region that was there before. */
export function addLiveRegion(): void {
  document.body.append(region)
}

export function announce(text: string): void {
  region.textContent = text
}
