import { all, element, targetOf } from './page.js'
import { recall, remember } from './storage.js'

const KEY = 'tabs'
const MAX_REMEMBERED = 20

interface Tab {
  name: string
  button: HTMLButtonElement
  panel: HTMLElement
}

/** Makes each `.tabs` a list of tabs. Those of one name switch together, on this page and the next. */
export function enableTabs(): void {
  const groups = all('.tabs:has(> .tab > .tab-label):not(:has(> [role=tablist]))').map(makeGroup)
  for (const group of groups) {
    const preferred = preferredNames().flatMap((name) => group.find((tab) => tab.name === name) ?? [])
    select(group, preferred[0] ?? group[0])
    for (const tab of group) {
      tab.panel.addEventListener('ui:reveal', () => select(group, tab))
      tab.button.addEventListener('click', () => choose(group, tab))
      tab.button.addEventListener('keydown', (event) => {
        const next = neighbour(group, tab, event)
        if (!next) return
        event.preventDefault()
        choose(group, next)
        next.button.focus()
      })
    }
  }

  function choose(own: Tab[], chosen: Tab): void {
    const top = chosen.button.getBoundingClientRect().top
    for (const group of groups) select(group, group === own ? chosen : group.find(({ name }) => name === chosen.name))
    // Groups further up may have changed their height.
    scrollBy({ top: chosen.button.getBoundingClientRect().top - top, behavior: 'instant' })
    const names = [...new Set([chosen.name, ...preferredNames()])]
    remember('localStorage', KEY, names.slice(0, MAX_REMEMBERED).join('\n'))
  }

  revealTarget()
  // The same listener is added only once.
  addEventListener('hashchange', revealTarget)
}

function revealTarget(): void {
  const target = targetOf(location.hash)
  if (!target?.closest('.tab[hidden]')) return
  target.dispatchEvent(new Event('ui:reveal', { bubbles: true }))
  target.scrollIntoView()
}

function preferredNames(): string[] {
  return recall('localStorage', KEY)?.split('\n') ?? []
}

function makeGroup(container: HTMLElement, number: number): Tab[] {
  const tabs = all(':scope > .tab > .tab-label', container).map((label, index) => {
    const [id, panel] = [`ui:tab-${number}-${index}`, label.parentElement as HTMLElement]
    panel.id ||= `${id}-panel`
    panel.role = 'tabpanel'
    panel.setAttribute('aria-labelledby', id)
    // Tab goes from the list to the panel, unless the panel starts with something that takes the focus.
    if (!label.nextElementSibling?.matches('pre[tabindex]')) panel.tabIndex = 0
    const name = label.textContent.trim().replace(/\s+/g, ' ')
    const button = element('button', { type: 'button', role: 'tab', id, 'aria-controls': panel.id }, name)
    return { name: name.toLowerCase(), button, panel }
  })
  container.prepend(element('div', { role: 'tablist' }, ...tabs.map(({ button }) => button)))
  return tabs
}

function select(group: Tab[], chosen: Tab | undefined): void {
  for (const tab of chosen ? group : []) {
    tab.button.ariaSelected = String(tab === chosen)
    tab.button.tabIndex = tab === chosen ? 0 : -1
    tab.panel.hidden = tab !== chosen
  }
}

function neighbour(group: Tab[], tab: Tab, { key, altKey, metaKey }: KeyboardEvent): Tab | undefined {
  const [at, forward] = [group.indexOf(tab), tab.button.matches(':dir(rtl)') ? -1 : 1]
  const index = { ArrowRight: at + forward, ArrowLeft: at - forward, Home: 0, End: -1 }[key]
  return index === undefined || altKey || metaKey ? undefined : group.at(index % group.length)
}
