import matter from 'gray-matter'
import { lineAt } from '../files/text.js'
import type { ParseData } from '../formats/document.js'
import { parseJson } from '../formats/json.js'
import { parseToml } from '../formats/toml.js'
import { parseYaml } from '../formats/yaml.js'
import { Problems, UserError } from '../problems/problems.js'
import { type BlockReading, PARAGRAPH, readBlock, readInvalidBlock } from './front-matter-block.js'
import { checkStrayFrontMatter } from './stray-front-matter.js'

export interface SplitPage extends Omit<BlockReading, 'length'> {
  body: string
  bodyLine: number
}

const OPENING = /^(?<blank>(?:[ \t]*\n)*)(?<fence>---|\+\+\+)[ \t]*(?:(?<language>[a-z]+)[ \t]*)?\n/i
/** Three dots also close it, as they end a YAML document. */
const CLOSING_LINE = /^(?:-{3,}$|\.\.\.$|---)/m
const DATA_LANGUAGE = /^(ya?ml|json|toml|)$/
const CODE_LANGUAGE = /^(js|javascript|coffee|coffeescript|cson)$/
const FIELD_FIRST = /^(?:[ \t]*(?:#.*)?\n)*[ \t]*(?:\{\s*"|["']?(?<key>[\p{L}\w$@.-]+)["']?[ \t]*[:=](?!\/\/))/u
const USUAL_FIELD = /^[ \t]*(title|description|draft|layout|date)[^\S\n]*[:=：]/m
const ONLY_COMMENTS = /^(#.*\n\s*)*$/
/** gray-matter's time grows with the square of a run of blank lines, so it gets a noncharacter for their breaks. */
const BREAK_BEFORE_BLANK_LINES = /\n(?=(?:[^\S\n]*\n){4})/g
const MASK = '\uFDD0'

/** Throws only for front matter that is code. */
export function splitFrontMatter(text: string, file: string, problems = new Problems()): SplitPage {
  const opening = OPENING.exec(text)
  const whole = (): SplitPage => ({ body: text, bodyLine: 1, mayBeDraft: checkStrayFrontMatter(text, file, problems) })
  if (!opening) return whole()

  const { blank = '', fence = '' } = opening.groups ?? {}
  const language = opening.groups?.language?.toLowerCase() ?? ''
  if (!DATA_LANGUAGE.test(language) && !CODE_LANGUAGE.test(language)) return whole()
  const line = lineAt(text, blank.length)
  const source = { file, firstLine: line + 1 }
  // gray-matter copies all that it is given, so it gets nothing past the closing line.
  const closing = text.indexOf(`\n${fence}`, opening[0].length - 1)
  const end = (closing >= 0 && text.indexOf('\n', closing + 1) + 1) || text.length
  const rest = text.slice(opening[0].length, end)
  const plainRest = `\n${fence === '---' ? rest.replace(CLOSING_LINE, fence) : rest}`.replace(
    BREAK_BEFORE_BLANK_LINES,
    MASK,
  )

  const blockOf = (raw: string): string => `${raw.slice(1).replaceAll(MASK, '\n')}\n`
  const isClosed = (raw: string): boolean => raw.length < plainRest.length
  const engine = (parse: ParseData) => (raw: string) => {
    if (!holdsFields(blockOf(raw), isClosed(raw))) return {}
    if (isClosed(raw)) return readBlock(blockOf(raw), source, parse, problems)
    const unclosed = new UserError('the front matter is never closed', {
      file,
      line,
      fix: `End it with a ${fence} line.`,
    })
    return readInvalidBlock(blockOf(raw), source, parse, unclosed.problem, false)
  }
  const refuse = (): never => {
    const fix = 'Write it as YAML, between --- lines.'
    throw new UserError('front matter is never run as code', { file, line, fix })
  }

  // Every engine is ours: gray-matter's own for JavaScript would evaluate the block.
  const engines = {
    yaml: engine(fence === '+++' ? parseToml : parseYaml),
    json: engine((block) => parseJson(block, source, problems)),
    toml: engine(parseToml),
    javascript: refuse,
    coffee: refuse,
  }
  const parts = matter(`${fence}${language}\n${plainRest.slice(1)}`, { delimiters: fence, engines })
  const { length, ...reading } = parts.data as BlockReading
  // No engine is called for a block that is empty but for comments.
  if (!reading.document && !holdsFields(blockOf(parts.matter), isClosed(parts.matter))) return whole()
  const bodyStart = length === undefined ? end - parts.content.length : opening[0].length + length
  return { ...reading, body: text.slice(bodyStart), bodyLine: lineAt(text, bodyStart) }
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
