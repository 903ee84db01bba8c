// Loaded when the search dialog is first opened.
import { openSearch } from '../../search/engine.js'
import { element, isForInputMethod } from '../scripts/page.js'
import { resultLink, ResultList } from '../scripts/search-results.js'

const RESULTS_AT_A_TIME = 8
/** Longer than the gap between two keys of a word, since each query may fetch files. */
const PAUSE = 160

export function startSearch(dialog: HTMLDialogElement, input: HTMLInputElement, status: Element): void {
  const { root = '/', count = '', none = '', failed = '', more = '' } = dialog.dataset
  const engine = openSearch(async (file) => {
    const response = await fetch(`${root}_search/${file}`)
    if (!response.ok) throw new Error(`${response.status} for ${file}`)
    return response.text()
  })
  const list = new ResultList(input)
  dialog.append(list.grid)
  let timer: number | undefined
  let latest = 0
  let isComposing = false
  /** The query whose results are on show. */
  let answered: string | undefined

  /** Resolves to whether its answer is the one on show: a slow one never replaces a newer. */
  async function run(shownAlready = 0): Promise<boolean> {
    clearTimeout(timer)
    const [turn, query] = [++latest, input.value.trim()]
    const answer = await engine.search(query, shownAlready + RESULTS_AT_A_TIME).catch(() => undefined)
    if (turn !== latest) return false

    const { total = 0, results = [] } = answer ?? {}
    // Half-typed syllables find nothing, which is not worth saying. They are still looked up, since a phone's keyboard
    // composes whole English words in the same way.
    if (isComposing && answer && !total) return false
    const controls = results.map((result) => resultLink(result, root))
    list.show(total > results.length ? [...controls, moreButton(results.length)] : controls, shownAlready)
    const summary = total ? count.replace('{}', String(total)) : none.replace('{}', () => query)
    status.textContent = answer ? query && summary : failed
    answered = answer && query
    return true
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
  // A result on this very page loads nothing that would close it.
  list.grid.addEventListener('click', ({ target, ctrlKey, metaKey }) => {
    if ((target as Element).closest('a') && !ctrlKey && !metaKey) dialog.close()
  })
  status.textContent = ''
  if (input.value) schedule()
}
