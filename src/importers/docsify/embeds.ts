import { posix } from 'node:path'
import { joinPath, parentPath } from '../../files/paths.js'
import { isPrivate } from '../../files/private.js'
import { readText } from '../../files/text.js'
import { decodeLoosely, isExternal } from '../../formats/url.js'
import { escapeHtml } from '../../html/escape.js'
import { fenceFor, FenceTracker, withoutCodeSpans } from '../../markdown/fences.js'
import { withoutFrontMatter } from '../../markdown/includes/selection.js'
import { MAX_INCLUDE_DEPTH, MAX_INCLUDES, MAX_PAGE_SIZE, tooLarge } from '../../markdown/limits.js'
import { dedent, type Line } from '../../markdown/lines.js'
import { type Problems, UserError } from '../../problems/problems.js'
import type { Routes } from './routes.js'

const EMBED = /\[([^[\]]{0,500})\]\(([^\s()]{1,1000}) +(['"]) *:include\b([^'"]{0,500})\3\)/
const TYPES: [RegExp, string][] = [
  [/\.(md|markdown)$/i, 'markdown'],
  [/\.html?$/i, 'iframe'],
  [/\.(mp4|ogg|webm)$/i, 'video'],
  [/\.mp3$/i, 'audio'],
]

export function linesOf(text: string, file: string, firstLine = 1): Line[] {
  return text.split('\n').map((row, index) => ({ text: row, file, line: firstLine + index }))
}

/** Puts files in the place of one page's `[name](path ':include')`. */
export class Embedder {
  #count = 0
  #size = 0

  constructor(
    private readonly routes: Routes,
    private readonly problems: Problems,
  ) {}

  expand(lines: Line[], depth = 0): Line[] {
    const fences = new FenceTracker()
    return lines.flatMap((line) => {
      const found =
        fences.read(line.text) === 'prose' && line.text.includes(':include') && EMBED.exec(withoutCodeSpans(line.text))
      if (!found) return line
      if (++this.#count > MAX_INCLUDES || depth >= MAX_INCLUDE_DEPTH) {
        const message = `the page has more than ${MAX_INCLUDES} includes, or they nest more than ${MAX_INCLUDE_DEPTH} levels deep`
        throw new UserError(message, { ...line, fix: 'Look for a file that includes itself.' })
      }
      const [written, label = '', url = '', , options = ''] = found
      const [before, after] = [line.text.slice(0, found.index), line.text.slice(found.index + written.length)]
      const content = this.#contentOf(label, url, options, line, depth)
      if (typeof content === 'string') return { ...line, text: before + content + after }
      const indent = /^[ \t>]*$/.test(before) ? before : ''
      const around = (text: string): Line[] => (/[^\s>]/.test(text) ? [{ ...line, text }] : [])
      return [...around(before), ...content.map((inner) => ({ ...inner, text: indent + inner.text })), ...around(after)]
    })
  }

  #contentOf(label: string, url: string, options: string, at: Line, depth: number): Line[] | string {
    const { tree, folder } = this.routes
    const type = /:type=(\w+)/.exec(options)?.[1] ?? TYPES.find(([pattern]) => pattern.test(url))?.[1] ?? 'code'
    const rest = options.replace(/:\w+(=\S*)?/g, '').trim()
    if (/^(iframe|video|audio)$/.test(type)) {
      const sizes = [...rest.matchAll(/\b(width|height)=([\w%]+)/g)]
        .map(([, name, size]) => ` ${name}="${size}"`)
        .join('')
      const more =
        type === 'iframe'
          ? ` title="${escapeHtml(label)}"${sizes || ' width="100%" height="400"'}`
          : ` controls${sizes}`
      return `<${type} src="${escapeHtml(url)}"${more}></${type}>`
    }
    if (isExternal(url)) {
      const fix = 'A build fetches nothing: commit the file.'
      this.problems.warnOnce('remote include', at, `"${url}" is linked to, and not included`, fix)
      return `[${label || url}](${url})`
    }
    const starts = url.startsWith('/') ? [folder] : [parentPath(at.file), folder]
    const file = starts.map((start) => joinPath(start, decodeLoosely(url))).find((path) => tree.kind(path) === 'file')
    if (file === undefined || isPrivate(tree, file)) {
      this.problems.warn(at, `include of "${url}" has no target`, 'Name a file of the repository.')
      return ''
    }
    const text = readText(tree, file, this.problems).trimEnd()
    if ((this.#size += text.length) > MAX_PAGE_SIZE) throw tooLarge(at)
    const lines = this.#fragmentOf(linesOf(text, file), /:fragment=(\S+)/.exec(options)?.[1], at)
    if (type === 'markdown') return this.expand(withoutFrontMatter(lines), depth + 1)
    const fence = fenceFor(lines.map((line) => line.text))
    const language = type === 'mermaid' ? type : (/^[\w+-]+/.exec(rest)?.[0] ?? posix.extname(file).slice(1))
    return [{ ...at, text: fence + language }, ...dedent(lines), { ...at, text: fence }]
  }

  /** What stands between two lines with `/// [name]`. */
  #fragmentOf(lines: Line[], name: string | undefined, at: Line): Line[] {
    if (name === undefined) return lines
    const isEdge = ({ text }: Line): boolean => /\/\/\/|###/.test(text) && text.includes(`[${name}]`)
    const [first, last] = lines.flatMap((line, index) => (isEdge(line) ? index : []))
    if (first !== undefined) return lines.slice(first + 1, last)
    this.problems.warn(at, `the include finds no fragment "${name}"`, `Put /// [${name}] before and after it.`)
    return []
  }
}
