import { all, whenSwapped } from './page.js'
import { showPicturesIn } from './pictures.js'
import { recall, remember } from './storage.js'

const KEY = 'theme'
const root = document.documentElement
const systemIsDark = matchMedia('(prefers-color-scheme: dark)')
let chosen = recall('localStorage', KEY)

function show(): void {
  const isDark = chosen === 'dark' || (chosen !== 'light' && systemIsDark.matches)
  root.dataset.theme = isDark ? 'dark' : 'light'
  showPicturesIn(root.dataset.theme)
  for (const button of all('.ui-scheme')) button.ariaPressed = String(isDark)
}

/** The reader's choice, else the system's, also when either changes in another window. */
export function applyScheme(): void {
  show()
  systemIsDark.addEventListener('change', show)
  for (const change of ['storage', 'pageshow']) {
    addEventListener(change, () => {
      chosen = recall('localStorage', KEY) ?? chosen
      show()
    })
  }
  // Paper is white, and the colours of code follow this attribute.
  addEventListener('beforeprint', () => (root.dataset.theme = 'light'))
  addEventListener('afterprint', show)
}

export function enableSchemeToggle(): void {
  show()
  whenSwapped(show)
  for (const button of all('.ui-scheme')) {
    button.addEventListener('click', () => {
      chosen = root.dataset.theme === 'dark' ? 'light' : 'dark'
      remember('localStorage', KEY, chosen)
      show()
    })
  }
}
