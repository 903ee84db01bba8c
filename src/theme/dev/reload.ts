import { saveScroll } from './scroll.js'

/** Reloads the page once the server has a newer build than the one that it shows. */
export function followBuilds(toolbar: HTMLElement): void {
  const status = toolbar.querySelector('.dev-status')
  let builds: EventSource | undefined

  const showOnline = (isOnline: boolean): void => {
    toolbar.toggleAttribute('data-offline', !isOnline)
    const text = isOnline ? 'Live' : 'Offline'
    if (status && status.textContent !== text) status.textContent = text
  }

  // A browser opens only six connections to a server, so a tab that is not looked at gives up its own.
  const connect = (): void => {
    builds?.close()
    if (document.hidden) return
    builds = new EventSource(new URL('builds', import.meta.url))
    builds.onerror = () => showOnline(false)
    builds.onmessage = ({ data }) => {
      showOnline(true)
      if (data === toolbar.dataset.build) return
      saveScroll()
      location.reload()
    }
  }
  document.addEventListener('visibilitychange', connect)
  connect()
}
