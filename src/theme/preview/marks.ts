import { all, element } from '../scripts/page.js'

export const MARK = 'data-preview-mark'
const SHOWN = 'data-preview-marks'

/** What was deleted waits in templates, so that without marks the page reads and copies exactly as it will when live. */
export function showMarks(): void {
  hideMarks()
  document.documentElement.setAttribute(SHOWN, '')
  for (const template of all<HTMLTemplateElement>(`template[${MARK}]`)) template.after(template.content.cloneNode(true))
  for (const inserted of all(`ins[${MARK}]`)) inserted.removeAttribute('role')
  for (const line of all('del[data-preview-line]')) {
    const number = line.parentElement?.querySelector('.line > .ln')?.textContent
    if (number) line.prepend(element('span', { class: 'ln' }, ' '.repeat(number.length)))
  }
  for (const control of controlsThatHideMarks()) control.append(dot('has changes', { [MARK]: 'note' }))
}

export function hideMarks(): void {
  document.documentElement.removeAttribute(SHOWN)
  for (const added of all(`[${MARK}="deleted"]:not(template), [${MARK}="note"]`)) added.remove()
  for (const inserted of all(`ins[${MARK}]`)) inserted.setAttribute('role', 'none')
}

export function dot(label: string, attributes: Record<string, string>): HTMLElement {
  return element('span', { class: 'preview-dot', role: 'img', 'aria-label': label, title: label, ...attributes })
}

export function tabOf(panel: Element): HTMLElement | undefined {
  return panel.id ? all(`[role="tab"][aria-controls="${CSS.escape(panel.id)}"]`)[0] : undefined
}

function controlsThatHideMarks(): HTMLElement[] {
  const tabs = all(`[role="tabpanel"]:has([${MARK}])`).flatMap((panel) => tabOf(panel) ?? [])
  return [...tabs, ...all(`details:not([${MARK}]):has([${MARK}]) > summary`)]
}
