import type { PageFacts } from '../../config/conventions.js'
import { own } from '../../formats/document.js'
import { isGitBookTag } from '../../markdown/dialects/gitbook.js'
import { withoutCode } from '../../markdown/fences.js'
import { applyEdits } from '../../markdown/source.js'
import type { Problems } from '../../problems/problems.js'
import type { Setting } from '../setting.js'

const COLOURED = /<mark style="color: ?\$?([a-z]+);?">/g
const THEME_COLOURS: Record<string, string> = {
  primary: 'var(--primary)',
  info: 'blue',
  success: 'green',
  warning: 'orange',
  danger: 'red',
}

/** GitBook's `<mark>` with a colour only tints its text. A mix with the text's own colour stays readable in the dark. */
export function withTints(body: string): string {
  if (!body.includes('<mark style')) return body
  const edits = [...withoutCode(body).matchAll(COLOURED)].map(({ 0: tag, 1: name = '', index }) => {
    const style = `background:none;padding:0;color:color-mix(in oklab,${own(THEME_COLOURS, name) ?? name} 50%,var(--foreground))`
    return { start: index, end: index + tag.length, text: `<mark style="${style}">` }
  })
  return applyEdits(body, edits)
}

/** Tells of the blocks of integrations and plugins, which stay as text. */
export function warnOfUnknownTags({ body, bodyLine, realFile }: PageFacts, problems: Problems): void {
  if (!body.includes('{%')) return
  for (const [index, row] of withoutCode(body).split('\n').entries()) {
    const name = /^\s*\{%-? *(?!end|else|include "[./]*\.gitbook)([@\w/-]+)/.exec(row)?.[1]
    if (name === undefined || isGitBookTag(name)) continue
    const message = `the block "${name}" is unknown, so it stays as text`
    problems.warnOnce(
      message,
      { file: realFile, line: bodyLine + index },
      message,
      'Write Markdown or a shortcode instead.',
    )
  }
}

/** `{{ book.version }}` */
export function withVariables(body: string, variables: Setting): string {
  return body.replace(/\{\{ *book\.([\w.]+) *\}\}/g, (written, path: string) => {
    return variables.get(...path.split('.')).text?.replaceAll('\n', ' ') ?? written
  })
}
