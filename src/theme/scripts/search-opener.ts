import { all, isForInputMethod, whenSwapped } from './page.js'
import { takeArrival, takeReturn } from './search-state.js'

type SearchModule = typeof import('../entries/search.js')

/** Opens the dialog at once, and only then loads the code that fills it. */
export function enableSearch(): void {
  const dialog = document.querySelector<HTMLDialogElement>('dialog.ui-search')
  const input = dialog?.querySelector('input')
  const status = dialog?.querySelector('[role=status]')
  if (!dialog || !input || !status) return
  const { script = '', failed = '', loading = '', root = '/' } = dialog.dataset
  let failures = 0
  let starting: Promise<void> | undefined
  let isStarted = false

  // A browser remembers that a module failed, unless its URL changes.
  const use = (task: (module: SearchModule) => unknown): Promise<void> =>
    (import(failures ? `${script}?${failures}` : script) as Promise<SearchModule>).then(
      (module) => void task(module),
      () => {
        starting = undefined
        failures++
        status.textContent = failed
      },
    )
  const load = (): void => {
    if (!isStarted && input.value) status.textContent = loading
    starting ??= use(({ startSearch }) => {
      isStarted = true
      startSearch(dialog, input, status)
    })
  }
  const open = (): void => {
    if (!dialog.open) dialog.showModal()
    input.select()
    load()
  }

  for (const button of all('.ui-search-button')) button.addEventListener('click', open)
  input.addEventListener('input', load)
  input.addEventListener('keydown', (event) => {
    if (isForInputMethod(event)) return
    // Enter would close the dialog, and the first Escape would only empty the field.
    if (event.key === 'Enter' || event.key === 'Escape') event.preventDefault()
    if (event.key === 'Escape') dialog.close()
  })
  dialog.addEventListener('click', ({ target }) => target === dialog && dialog.close())
  document.addEventListener('keydown', (event) => {
    if (!opensSearch(event)) return
    event.preventDefault()
    open()
  })

  const resume = (): void => {
    const [terms, query] = [takeArrival(), takeReturn()]
    if (terms.length) void use(({ markTerms }) => markTerms(terms))
    if (query === undefined) return
    input.value = query
    open()
    // The dialog may still hold the results of a later query.
    input.dispatchEvent(new Event('input'))
  }
  resume()
  whenSwapped(resume)
  addEventListener('pageshow', ({ persisted }) => persisted && resume())
  addEventListener('popstate', resume)
  for (const list of all('.ui-nearest')) void use(({ suggestPages }) => suggestPages(list, root))
}

function opensSearch(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, shiftKey, altKey } = event
  if (ctrlKey || metaKey) return key?.toLowerCase() === 'k' && !shiftKey && !altKey
  const [target] = event.composedPath()
  const isTyping =
    target instanceof HTMLElement && (target.isContentEditable || target.matches('input, textarea, select'))
  return key === '/' && !isTyping
}
