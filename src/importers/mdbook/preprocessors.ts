import type { PageEdit, PageFacts } from '../../config/conventions.js'
import { FenceTracker, withoutCodeSpans } from '../../markdown/fences.js'
import { iconFromSet } from '../../markdown/icon-sets.js'
import type { Problems } from '../../problems/problems.js'
import type { Setting } from '../setting.js'

const HELPER = /(?<!\\)\{\{ ?#(?!(?:include|rustdoc_include|playground|title) )([\w-]+)/
const ICON = /<i class="fa[\w-]* fa-([\w-]+)[^"<>]*"><\/i>/g
const ADMONISH = /^([ \t>]*)(?:`{3,}|~{3,}) *admonish\b[ ,]*(?:([a-z]+)(?![\w=]))?(.*)$/

/** Rewrites the markup of well-known preprocessors as our own, line for line, and reports that of others. */
export function preprocess(page: PageFacts, preprocessors: Setting, problems: Problems): PageEdit | undefined {
  if (!/admonish|class="(?:warning|fa)|<!-- toc -->|\{\{ ?#/.test(page.body)) return undefined
  const has = (name: string): boolean => preprocessors.get(name).value !== undefined
  const fences = new FenceTracker()
  let isInCallout = false
  const lines = page.body.split('\n').map((line, index) => {
    const kind = fences.read(line)
    const [opening, indent = '', word = 'note', options = ''] =
      (kind === 'opening' && has('admonish') && ADMONISH.exec(line)) || []
    if (opening) {
      isInCallout = true
      const title = /(?:title=|^ *)"(.*?)(?<!\\)"/.exec(options)?.[1] ?? ''
      return `${indent}:::: ${options.includes('collapsible=true') ? `details ${title || word}` : `${word} ${title}`}`
    }
    if (kind === 'closing' && isInCallout) {
      isInCallout = false
      return line.replace(/[`~]+/, '::::')
    }
    if (kind !== 'prose') return line
    const helper = HELPER.exec(withoutCodeSpans(line))?.[1]
    if (helper) {
      const [place, message] = [{ file: page.realFile, line: page.bodyLine + index }, `"{{#${helper}}}" stays as text`]
      problems.warnOnce(message, place, message, 'A build runs no preprocessor: write Markdown or a shortcode instead.')
    }
    return has('toc') && line.trim() === '<!-- toc -->' ? '[[toc]]' : withOwnStyles(line)
  })
  return { file: page.file, body: lines.join('\n') }
}

/** mdBook's theme styles a warning, and has Font Awesome. */
function withOwnStyles(line: string): string {
  if (line.startsWith('<div class="warning">'))
    return line.replace('"warning"', '"callout callout-warning" role="note"')
  const prose = withoutCodeSpans(line)
  return line.replace(ICON, (written, name: string, at: number) => {
    const icon = ['solid', 'brands'].map((set) => `fontawesome-${set}-${name}`).find(iconFromSet)
    // Within a block of HTML, the name would stay text.
    return icon && prose[at] === '<' && !/^\s*<(?!i )/.test(line) ? `:${icon}:` : written
  })
}
