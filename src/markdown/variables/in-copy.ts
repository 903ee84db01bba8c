import { backticksAround } from '../escape.js'
import type { RenderState } from '../render-state.js'
import { fillTokens, TOKEN_START } from './calls.js'

const MARKUP =
  /[\\`*[\]<|~$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w+;)|^(?:[#>=+(:]|-(?!\d))|(?<=^\d+)[.)](?= )/gu

/** Fills the tokens in a page's Markdown, so that it reads as the page does. */
export function fillMarkdownCopy(inCopy: string, page: RenderState): string {
  if (page.variables.length === 0) return inCopy
  return inCopy.replace(/[^\n]+/g, (line) => (line.includes(TOKEN_START) ? fillLine(line, page) : line))
}

function fillLine(line: string, page: RenderState): string {
  const margin = /^[ \t>]{0,40}/.exec(line)![0]
  return fillTokens(withLongerTicks(line, page), page, ({ value, inCopy }) => {
    if (typeof inCopy === 'object') return inCopy.text
    // Indented, a fence in the value cannot close the block.
    if (inCopy === 'code') return value.replace(/^(?= *(?:```|~~~))/gm, '    ').replaceAll('\n', `\n${margin}`)
    if (inCopy === 'inlineCode') return value.replaceAll('\n', ' ')
    const prose = value.replace(/\s+/g, ' ').replace(MARKUP, '\\$&')
    return inCopy === 'title' ? prose.replace(/["')]/g, '\\$&') : prose
  })
}

/** Keeps a backtick in a value from closing its code span. */
function withLongerTicks(line: string, page: RenderState): string {
  const pieces = line.split(/(`+)/)
  const lastRun = new Map(pieces.map((piece, index) => [piece, index]))
  for (let open = 1; open < pieces.length; open += 2) {
    if (lastRun.get(pieces[open]!) === open) continue
    const close = pieces.indexOf(pieces[open]!, open + 1)
    const code = pieces.slice(open + 1, close).join('')
    const added = fillTokens(code, page, ({ value, inCopy }) => (inCopy === 'inlineCode' ? value : ''))
    if (added.split('`').length > code.split('`').length) {
      const ticks = backticksAround(added)
      ;[pieces[open], pieces[close]] = [`${ticks} `, ` ${ticks}`]
    }
    open = close
  }
  return pieces.join('')
}
