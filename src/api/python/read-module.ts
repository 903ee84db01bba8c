import type { Line } from '../../markdown/lines.js'
import { readExports, readImport } from './imports.js'
import { define, type PythonDefinition } from './model.js'
import { docstringOf, readAnnotation, readSignature } from './signatures.js'
import {
  applicationOf,
  cut,
  dottedName,
  type PythonExpression,
  lastName,
  split,
  takeBracket,
} from './syntax/expressions.js'
import { type OnFault, parseStatements, type PythonStatement } from './syntax/statements.js'

const LABELS = new Map(
  Object.entries({
    abstractmethod: 'abstract',
    abstractproperty: 'property',
    cached_property: 'property',
    classmethod: 'classmethod',
    dataclass: 'dataclass',
    deprecated: 'deprecated',
    property: 'property',
    staticmethod: 'staticmethod',
  }),
)
const BRANCH = /^(?:if|try|with|finally)$/
const FALLBACK = /^(?:elif|else|except)$/

/** What a file defines. `path` is the module's dotted name. */
export function readModule(path: string, file: string, text: string, onFault: OnFault): PythonDefinition {
  const module = define('module', lastName(path), undefined, { path, file })
  const parentPackage = /(^|\/)__init__\.pyi?$/.test(file) ? path : path.split('.').slice(0, -1).join('.')
  const lines = text.split('\n')
  const statements = parseStatements(text, onFault)
  module.docstring = docstringOf(statements[0]?.tokens, file)
  readBlock(statements, module, false)
  return module

  /** In a fallback, such as an `else`, a name keeps its first definition unless the later has more to show. */
  function readBlock(block: PythonStatement[], scope: PythonDefinition, isFallback: boolean): void {
    let decorators: PythonStatement[] = []
    for (const [index, statement] of block.entries()) {
      const [first = '', second] = statement.tokens.slice(0, 2).map(({ text }) => text)
      if (first === '@') {
        decorators.push(statement)
        continue
      }
      if (first === 'class') add(readClass(statement, decorators, scope), isFallback)
      else if (first === 'def' || second === 'def') add(readFunction(statement, decorators, scope), isFallback)
      else if (first === 'import' || first === 'from') readImport(statement, scope, parentPackage)
      else if (first === '__all__') readExports(statement, scope)
      else if (FALLBACK.test(first)) readBlock(statement.body, scope, true)
      else if (!BRANCH.test(first)) for (const one of readAttributes(block, index, scope)) add(one, isFallback)
      else if (second !== '__name__') readBlock(statement.body, scope, isFallback)
      decorators = []
    }
  }

  function header(
    statement: PythonStatement,
    decorators: PythonStatement[],
  ): Partial<PythonDefinition> & { labels: string[] } {
    const expressions = decorators.map(({ tokens }) => tokens.slice(1))
    const { line } = decorators[0] ?? statement
    return {
      line,
      source: () => lines.slice(line - 1, statement.endLine).join('\n'),
      docstring: docstringOf(statement.body[0]?.tokens, file),
      decorators: expressions,
      labels: expressions.flatMap((decorator) => LABELS.get(applicationOf(decorator).name) ?? []),
    }
  }

  function readClass(
    statement: PythonStatement,
    decorators: PythonStatement[],
    scope: PythonDefinition,
  ): PythonDefinition | undefined {
    const [, name, ...rest] = statement.tokens
    const [typeParameters, afterTypes] = takeBracket(rest, '[')
    const [list = [], extra] = takeBracket(afterTypes, '(')
    if (name?.kind !== 'name' || extra.length > 0)
      return void onFault(statement.line, 'this class has an invalid header')
    const bases = split(list, ',').filter((base) => base[1]?.text !== '=')
    const signature = { typeParameters, parameters: [] }
    const definition = define('class', name.text, scope, { ...header(statement, decorators), bases, signature })
    readBlock(statement.body, definition, false)
    return definition
  }

  function readFunction(
    statement: PythonStatement,
    decorators: PythonStatement[],
    scope: PythonDefinition,
  ): PythonDefinition | undefined {
    const isAsync = statement.tokens[0]!.text === 'async'
    const [name, ...rest] = statement.tokens.slice(isAsync ? 2 : 1)
    const signature = readSignature(rest, file)
    if (name?.kind !== 'name' || !signature)
      return void onFault(statement.line, 'this function has an invalid signature')
    const details = header(statement, decorators)
    if (isAsync) details.labels.unshift('async')
    if (scope.kind === 'class' && name.text === '__init__') readInstanceAttributes(statement.body, scope)
    return details.labels.includes('property')
      ? define('attribute', name.text, scope, { ...details, type: signature.returns?.type })
      : define('function', name.text, scope, { ...details, signature })
  }

  function readInstanceAttributes(block: PythonStatement[], owner: PythonDefinition): void {
    for (const [index, { tokens, body }] of block.entries()) {
      if (BRANCH.test(tokens[0]?.text ?? '') || FALLBACK.test(tokens[0]?.text ?? ''))
        readInstanceAttributes(body, owner)
      for (const attribute of readAttributes(block, index, owner, 'self.')) {
        const known = owner.members.get(attribute.name)
        if (known?.kind === 'attribute') known.docstring ??= attribute.docstring
        // Its value is in terms of the parameters, which mean nothing to a reader here.
        else if (!known) owner.members.set(attribute.name, { ...attribute, value: undefined, labels: ['instance'] })
      }
    }
  }

  /** `a = b = 1`, `a, b = …`, `a: int = 1` and `type A = …`, each with the docstring that follows it. */
  function readAttributes(
    block: PythonStatement[],
    index: number,
    scope: PythonDefinition,
    prefix = '',
  ): PythonDefinition[] {
    const { tokens, line } = block[index]!
    const isAlias = tokens[0]?.text === 'type' && tokens[1]?.kind === 'name'
    const parts = split(tokens, '=')
    const value = parts.length > 1 ? parts.pop() : undefined
    const [declared, annotation] = cut(parts[0] ?? [], ':')
    if (!value && !annotation) return []
    const targets = isAlias ? [tokens.slice(1, 2)] : annotation ? [declared] : parts.flatMap((part) => split(part, ','))
    const { type, doc } = readAnnotation(annotation, file)
    const docstring = docstringOf(block[index + 1]?.tokens, file) ?? doc ?? commentAbove(line)
    const details = { line, type, docstring, value: targets.length === parts.length ? value : undefined }
    return targets.flatMap((target) => {
      const name = nameOf(target, prefix)
      return name ? define('attribute', name, scope, { ...details, labels: isAlias ? ['type alias'] : [] }) : []
    })
  }

  /** The `#:` comments above an attribute are its docstring. */
  function commentAbove(line: number): Line[] | undefined {
    const found: Line[] = []
    for (let above = line - 1; /^\s*#:/.test(lines[above - 1] ?? ''); above--) {
      found.push({ text: lines[above - 1]!.replace(/^\s*#: ?/, ''), file, line: above })
    }
    return found.length > 0 ? found.reverse() : undefined
  }
}

function nameOf(target: PythonExpression, prefix: string): string | undefined {
  const { name, end } = dottedName(target)
  const own = name.slice(prefix.length)
  return end === target.length && name.startsWith(prefix) && !own.includes('.') ? own : undefined
}

function isDecorated({ decorators }: PythonDefinition, pattern: RegExp): boolean {
  return decorators.some((decorator) => pattern.test(dottedName(decorator).name))
}

/** Puts a definition into its scope, or joins it to the one of that name that it continues. */
function add(next: PythonDefinition | undefined, isFallback: boolean): void {
  if (!next) return
  const { members } = next.parent!
  const known = members.get(next.name)
  const isOverload = (definition: PythonDefinition): boolean => isDecorated(definition, /(^|\.)overload$/)
  if (isOverload(next) && next.signature) next.overloads = [next.signature]

  if (known && known.kind !== 'import') {
    if (isDecorated(next, /\.(setter|deleter)$/)) {
      if (isDecorated(next, /\.setter$/)) known.labels.push('writable')
      return
    }
    // `f = decorate(f)`
    if (next.kind === 'attribute' && !next.source && (known.source || !next.docstring) && !isFallback) {
      if (known.kind === 'attribute' && !known.source) known.value = next.value ?? known.value
      return
    }
    if (isOverload(known)) {
      next.overloads = [...known.overloads, ...next.overloads]
      next.docstring ??= known.docstring
      return void members.set(next.name, next)
    }
  }
  const hasBetterDocs = next.docstring && (known?.kind === 'import' || !known?.docstring)
  const isBehindAlias = known?.kind === 'attribute' && !known.docstring && next.kind !== 'attribute'
  if (!known || !isFallback || hasBetterDocs || isBehindAlias) members.set(next.name, next)
}
