import { stringValue } from './strings.js'
import { logicalLines, type PythonToken } from './tokens.js'

/** Nothing is evaluated, so an expression stays its tokens. */
export type PythonExpression = PythonToken[]

/** `name(a, b)` or `name[a, b]` */
export interface Application {
  name: string
  items: PythonExpression[]
}

/** With the short names that stubs import it under. */
const LITERAL = /^_?(?:L|Lit|Literal)$/

function depthChange({ kind, text }: PythonToken): number {
  return kind !== 'operator' ? 0 : '([{'.includes(text) ? 1 : ')]}'.includes(text) ? -1 : 0
}

/** The indexes of a token outside all brackets, and outside the parameters of a lambda. */
function indexesOf(tokens: PythonExpression, text: string): number[] {
  const indexes: number[] = []
  let [depth, lambdas] = [0, 0]
  for (const [index, token] of tokens.entries()) {
    depth += depthChange(token)
    if (depth > 0) continue
    if (token.text === 'lambda') lambdas++
    else if (lambdas > 0) lambdas -= token.text === ':' ? 1 : 0
    else if (token.text === text) indexes.push(index)
  }
  return indexes
}

/** The parts between the separators, without empty ones. */
export function split(tokens: PythonExpression, separator: string): PythonExpression[] {
  const ends = [...indexesOf(tokens, separator), tokens.length]
  return ends.map((end, index) => tokens.slice((ends[index - 1] ?? -1) + 1, end)).filter(({ length }) => length > 0)
}

/** What comes before the first separator, and what comes after it. */
export function cut(tokens: PythonExpression, separator: string): [PythonExpression, PythonExpression | undefined] {
  const [index] = indexesOf(tokens, separator)
  return index === undefined ? [tokens, undefined] : [tokens.slice(0, index), tokens.slice(index + 1)]
}

/** If the tokens start with this bracket: what it holds, and what follows it. */
export function takeBracket(
  tokens: PythonExpression,
  bracket: string,
): [inside: PythonExpression | undefined, rest: PythonExpression] {
  if (tokens[0]?.text !== bracket) return [undefined, tokens]
  let depth = 0
  const end = tokens.findIndex((token) => (depth += depthChange(token)) === 0)
  return [tokens.slice(1, end), tokens.slice(end + 1)]
}

/** The name with dots that starts at an index, and the index after it. */
export function dottedName(tokens: PythonExpression, start = 0): { name: string; end: number } {
  if (tokens[start]?.kind !== 'name') return { name: '', end: start }
  let [name, end] = [tokens[start].text, start + 1]
  for (; tokens[end]?.text === '.' && tokens[end + 1]?.kind === 'name'; end += 2) name += `.${tokens[end + 1]!.text}`
  return { name, end }
}

/** Reads a call or a subscript, or a bare name as one without items. The name is the last of a dotted one. */
export function applicationOf(tokens: PythonExpression = []): Application {
  const { name, end } = dottedName(tokens)
  const [inside = [], rest] = takeBracket(tokens.slice(end), tokens[end]?.text === '[' ? '[' : '(')
  return rest.length > 0 ? { name: '', items: [] } : { name: lastName(name), items: split(inside, ',') }
}

export function lastName(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1)
}

export function keywordArgument({ items }: Application, name: string): PythonExpression | undefined {
  return items.find(([first, second]) => first?.text === name && second?.text === '=')?.slice(2)
}

/** A type as a string or a docstring spells it. Undefined if that is not one Python expression. */
export function parseExpression(text: string): PythonExpression | undefined {
  const [line, more] = logicalLines(text.replace(/\s+/g, ' ').trim())
  return line && !more && !line.fault ? line.tokens : undefined
}

/** A type with its forward references out of their quotes. Strings that are values keep theirs. */
export function unquoted(type: PythonExpression): PythonExpression {
  const brackets: { holdsValues: boolean; isAnnotated: boolean }[] = []
  return type.flatMap((token, index) => {
    const [bracket, before] = [brackets.at(-1), type[index - 1]?.text]
    if (depthChange(token) > 0) {
      const isCall = token.text === '(' && type[index - 1]?.kind === 'name'
      const holdsValues = bracket?.holdsValues || isCall || token.text === '{' || LITERAL.test(before ?? '')
      brackets.push({ holdsValues, isAnnotated: before === 'Annotated' })
    } else if (depthChange(token) < 0) brackets.pop()
    else if (token.text === ',' && bracket?.isAnnotated) bracket.holdsValues = true
    const inner = token.kind === 'string' && !bracket?.holdsValues && parseExpression(stringValue(token.text))
    return inner ? unquoted(inner.with(0, { ...inner[0]!, isSpaced: token.isSpaced })) : [token]
  })
}

/** The tokens as they read on one line: no space inside brackets, and no comma left over at the end of one. */
export function onOneLine(tokens: PythonExpression): PythonExpression {
  return tokens.flatMap((token, index) => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]]
    const isOnlyItem = tokens[index - 2]?.text === '(' && tokens[index - 3]?.kind !== 'name'
    if (token.text === ',' && after && depthChange(after) < 0 && after.line > token.line && !isOnlyItem) return []
    return { ...token, isSpaced: token.isSpaced && !!before && depthChange(before) <= 0 && depthChange(token) >= 0 }
  })
}
