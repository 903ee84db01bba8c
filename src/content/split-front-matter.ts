import matter from 'gray-matter'
import { lineAt } from '../files/text.js'
import { type DataDocument, isFields } from '../formats/document.js'
import { parseToml } from '../formats/toml.js'
import { parseYaml } from '../formats/yaml.js'
import { UserError } from '../problems/problems.js'

export interface SplitPage {
  document?: DataDocument
  body: string
  bodyLine: number
}

const OPENING = /^(?<blank>(?:[ \t]*\n)*)(?<fence>---|\+\+\+)[ \t]*(?:(?<language>[a-z]+)[ \t]*)?\n/i
/** Jekyll and Pandoc also take three dots for the closing line. */
const CLOSING_LINE = /^(?:-{3,}$|\.\.\.$|---)/m
const DATA_LANGUAGE = /^(ya?ml|json|toml|)$/
const CODE_LANGUAGE = /^(js|javascript|coffee|coffeescript|cson)$/
const FIELD_FIRST = /^(?:[ \t]*(?:#.*)?\n)*[ \t]*(?:\{\s*"|["']?(?<key>[\p{L}\w$@.-]+)["']?[ \t]*[:=](?!\/\/))/u
const USUAL_FIELD = /^[ \t]*(title|description|draft|layout|date)[^\S\n]*[:=：]/m
const PARAGRAPH = /\n\n[^\s#-][^:=\n]*\n/
const ONLY_COMMENTS = /^(#.*\n\s*)*$/
/** gray-matter's time grows with the square of a run of blank lines, so it gets a noncharacter for their breaks. */
const BREAK_BEFORE_BLANK_LINES = /\n(?=(?:[^\S\n]*\n){4})/g
const MASK = '\uFDD0'

export function splitFrontMatter(text: string, file: string): SplitPage {
  const opening = OPENING.exec(text)
  const whole = { body: text, bodyLine: 1 }
  if (!opening) return whole

  const { blank = '', fence = '' } = opening.groups ?? {}
  const language = opening.groups?.language?.toLowerCase() ?? ''
  if (!DATA_LANGUAGE.test(language) && !CODE_LANGUAGE.test(language)) return whole
  const line = lineAt(text, blank.length)
  const rest = text.slice(opening[0].length)
  const plainRest = `\n${fence === '---' ? rest.replace(CLOSING_LINE, fence) : rest}`.replace(
    BREAK_BEFORE_BLANK_LINES,
    MASK,
  )

  /** Undefined for the prose of a page that opens with a rule. */
  function blockOf(raw: string): string | undefined {
    const [block, isClosed] = [`${raw.slice(1).replaceAll(MASK, '\n')}\n`, raw.length < plainRest.length]
    if (!holdsFields(block, isClosed)) return undefined
    if (isClosed) return block
    throw new UserError('the front matter is never closed', { file, line, fix: `End it with a ${fence} line.` })
  }
  const reading = (parse: typeof parseYaml) => (raw: string) => {
    const block = blockOf(raw)
    return { document: block && requireFields(parse(block, { file, firstLine: line + 1 }), file, line + 1) }
  }
  const refuse = (): never => {
    throw new UserError('front matter is never run as code', {
      file,
      line,
      fix: 'Write it as YAML, between --- lines.',
    })
  }

  // Every engine is ours: gray-matter's own for JavaScript would evaluate the block.
  const yaml = reading(fence === '+++' ? parseToml : parseYaml)
  const engines = { yaml, json: yaml, toml: reading(parseToml), javascript: refuse, coffee: refuse }
  const parts = matter(`${fence}${language}\n${plainRest.slice(1)}`, { delimiters: fence, engines })
  const { document } = parts.data as { document?: DataDocument }
  // No engine is called for a block that is empty but for comments.
  if (!document && blockOf(parts.matter) === undefined) return whole
  const bodyStart = text.length - parts.content.length
  return { document, body: text.slice(bodyStart), bodyLine: lineAt(text, bodyStart) }
}

function requireFields(document: DataDocument, file: string, line: number): DataDocument {
  if (document.data === null || isFields(document.data)) return document
  const fix =
    'Write each field as "name: value", with a space after the colon, which is an ASCII one. TOML goes between +++ lines.'
  throw new UserError('the front matter is not a set of fields', { file, line, fix })
}

/** Tells front matter, even if it is faulty, from the prose of a page that opens with a rule. */
function holdsFields(block: string, isClosed: boolean): boolean {
  const first = FIELD_FIRST.exec(block)
  const startsLikeProse = /^\p{Lu}/u.test(first?.groups?.key ?? '')
  if (!isClosed) return first !== null && !startsLikeProse && /^\S/.test(block) && !block.startsWith('#')
  if (block.trim() === '' || ONLY_COMMENTS.test(block)) return !/\S\n\n$/.test(block)
  if (first && !startsLikeProse) return true
  if (first) return !/^(\s*\n|#.*\n\n)/.test(block) && !PARAGRAPH.test(block)
  return USUAL_FIELD.test(block) && !/^(```|~~~)/m.test(block)
}
