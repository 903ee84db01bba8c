import type { Passage, Result } from '../../search/result.js'
import { all, element } from './page.js'

/**
 * The results, one of which is chosen while the focus stays in the field. They are a grid since in a list box, which
 * is the other popup of a combo box, they could not be links.
 */
export class ResultList {
  readonly grid: HTMLElement
  readonly #input: HTMLInputElement
  #cells: HTMLElement[] = []
  #chosen = 0

  constructor(input: HTMLInputElement) {
    this.#input = input
    this.grid = element('div', { role: 'grid', id: 'ui:results', 'aria-label': input.ariaLabel ?? '' })
    Object.assign(input, { role: 'combobox', ariaHasPopup: 'grid', ariaAutoComplete: 'list' })
    input.setAttribute('aria-controls', this.grid.id)
    for (const type of ['mousemove', 'focusin']) {
      this.grid.addEventListener(type, ({ target }) => {
        const index = this.#cells.findIndex((cell) => cell.contains(target as Node))
        if (index >= 0) this.#choose(index)
      })
    }
    this.show([], 0)
  }

  show(controls: HTMLElement[], chosen: number): void {
    const cellOf = (control: HTMLElement, index: number): HTMLElement =>
      element('div', { role: 'gridcell', id: `ui:result-${index}` }, control)
    this.grid.replaceChildren(...controls.map((control, at) => element('div', { role: 'row' }, cellOf(control, at))))
    this.grid.hidden = !controls.length
    this.#input.ariaExpanded = String(controls.length > 0)
    this.#cells = all('[role=gridcell]', this.grid)
    this.#chosen = chosen
    this.move(0)
  }

  move(step: number): void {
    this.#choose((this.#chosen + step + this.#cells.length) % this.#cells.length)
    const cell = this.#cells[this.#chosen]
    cell?.scrollIntoView({ block: 'nearest' })
    if (step) cell?.firstChild?.dispatchEvent(new Event('ui:intent', { bubbles: true }))
  }

  activate(): void {
    this.#cells[this.#chosen]?.querySelector<HTMLElement>('a, button')?.click()
  }

  #choose(index: number): void {
    this.#chosen = index
    this.#cells.forEach((cell, at) => (cell.ariaSelected = String(at === index)))
    const id = this.#cells[index]?.id
    if (id) this.#input.setAttribute('aria-activedescendant', id)
    else this.#input.removeAttribute('aria-activedescendant')
  }
}

/** A link to a page's best passage, and then one to each of its other sections. */
export function resultLinks(
  result: Result,
  root: string,
  onClick: (link: HTMLAnchorElement, event: MouseEvent) => void,
): HTMLElement[] {
  const linkTo = ({ url, excerpt }: Passage, ...heading: (Node | string)[]): HTMLElement => {
    const pieces = excerpt.map(({ text, marked }) => (marked ? element('mark', {}, text) : text))
    const link = element('a', { href: root + url }, ...heading, ' ', element('small', { dir: 'auto' }, ...pieces))
    link.addEventListener('click', (event) => onClick(link, event))
    return link
  }
  const section = result.section ? [' ', element('span', {}, result.section)] : []
  return [
    linkTo(result, ...placeOf(result), element('b', {}, result.title), ...section),
    ...result.others.map((other) => linkTo(other, element('span', {}, other.section))),
  ]
}

export function placeOf({ place }: Result): (Node | string)[] {
  return place.length ? [element('i', {}, place.join(' › ')), ' '] : []
}
