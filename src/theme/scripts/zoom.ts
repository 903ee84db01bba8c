import { all, element, forEachPage } from './page.js'

/** Smaller ones are icons and badges. */
const LEAST_SIZE = { width: 160, height: 48 }
const ENLARGEABLE = '.ui-zoomable, pre.mermaid[data-drawn]'

/** Shows an image or a diagram over the whole window, on a click, Enter or Space. */
export function enableZoom(words: Record<'enlarge' | 'close', string>): void {
  forEachPage(() => markLargeImages(words.enlarge))
  document.addEventListener('click', ({ target }) => {
    const found = target instanceof Element && !target.closest('a') && target.closest(ENLARGEABLE)
    if (found) enlarge(found, words)
  })
  document.addEventListener('keydown', (event) => {
    const { key, target } = event
    if ((key !== 'Enter' && key !== ' ') || !(target instanceof Element) || !target.matches(ENLARGEABLE)) return
    event.preventDefault()
    enlarge(target, words)
  })
}

function markLargeImages(description: string): void {
  // Size is known only once an image has loaded, and its tab is open.
  const observer = new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries) {
      if (contentRect.width < LEAST_SIZE.width || contentRect.height < LEAST_SIZE.height) continue
      observer.unobserve(target)
      // It stays an image to screen readers, which a role of button would end.
      target.setAttribute('tabindex', '0')
      target.setAttribute('aria-description', description)
      target.classList.add('ui-zoomable')
    }
  })
  for (const image of all('article img:not(a *, button *, summary *, .card *, .ui-cover, [usemap])'))
    observer.observe(image)
}

function enlarge(figure: Element, words: Record<'enlarge' | 'close', string>): void {
  const original = figure.querySelector('svg') ?? figure
  const copy =
    original instanceof HTMLImageElement
      ? element('img', { src: original.currentSrc, alt: original.alt })
      : (original.cloneNode(true) as SVGElement)
  const { width, height } = original.getBoundingClientRect()
  // It fills the window. Where that is hardly larger, as on a phone, it doubles and scrolls.
  const fitting = Math.min((innerWidth - 32) / width, (innerHeight - 32) / height, 3)
  copy.setAttribute('style', `width:${width * (fitting < 1.25 ? 2 : fitting)}px`)

  const close = element('button', { class: 'ui-icon ui-close' }, words.close)
  const dialog = element('dialog', { class: 'ui-zoom', 'aria-label': words.enlarge }, close, copy)
  dialog.addEventListener('click', () => dialog.close())
  dialog.addEventListener('close', () => dialog.remove())
  document.body.appendChild(dialog).showModal()
}
