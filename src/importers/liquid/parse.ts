import { type Liquid, Parser, type Template, type TopLevelToken, TypeGuards } from 'liquidjs'
import { withoutLaxSyntax } from './lax.js'
import { isOverLimit, MAX_BLOCK_DEPTH, MAX_FAULTS, MAX_TAGS, overLimit } from './limits.js'
import type { SourceLine } from './mapped-output.js'

export interface ParseHooks {
  /** The template for a tag that is not liquidjs's own. `readBody` takes the tokens up to its end tag. */
  ownTag: (token: TopLevelToken, place: SourceLine, readBody: () => Template[]) => Template | undefined
  /** What stands in for a token that cannot be parsed. */
  faulty: (token: TopLevelToken, place: SourceLine, error: unknown) => Template
  /** Gets every template, at any depth. */
  wrap: (template: Template, place: SourceLine) => Template
}

/** Parses a text that starts at `start`. It throws only if a block is broken, or past a limit. */
export function parseLiquid(liquid: Liquid, written: string, start: SourceLine, hooks: ParseHooks): Template[] {
  if ((written.match(/\{[{%]/g)?.length ?? 0) > MAX_TAGS) throw overLimit('tag')
  const text = withoutLaxSyntax(written)
  const parser = new Parser(liquid)
  const parseToken = parser.parseToken.bind(parser)
  let [offset, line, depth, faults] = [0, start.line, 0, 0]

  function readBody(token: TopLevelToken, rest: TopLevelToken[]): Template[] {
    const closer = `end${TypeGuards.isTagToken(token) ? token.name : ''}`
    const end = rest.findIndex((other) => TypeGuards.isTagToken(other) && other.name === closer)
    if (end < 0) throw new Error(`it has no {% ${closer} %}`)
    return parser.parseTokens(rest.splice(0, end + 1).slice(0, -1))
  }

  /** Plugins' tags and shortcodes may be many, and the library's error for each would read the whole text. */
  function foreseenFault(token: TopLevelToken, place: SourceLine): Template | undefined {
    if (TypeGuards.isTagToken(token) && !liquid.tags[token.name])
      return hooks.faulty(token, place, `tag "${token.name}" not found`)
    return TypeGuards.isOutputToken(token) && /^[<%]/.test(token.content)
      ? hooks.faulty(token, place, 'a shortcode')
      : undefined
  }

  // Blocks parse their content through this method too, so it sees every token, in order.
  parser.parseToken = (token, rest) => {
    const begin = token.begin + (TypeGuards.isHTMLToken(token) ? token.trimLeft : 0)
    for (; offset < begin; offset++) if (text[offset] === '\n') line++
    const place = { file: start.file, line }
    const tokensLeft = rest.length
    if (++depth > MAX_BLOCK_DEPTH) throw overLimit('nesting')
    let template: Template
    try {
      template =
        hooks.ownTag(token, place, () => readBody(token, rest)) ??
        foreseenFault(token, place) ??
        parseToken(token, rest)
    } catch (error) {
      // A broken block has taken the tokens after it with it.
      if (isOverLimit(error) || rest.length < tokensLeft) throw error
      if (++faults > MAX_FAULTS) throw overLimit('syntax error')
      template = hooks.faulty(token, place, error)
    }
    depth--
    return hooks.wrap(template, place) as ReturnType<Parser['parseToken']>
  }
  return parser.parse(text)
}
