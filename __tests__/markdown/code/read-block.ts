import { decodeHTML } from 'entities'
import { loadLanguages, renderCodeBlock } from '../../../src/markdown/code/code-block.js'
import { parseFence } from '../../../src/markdown/code/fence.js'

export const textOf = (html) => decodeHTML(html.replace(/<[^>]*>/g, ''))

/** Renders a block, and reads back its text, each line's marks, and the texts that have a class. */
export async function readBlock(info, ...lines) {
  const fence = parseFence(info)
  await loadLanguages([fence.language ?? ''])
  const html = renderCodeBlock(lines.join('\n'), fence)
  return {
    html,
    text: textOf(html),
    marks: [...html.matchAll(/<span class="line ?([^"]*)">/g)].map(([, mark]) => mark),
    tokens: (name) => [...html.matchAll(new RegExp(`<span class="${name}">([^<]*)`, 'g'))].map(([, t]) => textOf(t)),
  }
}
