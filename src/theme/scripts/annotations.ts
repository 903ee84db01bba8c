import { all } from './page.js'

const GAP = 8

/** Opens each annotation at its marker. The browser does the rest: the keyboard, Escape and the order of focus. */
export function enableAnnotations(): void {
  for (const marker of all<HTMLButtonElement>('.ui-annotation')) {
    const note = marker.popoverTargetElement
    if (!(note instanceof HTMLElement)) continue
    // Its size is known only once it is open.
    marker.addEventListener('click', () => requestAnimationFrame(() => place(note, marker.getBoundingClientRect())))
  }
}

function place(note: HTMLElement, marker: DOMRect): void {
  const { offsetWidth: width, offsetHeight: height } = note
  const left = Math.max(GAP, Math.min(marker.left - GAP, document.documentElement.clientWidth - width - GAP))
  const isAbove = marker.bottom + GAP + height > innerHeight && marker.top > height + GAP
  const top = isAbove ? marker.top - GAP - height : marker.bottom + GAP
  const inset = `${top + scrollY}px auto auto ${left + scrollX}px`
  Object.assign(note.style, { position: 'absolute', margin: '0', inset })
}
