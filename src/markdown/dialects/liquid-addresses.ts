import type { Dialect } from '../parser/rules.js'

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
  const liquid = readLiquid(written)
  return liquid ? liquid.path + written.slice(liquid.length) : written
}

/** `[text]({{ site.baseurl }}/page)` and `[text]({% link page.md %})`, whose spaces would end a link's address. */
export const liquidAddresses: Dialect = {
  rules({ helpers }) {
    const parse = helpers.parseLinkDestination
    helpers.parseLinkDestination = (text, start, max) => {
      const liquid = text[start] === '{' && readLiquid(text.slice(start, Math.min(max, start + 1000)))
      if (!liquid) return parse(text, start, max)
      const rest = parse(text, start + liquid.length, max)
      return { ok: true, pos: rest.ok ? rest.pos : start + liquid.length, str: liquid.path + rest.str }
    }
  },
}
