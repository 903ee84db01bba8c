import type { Terms } from '../../search/result.js'
import { element, isForInputMethod } from './page.js'
import { searchAt } from './search-client.js'
import { markTerms } from './search-marks.js'
import { resultLinks, ResultList } from './search-results.js'
import { leaveForArrival, leaveForReturn } from './search-state.js'

const RESULTS_AT_A_TIME = 8
/** They fill the dialog twice over. */
const FIRST_PASSAGES = 11
/** Longer than the gap between two keys of a word, since each query may fetch files. */
const PAUSE = 200

export function startSearch(dialog: HTMLDialogElement, input: HTMLInputElement, status: Element): void {
  const { root = '/', count = '', none = '', failed = '', more = '', loading = '' } = dialog.dataset
  const engine = searchAt(root)
  const list = new ResultList(input)
  status.after(list.grid)
  let timer: number | undefined
  let latest = 0
  let isComposing = false
  /** The query whose results are on show. */
  let answered: string | undefined

  /** Resolves to whether its answer is the one on show: a slow one never replaces a newer. */
  async function run(shownAlready = 0): Promise<boolean> {
    clearTimeout(timer)
    const [turn, query] = [++latest, input.value.trim()]
    const answer = await engine
      .search(query, shownAlready + RESULTS_AT_A_TIME, shownAlready ? Infinity : FIRST_PASSAGES)
      .catch(() => undefined)
    if (turn !== latest) return false
    dialog.classList.remove('ui-busy')

    const { total = 0, results = [] } = answer ?? {}
    // Half-typed syllables find nothing, which is not worth saying. They are still looked up, since a phone's keyboard
    // composes whole English words in the same way.
    if (isComposing && answer && !total) {
      if (list.grid.hidden) status.textContent = ''
      return false
    }
    const links = results.map((result) => resultLinks(result, root, (link, event) => follow(link, event, result.terms)))
    const controls = links.flat()
    list.show(
      total > results.length ? [...controls, moreButton(results.length)] : controls,
      links.slice(0, shownAlready).flat().length,
    )
    const summary = total ? count.replace('{}', String(total)) : none.replace('{}', () => query)
    status.textContent = answer ? query && summary : failed
    answered = answer && query
    return true
  }

  function follow(link: HTMLAnchorElement, { ctrlKey, metaKey, shiftKey }: MouseEvent, terms: Terms): void {
    if (ctrlKey || metaKey || shiftKey) return
    dialog.close()
    leaveForReturn(input.value)
    // A section of this very page loads nothing.
    if (link.pathname === location.pathname && link.hash) setTimeout(() => markTerms(terms))
    else leaveForArrival(link.pathname, terms)
  }

  function moreButton(shown: number): HTMLElement {
    const button = element('button', { type: 'button' }, more)
    button.addEventListener('click', () => {
      input.focus()
      void run(shown)
    })
    return button
  }

  function schedule(): void {
    latest++
    const isAsking = input.value.trim() !== ''
    dialog.classList.toggle('ui-busy', isAsking)
    if (list.grid.hidden) status.textContent = isAsking ? loading : ''
    clearTimeout(timer)
    timer = setTimeout(() => void run(), PAUSE)
  }

  async function openChosen(): Promise<void> {
    if (answered === input.value.trim() || (await run())) list.activate()
  }

  input.addEventListener('input', schedule)
  input.addEventListener('compositionstart', () => (isComposing = true))
  input.addEventListener('compositionend', () => {
    isComposing = false
    schedule()
  })
  dialog.addEventListener('keydown', (event) => {
    if (isForInputMethod(event)) return
    if (event.key === 'Enter' && event.target === input) void openChosen()
    if (event.key !== 'ArrowDown' && event.key !== 'ArrowUp') return
    event.preventDefault()
    input.focus()
    list.move(event.key === 'ArrowDown' ? 1 : -1)
  })
  status.textContent = ''
  if (input.value) schedule()
}
