import { escapeHtml } from '../../html/escape.js'
import type { TokenStream } from './prism.js'
import { classOf } from './token-classes.js'
import { tokenize } from './tokenizer.js'

/** The HTML of each line of the code. */
export function highlight(code: string, id: string): string[] {
  if (['text', 'console', 'pwsh-session', 'pycon', 'diff'].includes(id)) return escapeHtml(code).split('\n')
  let html = ''
  const write = (stream: TokenStream, name: string): void => {
    if (typeof stream === 'string') {
      const text = escapeHtml(stream)
      html += name ? text.replace(/[^\n]+/g, `<span class="${name}">$&</span>`) : text
    } else if (Array.isArray(stream)) for (const part of stream) write(part, name)
    else write(stream.content, classOf(stream, name))
  }
  write(tokenize(code, id), '')
  return html.split('\n')
}
