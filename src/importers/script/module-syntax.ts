import type * as Syntax from '@babel/types'
import { evaluate } from './expressions.js'
import { readMember, spreadInto } from './members.js'
import { bind } from './patterns.js'
import type { ScriptScope } from './scope.js'
import { runBlock } from './statements.js'
import { type ScriptValue, Table, Unknown } from './values.js'

/** Marks the exports of an ES module. Without it, a module's exports are its default export, as in CommonJS. */
const ES_MODULE = '__esModule'

export function defaultExport(exports: ScriptValue): ScriptValue {
  return exports instanceof Table && exports.get(ES_MODULE) ? exports.get('default') : exports
}

/** Runs a file's statements, and puts what it exports with `export` into `exports`. */
export function runModule(body: Syntax.Statement[], scope: ScriptScope, exports: Table): void {
  for (const node of body) if (node.type === 'ImportDeclaration') declareImports(node, scope)
  const statements = body.flatMap((node): Syntax.Node[] => {
    if (node.type === 'ExportNamedDeclaration') return node.declaration ? [node.declaration] : []
    return [node.type === 'ExportDefaultDeclaration' ? node.declaration : node]
  })
  runBlock(statements, scope)
  for (const node of body) {
    const place = scope.placeOf(node)
    for (const [name, value] of exportsOf(node, scope)) {
      exports.cells.set(name, { value, place }).set(ES_MODULE, { value: true, place })
    }
  }
}

function nameOf(node: Syntax.Identifier | Syntax.StringLiteral): string {
  return node.type === 'Identifier' ? node.name : node.value
}

/** A module's export, or all of them for `*`. */
function imported(source: Syntax.StringLiteral, name: string, scope: ScriptScope): ScriptValue {
  const place = scope.placeOf(source)
  const exports = scope.interpreter.load(source.value, place)
  if (name === '*') return exports
  return name === 'default' ? defaultExport(exports) : readMember(exports, name, scope.interpreter, place)
}

function declareImports({ specifiers, source }: Syntax.ImportDeclaration, scope: ScriptScope): void {
  for (const specifier of specifiers) {
    const name =
      'imported' in specifier
        ? nameOf(specifier.imported)
        : specifier.type === 'ImportDefaultSpecifier'
          ? 'default'
          : '*'
    scope.declare(specifier.local.name, () => imported(source, name, scope))
  }
}

function exportsOf(node: Syntax.Statement, scope: ScriptScope): [string, ScriptValue][] {
  const place = scope.placeOf(node)
  if (node.type === 'ExportDefaultDeclaration') return [['default', evaluate(node.declaration, scope)]]
  if (node.type === 'ExportAllDeclaration') {
    const { cells } = spreadInto(new Table(), imported(node.source, '*', scope), scope.interpreter, place)
    return [...cells].filter(([name]) => name !== 'default').map(([name, { value }]) => [name, value])
  }
  if (node.type !== 'ExportNamedDeclaration' || node.exportKind === 'type') return []
  const { declaration, specifiers, source } = node
  const names: string[] = []
  if (declaration?.type === 'VariableDeclaration') {
    for (const { id } of declaration.declarations) bind(id, new Unknown('', place), scope, (name) => names.push(name))
  } else if (declaration && 'id' in declaration && declaration.id?.type === 'Identifier')
    names.push(declaration.id.name)
  return [
    ...names.map((name): [string, ScriptValue] => [name, scope.read(name, place)]),
    ...specifiers.map((specifier): [string, ScriptValue] => {
      const local = 'local' in specifier ? specifier.local.name : '*'
      return [nameOf(specifier.exported), source ? imported(source, local, scope) : scope.read(local, place)]
    }),
  ]
}
