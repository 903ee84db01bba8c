import { all, whenStyled, whenSwapped } from './page.js'

const POPOVERS = '.ui-drawer, .ui-links'

/** Where its links would wrap onto a second row, the bar folds them into a menu, as the minimal one does. */
export function fitNavbar(bar: HTMLElement): void {
  const links = bar.querySelector('.ui-links')
  if (!links) return
  const fit = (): void => {
    if (links.matches(':popover-open')) return
    bar.classList.remove('ui-bar-minimal')
    bar.classList.toggle('ui-bar-minimal', links.clientHeight > bar.clientHeight * 0.8)
  }
  whenStyled(fit)
  addEventListener('resize', fit)
}

/** Scrolls a long row of sections, and never the page. */
export function showCurrentTab(tabs: HTMLElement): void {
  const show = (): void => {
    const [row, tab] = [tabs.firstElementChild, tabs.querySelector('[aria-current]')?.getBoundingClientRect()]
    if (row && tab) row.scrollLeft += tab.left + (tab.width - innerWidth) / 2
  }
  whenStyled(show)
  whenSwapped(show)
}

/** Menus open and close without a script. This closes them once the reader has turned to something else. */
export function enableMenus(): void {
  // An announcement may have pushed the bar down.
  const links = document.querySelector<HTMLElement>('.ui-links')
  links?.addEventListener('beforetoggle', () => {
    links.style.setProperty('--bar-top', `${links.closest('.ui-bar')?.getBoundingClientRect().top ?? 0}px`)
  })
  for (const type of ['click', 'focusin']) {
    document.addEventListener(type, ({ target }) => {
      for (const picker of all<HTMLDetailsElement>('.ui-picker[open]')) picker.open = picker.contains(target as Node)
    })
  }
  document.addEventListener('keydown', ({ key }) => {
    for (const picker of key === 'Escape' ? all<HTMLDetailsElement>('.ui-picker[open]') : []) {
      picker.open = false
      picker.querySelector('summary')?.focus()
    }
  })

  for (const popover of all(POPOVERS)) {
    const close = (): void => void (popover.matches(':popover-open') && popover.hidePopover())
    popover.addEventListener('focusout', ({ relatedTarget }) => {
      if (relatedTarget instanceof Element && !relatedTarget.closest(`${POPOVERS}, [popovertarget]`)) close()
    })
    // The back button would otherwise return to an open drawer.
    addEventListener('pagehide', close)
    matchMedia('(width >= 60rem)').addEventListener('change', close)
  }
}
