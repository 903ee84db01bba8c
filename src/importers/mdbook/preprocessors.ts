import type { PageEdit, PageFacts } from '../../config/conventions.js'
import { FenceTracker, withoutCodeSpans } from '../../markdown/fences.js'
import type { Problems } from '../../problems/problems.js'
import type { Setting } from '../setting.js'

const HELPER = /(?<!\\)\{\{ ?#(?!(?:include|rustdoc_include|playground|title) )([\w-]+)/
const ADMONISH = /^([ \t>]*)(?:`{3,}|~{3,}) *admonish\b[ ,]*(?:([a-z]+)(?![\w=]))?(.*)$/

/** Rewrites the markup of well-known preprocessors as our own, line for line, and reports that of others. */
export function preprocess(page: PageFacts, preprocessors: Setting, problems: Problems): PageEdit | undefined {
  if (!/admonish|<!-- toc -->|\{\{ ?#/.test(page.body)) return undefined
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
    return has('toc') && line.trim() === '<!-- toc -->' ? '[[toc]]' : line
  })
  return { file: page.file, body: lines.join('\n') }
}
