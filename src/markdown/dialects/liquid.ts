import { fenceFor, FenceTracker } from '../fences.js'
import type { Dialect } from '../parser/rules.js'
import { SourceText } from '../source.js'

const BASE = /^(?:\{\{ *site\.(?:baseurl|url|github\.url) *\}\})+/
const FILE = /^\{% *link +([^\s%]+) *%\}|^\{\{ *["']([^"'\n]*)["'] *\| *(?:relative|absolute)_url *\}\}/

/** Jekyll's ways to say "from the site's root", as the path that they mean; and the length of what was replaced. */
function readLiquid(written: string): { path: string; length: number } | undefined {
  if (!written.startsWith('{')) return undefined
  const base = BASE.exec(written)?.[0] ?? ''
  const [tag = '', linked, filtered] = FILE.exec(written.slice(base.length)) ?? []
  const file = linked ?? filtered
  const length = base.length + tag.length
  const hasSlash = (file ?? written.slice(length)).startsWith('/')
  return length > 0 ? { path: (hasSlash ? '' : '/') + (file ?? ''), length } : undefined
}

export function withoutLiquid(written: string): string {
  const tags = readLiquid(written)
  return tags ? tags.path + written.slice(tags.length) : written
}

function highlightsToFences(text: string): string {
  const lines = text.split('\n')
  const fences = new FenceTracker()
  let opening: { index: number; indent: string; info: string } | undefined
  lines.forEach((line, index) => {
    if (!opening) {
      const [, indent = '', info] =
        (fences.read(line) === 'prose' && /^( *)\{% *highlight ([^%`]+)%\}\s*$/.exec(line)) || []
      if (info) opening = { index, indent, info: info.trim() }
    } else if (/^ *\{% *endhighlight *%\}\s*$/.test(line)) {
      const fence = opening.indent + fenceFor(lines.slice(opening.index + 1, index))
      lines[opening.index] = fence + opening.info
      lines[index] = fence
      opening = undefined
    }
  })
  return lines.join('\n')
}

/** The tags of Jekyll that stand for Markdown: URLs from the site's root, and `{% highlight %}`. Others are text. */
export const liquid: Dialect = {
  prepare(page) {
    const { text, origin } = page.source
    if (text.includes('endhighlight')) page.source = new SourceText(highlightsToFences(text), origin)
  },
  rules({ helpers }) {
    // Their spaces would end a link's URL.
    const parse = helpers.parseLinkDestination
    helpers.parseLinkDestination = (text, start, max) => {
      const tags = text[start] === '{' && readLiquid(text.slice(start, Math.min(max, start + 1000)))
      if (!tags) return parse(text, start, max)
      const rest = parse(text, start + tags.length, max)
      return { ok: true, pos: rest.ok ? rest.pos : start + tags.length, str: tags.path + rest.str }
    }
  },
}
