import type { PageEdit, PageFacts } from '../../config/conventions.js'
import { FenceTracker } from '../../markdown/fences.js'
import type { Line } from '../../markdown/lines.js'
import type { Problems } from '../../problems/problems.js'
import { type LinkRewrite, rewriteLinks, type MarkdownLink } from '../markdown-links.js'
import { Embedder, linesOf } from './embeds.js'
import { plainUrl, type Routes } from './routes.js'

const CALLOUT = /^([ \t>]*(?:(?:[-*+]|\d+[.)]) +)?)([!?])> ?(.*)/
const IGNORED = / *(?:<!-- *)?\{docsify-ignore(?:-all)?\}(?: *-->)?/
const TAB = /^\s*(?:#{1,6} +(?:\*\*|__)(.+)(?:\*\*|__)|<!-- *tab: *(.+?) *-->)\s*$/
const OPTION = /(?:^| ):([\w-]+)(?:=(\S*))?/g

/** A page in Docsify's Markdown as one in ours. */
export function convertPage(
  { realFile, body, bodyLine }: Pick<PageFacts, 'realFile' | 'body' | 'bodyLine'>,
  routes: Routes,
  problems: Problems,
): Omit<PageEdit, 'file'> {
  const lines = convertBlocks(new Embedder(routes, problems).expand(linesOf(body, realFile, bodyLine)))
  const text = lines.map((line) => line.text).join('\n')
  return {
    // The links of an included file start from that file.
    body: rewriteLinks(text, (link) => convertLink(link, lines[link.line]!.file, routes)),
    origins: lines.map(({ file, line }) => ({ file, line })),
  }
}

function convertBlocks(lines: Line[]): Line[] {
  const fences = new FenceTracker()
  /** For each open group of tabs: whether a tab of it is open. */
  const groups: boolean[] = []
  function convert(text: string): string[] {
    const [, prefix = '', sign, rest = ''] = CALLOUT.exec(text) ?? []
    if (sign)
      return [`${prefix}> [!${sign === '!' ? 'IMPORTANT' : 'TIP'}]`, `${prefix.replace(/[^\s>]/g, ' ')}> ${rest}`]

    const edge = /^\s*<!-- *tabs:(start|end) *-->\s*$/.exec(text)?.[1]
    const [isTab, bold, commented] = (groups.length > 0 && TAB.exec(text.slice(0, 500))) || []
    if (edge === 'start') return (groups.push(false), ['', ':::: tabs'])
    if (edge === 'end' && groups.length > 0) return [...(groups.pop() ? ['', ':::'] : []), '::::']
    if (isTab) return [...(groups.splice(-1, 1, true)[0] ? ['', ':::'] : []), `::: tab ${(bold ?? commented)!.trim()}`]

    if (!/^ {0,3}#{1,6} /.test(text) || text.length > 1000) return [text]
    return [text.replace(IGNORED, '').replace(/ :id=([^\s{}]+)\s*$/, ' {#$1}')]
  }
  return lines.flatMap((line) =>
    fences.read(line.text) === 'prose' ? convert(line.text).map((text) => ({ ...line, text })) : line,
  )
}

/** Docsify keeps options in a link's title: `':size=200x100 :class=wide'`. */
function convertLink(
  { url, title = '', isImage }: MarkdownLink,
  file: string,
  routes: Routes,
): LinkRewrite | undefined {
  const options = [...title.matchAll(OPTION)]
  const attributes = options.flatMap(([, name, value = '']) => {
    if (!/^[\w%-]+$/.test(value)) return []
    if (name !== 'size') return /^(class|id|target)$/.test(name!) ? `${name}="${value}"` : []
    return value.split('x', 2).map((size, index) => `${index ? 'height' : 'width'}="${size}"`)
  })
  const isRoute = !isImage && !options.some(([, name]) => name === 'ignore')
  const plain = isRoute ? plainUrl(url, file, routes) : url
  if (plain === url && options.length === 0) return undefined
  return {
    url: plain,
    title: title.replace(OPTION, '').trim(),
    after: attributes.length > 0 ? `{${attributes.join(' ')}}` : '',
  }
}
