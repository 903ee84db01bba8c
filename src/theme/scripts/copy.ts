import { announce } from './live-region.js'
import { all, element } from './page.js'

type Words = Record<'copy' | 'copied' | 'failed', string>

const SHOWN_FOR = 2000

/** The buttons that copy a block of code, and the page as Markdown. */
export function enableCopying(words: Words): void {
  function onClick(button: HTMLElement, copy: () => Promise<void>): void {
    let timer: number | undefined
    async function run(): Promise<void> {
      const state = await copy().then(
        () => 'copied' as const,
        () => 'failed' as const,
      )
      button.dataset.state = state
      announce(words[state])
      clearTimeout(timer)
      timer = setTimeout(() => {
        delete button.dataset.state
        announce('')
      }, SHOWN_FOR)
    }
    button.addEventListener('click', () => void run())
  }

  for (const pre of all('pre:has(> code):not(.mermaid, .ui-code > *)')) {
    const language = /\blanguage-(\S+)/.exec(pre.firstElementChild?.className ?? '')?.[1]
    pre.tabIndex = 0
    if (language) pre.dataset.lang ??= language
    const button = element('button', { type: 'button', class: 'ui-icon' }, words.copy)
    const frame = element('div', { class: 'ui-code' })
    pre.replaceWith(frame)
    frame.append(pre, button)
    onClick(button, () => copyText(codeOf(pre)))
  }
  for (const button of all('.ui-tools > button')) {
    onClick(button, () => copyFile((button.nextElementSibling as HTMLAnchorElement).href))
  }
}

/** What a reader would run: no line numbers, prompts, output or removed lines. */
function codeOf(pre: HTMLElement): string {
  const copy = pre.cloneNode(true) as HTMLElement
  const hasCommands = copy.querySelector('.gp')
  const unwanted = `.ln, .gp, .line.del, [data-preview-mark="deleted"]${hasCommands ? ', .line:has(.go)' : ''}`
  for (const part of all(unwanted, copy)) part.remove()
  return copy.textContent.replace(/\n+$/, '')
}

async function copyFile(url: string): Promise<void> {
  const text = fetch(url).then((response) => (response.ok ? response.text() : Promise.reject(new Error(url))))
  if (!navigator.clipboard || !window.ClipboardItem) return copyText(await text)
  // Safari lets a page write only during the click, so it is handed the promise.
  const blob = text.then((content) => new Blob([content], { type: 'text/plain' }))
  await Promise.all([blob, navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })])])
}

async function copyText(text: string): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text)
  // A site served over plain HTTP has only the old way.
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text)
    event.preventDefault()
  }
  document.addEventListener('copy', fill)
  const isCopied = document.execCommand('copy')
  document.removeEventListener('copy', fill)
  if (!isCopied) throw new Error('the browser refused to copy')
}
