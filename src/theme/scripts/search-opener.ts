import { all, isForInputMethod } from './page.js'

type SearchModule = typeof import('../entries/search.js')

/** Opens the dialog at once, and only then loads the code that fills it. */
export function enableSearch(): void {
  const dialog = document.querySelector<HTMLDialogElement>('dialog.ui-search')
  const input = dialog?.querySelector('input')
  const status = dialog?.querySelector('[role=status]')
  if (!dialog || !input || !status) return
  const { script = '', failed = '' } = dialog.dataset
  let loading: Promise<void> | undefined
  let failures = 0

  const load = (): void => {
    // A browser remembers that a module failed, unless its address changes.
    loading ??= (import(failures ? `${script}?${failures}` : script) as Promise<SearchModule>).then(
      ({ startSearch }) => startSearch(dialog, input, status),
      () => {
        loading = undefined
        failures++
        status.textContent = failed
      },
    )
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
}

function opensSearch(event: KeyboardEvent): boolean {
  const { key, ctrlKey, metaKey, shiftKey, altKey } = event
  if (ctrlKey || metaKey) return key?.toLowerCase() === 'k' && !shiftKey && !altKey
  const [target] = event.composedPath()
  const isTyping =
    target instanceof HTMLElement && (target.isContentEditable || target.matches('input, textarea, select'))
  return key === '/' && !isTyping
}
