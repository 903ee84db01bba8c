import type { Place } from '../../problems/problem.js'
import { excerpt } from '../faults.js'
import { Lexer } from './lexer.js'
import { deeper, literalValue, parsePipeline, type Position } from './pipelines.js'
import { Scope } from './scope.js'
import { type Branch, type Call, type Definition, isBlank, type TemplateNode } from './tree.js'

interface BlockPosition extends Position {
  definitions: Map<string, Definition>
  inRange: boolean
}

/** Nodes, and what ended them. After an `else`, the rest of its action is still to be read. */
interface List {
  nodes: TemplateNode[]
  endedBy: 'end' | 'else' | 'the file'
}

/** The templates in a source: each `define` and `block`, and what is outside them under `name`. */
export function parseSource(
  name: string,
  source: string,
  file: string,
  functions: Position['functions'],
): Map<string, Definition> {
  const lexer = new Lexer(source, file)
  const at: BlockPosition = { lexer, functions, scope: new Scope(), nesting: 0, definitions: new Map(), inRange: false }
  const { nodes, endedBy } = parseList(at)
  if (endedBy !== 'the file') {
    throw lexer.fault(`this {{ ${endedBy} }} belongs to no block`, 'Remove it, or an {{ end }} before it.')
  }
  define(at, name, { body: nodes, place: { file, line: 1 } })
  return at.definitions
}

function parseList(at: BlockPosition): List {
  const { lexer } = at
  const nodes: TemplateNode[] = []
  for (let token = lexer.next(); token.type !== 'end'; token = lexer.next()) {
    if (token.type === 'text') {
      nodes.push({ type: 'text', text: token.text, place: token.place })
      continue
    }
    const { text: word, place } = lexer.peek()
    if (word === 'end' || word === 'else') {
      lexer.next()
      if (word === 'end') expectClose(lexer, 'Write {{ end }} on its own.')
      return { nodes, endedBy: word }
    }
    if (word === 'define' && at.nesting === 0) {
      lexer.next()
      const name = parseName(lexer, word)
      expectClose(lexer, 'Write {{ define "name" }}: the data comes from the caller.')
      parseDefinition(at, word, name, place)
    } else nodes.push(parseAction(at))
  }
  return { nodes, endedBy: 'the file' }
}

function parseAction(at: BlockPosition): TemplateNode {
  const { text: word, place } = at.lexer.peek()
  switch (word) {
    case 'if':
    case 'with':
    case 'range':
      return at.scope.within(() => parseBranch(deeper(at), word))
    case 'template':
    case 'block':
      return parseCall(at, word)
    case 'break':
    case 'continue':
      at.lexer.next()
      expectClose(at.lexer, `Write {{ ${word} }} on its own.`)
      if (!at.inRange) throw at.lexer.fault(`{{ ${word} }} is outside any {{ range }}`)
      return { type: word, place }
    default:
      return { type: 'action', pipeline: parsePipeline(at, '{{'), place }
  }
}

function parseBranch(at: BlockPosition, type: Branch['type']): Branch {
  const { lexer } = at
  const opened = lexer.next().place
  const pipeline = parsePipeline(at, type)
  const body = parseList({ ...at, inRange: at.inRange || type === 'range' })
  const branch: Branch = { type, pipeline, body: body.nodes, otherwise: [], place: pipeline.place }
  if (body.endedBy !== 'else') expectEnd(lexer, body, type, opened)
  else if (type !== 'range' && lexer.peek().text === type) branch.otherwise = [parseAction(at)]
  else {
    expectClose(lexer, `In {{ ${type} }}, write {{ else }}${type === 'range' ? '' : ` or {{ else ${type} … }}`}.`)
    branch.otherwise = expectEnd(lexer, parseList(at), type, opened)
  }
  return branch
}

function parseCall(at: BlockPosition, keyword: 'template' | 'block'): Call {
  const { lexer } = at
  lexer.next()
  const { place } = lexer.peek()
  const name = parseName(lexer, keyword)
  if (keyword === 'template' && lexer.peek().type === 'close') {
    lexer.next()
    return { type: 'template', name, place }
  }
  const pipeline = parsePipeline(at, keyword)
  if (keyword === 'block') parseDefinition(at, keyword, name, place)
  return { type: 'template', name, pipeline, place }
}

function parseDefinition(at: BlockPosition, keyword: string, name: string, place: Place): void {
  const list = parseList({ ...deeper(at), scope: new Scope(), inRange: false })
  define(at, name, { body: expectEnd(at.lexer, list, keyword, place), place })
}

function define({ definitions, lexer }: BlockPosition, name: string, definition: Definition): void {
  const earlier = definitions.get(name)
  if (!earlier || isBlank(earlier)) definitions.set(name, definition)
  else if (!isBlank(definition)) {
    const fix = `Keep only one; the other starts on line ${earlier.place.line}.`
    throw lexer.fault(`the template ${excerpt(name)} is defined twice in this file`, fix)
  }
}

function parseName(lexer: Lexer, keyword: string): string {
  const token = lexer.next()
  const name = token.type === 'quoted' ? literalValue(token) : undefined
  if (typeof name === 'string') return name
  throw lexer.fault(`{{ ${keyword} }} needs a name in double quotes, not ${excerpt(token.text)}`)
}

function expectClose(lexer: Lexer, fix: string): void {
  const token = lexer.next()
  if (token.type !== 'close') throw lexer.unexpected(token, fix)
}

function expectEnd(lexer: Lexer, { nodes, endedBy }: List, keyword: string, opened: Place): TemplateNode[] {
  if (endedBy === 'end') return nodes
  const message = endedBy === 'else' ? 'unexpected {{ else }}' : `the file ends inside {{ ${keyword} }}`
  throw lexer.fault(message, `The {{ ${keyword} }} on line ${opened.line} needs its {{ end }}.`)
}
