import { cut, split } from './expressions.js'
import { logicalLines, type PythonToken } from './tokens.js'

export interface PythonStatement {
  /** Of a block, up to its colon. */
  tokens: PythonToken[]
  line: number
  endLine: number
  body: PythonStatement[]
}

export type OnFault = (line: number, reason: string) => void

/** As in Python itself. */
const MAX_DEPTH = 100
const MAX_FAULTS = 20
const OPENS_BLOCK = /^(?:async|class|def|elif|else|except|finally|for|if|try|while|with)$/
const SOFT_KEYWORD = /^(?:case|lazy|match|type)$/

/**
 * The statements of a file, nested by their indentation. Expressions are not parsed, so new syntax within one does no
 * harm. A faulty statement is reported and left out, with its block.
 */
export function parseStatements(text: string, onFault: OnFault): PythonStatement[] {
  const top: PythonStatement[] = []
  const blocks: { indent: number; body: PythonStatement[]; owner?: PythonStatement }[] = [{ indent: 0, body: top }]
  let opener: PythonStatement | undefined
  let [faults, skipsBeyond] = [0, Infinity]

  for (const { tokens, indent, endLine, fault: inTokens } of logicalLines(text)) {
    if (indent > skipsBeyond) continue
    const line = tokens[0]!.line
    if (opener && indent > blocks.at(-1)!.indent && blocks.length <= MAX_DEPTH) {
      blocks.push({ indent, body: opener.body, owner: opener })
    }
    while (indent < blocks.at(-1)!.indent) blocks.pop()
    const block = blocks.at(-1)!
    const fault = inTokens ?? (indent === block.indent ? faultIn(tokens) : 'its indentation matches no block')
    opener = undefined
    skipsBeyond = fault ? block.indent : Infinity
    if (fault) {
      if (++faults > MAX_FAULTS) return (onFault(line, 'there are too many syntax errors to continue'), top)
      onFault(line, fault)
      continue
    }
    for (const statement of statementsOf(tokens, endLine)) block.body.push(statement)
    if (tokens.at(-1)!.text === ':') opener = block.body.at(-1)
    for (const { owner } of blocks) if (owner) owner.endLine = endLine
  }
  return top
}

function statementsOf(tokens: PythonToken[], endLine: number): PythonStatement[] {
  const statement = (own: PythonToken[], body: PythonStatement[] = []): PythonStatement => {
    return { tokens: own, line: (own[0] ?? tokens[0]!).line, endLine, body }
  }
  const simple = (rest: PythonToken[]): PythonStatement[] => split(rest, ';').map((own) => statement(own))
  if (tokens.at(-1)!.text === ':') return [statement(tokens.slice(0, -1))]
  if (!OPENS_BLOCK.test(tokens[0]!.text)) return simple(tokens)
  const [header, rest = []] = cut(tokens, ':')
  return [statement(header, simple(rest))]
}

function faultIn(tokens: PythonToken[]): string | undefined {
  const first = tokens[0]!.text
  if (OPENS_BLOCK.test(first) && !cut(tokens, ':')[1]) return `"${first}" has no colon`
  const isValue = ({ kind }: PythonToken): boolean => kind === 'name' || kind === 'number' || kind === 'string'
  const stray = tokens.find((token, index) => {
    const before = tokens[index - 1]
    if (!before || (index === 1 && SOFT_KEYWORD.test(first))) return false
    if (before.text === '=') return token.text === '='
    return isValue(before) && isValue(token) && (before.kind !== 'string' || token.kind !== 'string')
  })
  if (stray) return `${stray.kind === 'string' ? 'a string' : `"${stray.text}"`} is not expected here`
  return tokens.at(-1)!.text === '=' ? '"=" has no value' : undefined
}
