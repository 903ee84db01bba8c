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
const END_OF_YAML = /^(?:---|\.\.\.$)/m
const END_OF_TOML = /^\+\+\+/m
const FIELD_FIRST = /^(?:[ \t]*(?:#.*)?\n)*[ \t]*(?:\{\s*"|["']?(?<key>[\p{L}\w$@.-]+)["']?[ \t]*[:=](?!\/\/))/u
const USUAL_FIELD = /^[ \t]*(title|description|draft|layout|date)[^\S\n]*[:=：]/m
const PARAGRAPH = /\n\n[^\s#-][^:=\n]*\n/
const ONLY_COMMENTS = /^(#.*\n\s*)*$/
/** gray-matter's time grows with the square of a run of blank lines, so it gets a noncharacter for their breaks. */
const BREAK_BEFORE_BLANK_LINE = /\n(?=[^\S\n]*\n)/g
const MASK = '\uFDD0'

export function splitFrontMatter(text: string, file: string): SplitPage {
  const opening = OPENING.exec(text)
  const whole = { body: text, bodyLine: 1 }
  if (!opening) return whole

  const { blank = '', fence = '', language = '' } = opening.groups ?? {}
  const line = lineAt(text, blank.length)
  if (/^(js|javascript|coffee|coffeescript|cson)$/i.test(language)) {
    throw new UserError('front matter is never run as code', {
      file,
      line,
      fix: 'Write it as YAML, between --- lines.',
    })
  }
  if (!/^(ya?ml|json|toml|)$/i.test(language)) return whole

  // gray-matter copies all that it is given, so it gets the page only up to the closing line. It gets a plain opening
  // line, so that it cannot choose an engine of its own.
  const rest = text.slice(opening[0].length)
  const closing = (fence === '---' ? END_OF_YAML : END_OF_TOML).exec(rest)
  const head = closing ? rest.slice(0, closing.index) + fence : rest
  const masked = head.replace(BREAK_BEFORE_BLANK_LINE, MASK)
  const parts = matter(`${fence}\n${masked}`, { delimiters: fence, engines: { yaml: () => ({}) } })
  const block = `${parts.matter.slice(1).replaceAll(MASK, '\n')}\n`
  if (!holdsFields(block, closing !== null)) return whole
  if (!closing)
    throw new UserError('the front matter is never closed', { file, line, fix: `End it with a ${fence} line.` })

  const isToml = fence === '+++' || language.toLowerCase() === 'toml'
  const document = (isToml ? parseToml : parseYaml)(block, { file, firstLine: line + 1 })
  if (document.data !== null && !isFields(document.data)) {
    const fix =
      'Write each field as "name: value", with a space after the colon, which is an ASCII one. TOML goes between +++ lines.'
    throw new UserError('the front matter is not a set of fields', { file, line: line + 1, fix })
  }
  const body = rest.slice(closing.index + fence.length).replace(/^-*\n/, '')
  return { document, body, bodyLine: lineAt(text, text.length - body.length) }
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
