import type { PageFacts } from '../../config/conventions.js'
import { withoutCode } from '../../markdown/fences.js'
import type { Problems } from '../../problems/problems.js'

const DIRECTIVE = /(?<![\w:\\])::?[a-z][\w-]{0,50}(?=\[|\{[\w#.])/gi

/** Tells of `:name[text]` and `::name{id=1}`, which one of the site's plugins may have rendered. */
export function warnOfDirectives({ body, bodyLine, realFile }: PageFacts, problems: Problems): void {
  if (body.search(DIRECTIVE) < 0) return
  for (const [index, row] of withoutCode(body).split('\n').entries()) {
    for (const name of row.match(DIRECTIVE) ?? []) {
      const message = `the directive "${name}" needs a plugin, so it stays as text`
      const fix = 'Write Markdown or a shortcode instead. If it is meant as text, put a backslash before it.'
      problems.warnOnce(message, { file: realFile, line: bodyLine + index }, message, fix)
    }
  }
}
