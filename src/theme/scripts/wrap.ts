import { all, element } from './page.js'

/** Gives each block of code that overflows a button that wraps its lines. */
export function enableWrapping(label: string): void {
  const observer = new ResizeObserver((entries) => {
    // Measured before any button is added, so that the page is laid out once.
    const blocks = entries.map(({ target }) => ({
      pre: target,
      overflows: target.scrollWidth > target.clientWidth + 1,
    }))
    for (const { pre, overflows } of blocks) {
      const button = pre.parentElement?.querySelector<HTMLElement>(':scope > .ui-wrap')
      if (button) button.hidden = !overflows && button.ariaPressed === 'false'
      else if (overflows) pre.after(wrapButton(label))
    }
  })
  for (const pre of all('.ui-code > pre')) observer.observe(pre)
}

function wrapButton(label: string): HTMLElement {
  const button = element(
    'button',
    { type: 'button', class: 'ui-icon ui-wrap', 'aria-pressed': 'false', title: label },
    label,
  )
  button.addEventListener('click', () => (button.ariaPressed = String(button.ariaPressed === 'false')))
  return button
}
