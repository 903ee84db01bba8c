import { excerpt, placed, suggest } from '../faults.js'
import { MAX_NESTING } from '../limits.js'
import type { Lexer, TemplateToken } from './lexer.js'
import { parseNumber } from './numbers.js'
import { parseQuoted } from './quoted.js'
import type { Scope } from './scope.js'
import type { PipelineCommand, Operand, Pipeline, Term } from './tree.js'

/** Where the parser stands. */
export interface Position {
  lexer: Lexer
  functions: ReadonlyMap<string, unknown>
  scope: Scope
  nesting: number
}

const KEYWORDS = new Set(['block', 'break', 'continue', 'define', 'else', 'end', 'if', 'range', 'template', 'with'])
const CONSTANTS = new Set<Term['type']>(['literal', 'nil', 'dot'])
const COMPARE = 'Compare with eq, ne, lt, le, gt or ge, as in eq .A "b". An action ends with }}.'
const FIXES = new Map([
  ['}', 'An action ends with }}.'],
  ['<', COMPARE],
  ['/', 'A comment starts with {{/* or {{- /*, with no other space.'],
  ['=', COMPARE],
  ['>', COMPARE],
  ['!', 'Write not .A, or ne .A "b".'],
  ['&', 'Write and .A .B.'],
  ['|', 'A pipe needs a value before it. For either of two values, write or .A .B.'],
  [',', 'Separate arguments with spaces.'],
  [')', 'No ( comes before it.'],
  ['define', 'A {{ define }} cannot be inside another block.'],
])

export function deeper<At extends Position>(at: At): At {
  if (at.nesting < MAX_NESTING) return { ...at, nesting: at.nesting + 1 }
  throw at.lexer.fault(`blocks and parentheses are more than ${MAX_NESTING} levels deep`)
}

/** Reads a pipeline and the `}}` or `)` after it. `owner` is the keyword or bracket that it belongs to. */
export function parsePipeline(at: Position, owner: string): Pipeline {
  const { lexer } = at
  const { place } = lexer.peek()
  const declaration = parseDeclaration(at, owner)
  const commands: PipelineCommand[] = []
  while (!endsPipeline(lexer.peek())) commands.push(parseCommand(at))

  const closer = lexer.next()
  if (owner === '(' && closer.type === 'close') throw lexer.fault('a ( is never closed', 'Add ) before }}.')
  if (owner !== '(' && closer.type !== 'close') throw unexpected(lexer, closer)
  if (commands.length === 0) {
    const fix = owner === 'block' ? 'Pass it the data, as in {{ block "name" . }}.' : undefined
    throw lexer.fault(`a value is missing after "${owner}"`, fix)
  }
  const stuck = commands.slice(1).find(({ head }) => CONSTANTS.has(head.term.type) && head.fields.length === 0)
  if (stuck) throw lexer.fault(`cannot pipe into ${excerpt(stuck.head.text)}`, 'Put a function after the |.')
  return { ...declaration, commands, place }
}

function parseDeclaration({ lexer, scope }: Position, owner: string): Pick<Pipeline, 'variables' | 'assigns'> {
  const variables: string[] = []
  while (lexer.peek().type === 'variable' && [':=', '=', ','].includes(lexer.peek(1).text)) {
    const name = lexer.next().text
    const sign = lexer.next().text
    variables.push(name)
    scope.declare(name)
    if (sign !== ',') return { variables, assigns: sign === '=' }
    if (owner !== 'range' || variables.length > 1) {
      throw lexer.fault('too many variables', 'A range sets one or two, any other action one.')
    }
  }
  if (variables.length > 0) throw lexer.fault('the range lacks its :=', 'Write {{ range $index, $item := .List }}.')
  return { variables, assigns: false }
}

function parseCommand(at: Position): PipelineCommand {
  const command: PipelineCommand = { head: parseOperand(at), args: [] }
  for (let token = at.lexer.peek(); !endsPipeline(token); token = at.lexer.peek()) {
    if (token.text === '|') {
      at.lexer.next()
      break
    }
    if (!token.spaced) throw unexpected(at.lexer, token)
    command.args.push(parseOperand(at))
  }
  return command
}

function parseOperand(at: Position): Operand {
  const { lexer } = at
  const token = lexer.next()
  const term = parseTerm(at, token)
  const fields = token.type === 'field' && token.text !== '.' ? [token.text.slice(1)] : []
  for (let next = lexer.peek(); next.type === 'field' && next.text !== '.' && !next.spaced; next = lexer.peek()) {
    if (CONSTANTS.has(term.type) && fields.length === 0) throw unexpected(lexer, next)
    fields.push(lexer.next().text.slice(1))
  }
  return { term, fields, text: term.type === 'group' ? '(…)' : token.text, place: token.place }
}

function parseTerm(at: Position, token: TemplateToken): Term {
  const { type, text } = token
  if (type === 'field') return { type: 'dot' }
  if (type === 'number' || type === 'quoted') return { type: 'literal', value: literalValue(token) }
  if (type === 'word' && !KEYWORDS.has(text)) return parseWord(at, text)
  if (text === '(') return { type: 'group', pipeline: parsePipeline(deeper(at), '(') }
  if (type !== 'variable') throw unexpected(at.lexer, token)
  if (at.scope.slotOf(text) !== undefined) return { type: 'variable', name: text }
  // Short names, such as $a and $b, are all close to each other.
  const near = text.length > 3 ? suggest(text, at.scope.names()) : undefined
  const rule = 'A variable lasts from its := to the {{ end }} of its block, and other templates do not see it.'
  throw at.lexer.fault(`no variable ${excerpt(text)}`, near ?? rule)
}

function parseWord({ lexer, functions }: Position, word: string): Term {
  if (word === 'nil') return { type: 'nil' }
  if (word === 'true' || word === 'false') return { type: 'literal', value: word === 'true' }
  if (functions.has(word)) return { type: 'function', name: word }
  const names = [...functions.keys()].sort()
  const fix = /^\p{Lu}/u.test(word) ? `A field starts with a dot: .${word}.` : `The functions are ${names.join(', ')}.`
  throw lexer.fault(`no function ${excerpt(word)}`, suggest(word, [...names, ...KEYWORDS]) ?? fix)
}

export function literalValue({ type, text, place }: TemplateToken): unknown {
  try {
    return type === 'number' ? parseNumber(text) : parseQuoted(text)
  } catch (error) {
    throw placed(error, place)
  }
}

function endsPipeline({ type, text }: TemplateToken): boolean {
  return type === 'close' || text === ')'
}

function unexpected(lexer: Lexer, token: TemplateToken): Error {
  return lexer.unexpected(token, FIXES.get(token.text))
}
