import type { Page } from '../content/page.js'
import type { Resolved } from '../links/links.js'
import { scanHtml } from '../markdown/raw-html.js'
import type { UrlSlot, Part, ShortcodeCall } from '../markdown/rendered.js'
import { UserError } from '../problems/problems.js'
import { pageData } from './data/page-data.js'
import { shortcodeData } from './data/shortcode-data.js'
import { filledPieces, type Filling, fillParts, type Format } from './fill.js'
import { shortcodeMarkdown } from './plain-markdown.js'
import type { Body, SiteView } from './view.js'

export function makeBody(site: SiteView, page: Page): Body {
  const rendered = site.renderedOf(page)
  if (!rendered) return generatedBody(site, page)

  const { links, strings, problems, config } = site
  const assets = new Set<string>()
  const ids: string[] = []
  // The Markdown copy has the same URLs as the HTML.
  const known = new Map<string, { slot: UrlSlot; resolved: Resolved }>()
  const filling: Filling = { links, page, strings, resolve, expand }

  function resolve(slot: UrlSlot): Resolved {
    const earlier = known.get(slot.written)
    const isSame =
      earlier?.slot.file === slot.file && earlier.slot.line === slot.line && earlier.slot.kind === slot.kind
    const resolved = isSame ? earlier.resolved : links.resolve(slot, page)
    if (!isSame) known.set(slot.written, { slot, resolved })
    if (resolved.asset) assets.add(resolved.asset.path)
    return resolved
  }

  function expand(call: ShortcodeCall, format: Format): string {
    const inner = fillParts(call.inner, format, filling)
    const plain = format === 'markdown' && shortcodeMarkdown({ site, page }, call, inner.trim(), resolve)
    if (typeof plain === 'string') return plain
    const output = problems.attempt(() => runShortcode(site, page, call, inner)) ?? ''
    // The inner part's URLs are resolved already; those that the template wrote are not.
    const pieces = (inner ? output.split(inner) : [output]).map((piece) => {
      const scanned = scanHtml(piece, call)
      ids.push(...scanned.ids)
      return fillParts(
        scanned.parts.map((part) => asWrittenInCall(part, call, config.basePath)),
        format,
        filling,
      )
    })
    return pieces.join(inner).trim()
  }

  // Most pieces are the rendering's own. Kept joined, they would be a second copy of the whole site.
  const pieces = filledPieces(rendered.html, 'html', filling)
  return {
    html: () => pieces.join(''),
    markdown: () => fillParts(rendered.markdown, 'markdown', filling),
    assets: [...assets],
    ids,
  }
}

function asWrittenInCall(part: Part, { line }: ShortcodeCall, basePath: string): Part {
  if (typeof part === 'string' || part.type !== 'url') return part
  return {
    ...part,
    line,
    written: part.written.startsWith(`${basePath}/`) ? part.written.slice(basePath.length) : part.written,
  }
}

function runShortcode(site: SiteView, page: Page, call: ShortcodeCall, inner: string): string {
  try {
    return site.layouts.runShortcode(call.name, shortcodeData({ site, page, call, inner }))
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    const { file = '', line, message, fix } = error.problem
    const template = file.slice(file.lastIndexOf('/') + 1)
    throw new UserError(`shortcode "${call.name}" fails at ${template}:${line}: ${message}`, { ...call, fix })
  }
}

function generatedBody(site: SiteView, page: Page): Body {
  const html = site.layouts.plain.runGenerated(page.generated ?? '', pageData({ site, page }))
  return { html: () => html, markdown: () => '', assets: [], ids: [] }
}
