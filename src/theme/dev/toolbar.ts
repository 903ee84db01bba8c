export function setUpLayoutPicker(toolbar: HTMLElement): void {
  const picker = toolbar.querySelector<HTMLSelectElement>('#docs-action-layout')
  picker?.addEventListener('change', () => {
    const url = new URL(location.href)
    if (picker.selectedOptions[0]?.hasAttribute('data-own')) url.searchParams.delete('layout')
    else url.searchParams.set('layout', picker.value)
    location.replace(url)
  })
}

export function setUpSitePicker(toolbar: HTMLElement): void {
  const picker = toolbar.querySelector<HTMLSelectElement>('#docs-action-site')
  picker?.addEventListener('change', () => {
    const url = new URL(location.href)
    url.hostname = `${picker.value}.localhost`
    location.assign(url)
  })
}

export function setUpOverlay(toolbar: HTMLElement): void {
  const overlay = toolbar.querySelector('dialog')
  if (!overlay) return
  // Errors arrive open, so that they show without this script too. Only a modal dialog lies above everything.
  if (overlay.open) {
    overlay.removeAttribute('open')
    overlay.showModal()
  }
  toolbar.querySelector('.dev-problems')?.addEventListener('click', () => overlay.showModal())
}
