export function all<Found extends Element = HTMLElement>(selector: string, within: ParentNode = document): Found[] {
  return [...within.querySelectorAll<Found>(selector)]
}

/** Strings among the children stay text. */
export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  attributes: Record<string, string> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name)
  for (const [key, value] of Object.entries(attributes)) made.setAttribute(key, value)
  made.append(...children)
  return made
}

/** Each task runs on its own, so a page that breaks one does not stop the rest. */
export function whenReady(...tasks: (() => void)[]): void {
  for (const task of tasks) {
    if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', () => task())
    else queueMicrotask(task)
  }
}

/** Runs as soon as an element is complete, which on a long page is well before the document is. */
export function whenParsed(selector: string, task: (found: HTMLElement) => void): void {
  const observer = new MutationObserver(check)
  let isDone = false
  function check(): void {
    const found = document.querySelector<HTMLElement>(selector)
    const isFollowed = found?.nextSibling ?? found?.parentNode?.nextSibling
    if (isDone || (document.readyState === 'loading' && !isFollowed)) return
    isDone = true
    observer.disconnect()
    if (found) task(found)
  }
  observer.observe(document, { childList: true, subtree: true })
  whenReady(check)
}

/** For work on a page's content. It runs when the document is ready, and for each new page that is swapped in. */
export function forEachPage(...tasks: (() => void)[]): void {
  whenReady(...tasks)
  for (const task of tasks) addEventListener('ui:content', () => task())
}

/** Runs after each swap, also one that brings back a page as the reader left it. */
export function whenSwapped(task: () => void): void {
  addEventListener('ui:swap', () => task())
}

/** For work that measures the page. It runs now, and again with each stylesheet that is slower than the markup. */
export function whenStyled(task: () => void): void {
  task()
  document.addEventListener('load', ({ target }) => target instanceof HTMLLinkElement && task(), true)
}

/** The element that the URL points at. */
export function targetOf(hash: string): HTMLElement | null {
  return document.getElementById(decoded(hash.slice(1)))
}

/** Text that is not valid percent-encoding stays as it is. */
export function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}

/** Safari ends a composition before it reports the key that did so, and then only the code tells. */
export function isForInputMethod(event: KeyboardEvent): boolean {
  return event.isComposing || event.keyCode === 229
}
