import type * as Syntax from '@babel/types'
import { evaluate } from './expressions.js'
import { itemsOf, spreadInto } from './members.js'
import { binary } from './operators.js'
import { assign, bind } from './patterns.js'
import { inDoubt, type ScriptScope } from './scope.js'
import { ScriptList, type ScriptValue, Table, Unknown } from './values.js'

/** How a statement leaves its block early. */
type Exit = { type: 'break' | 'continue' } | { type: 'return'; value: ScriptValue } | undefined

export function runBody(body: Syntax.Node, scope: ScriptScope): ScriptValue {
  if (body.type !== 'BlockStatement') return evaluate(body, scope)
  const exit = runBlock(body.body, scope)
  return exit?.type === 'return' ? exit.value : undefined
}

export function runBlock(statements: Syntax.Node[], scope: ScriptScope): Exit {
  for (const node of statements) {
    scope.interpreter.budget.spend(1, scope.placeOf(node))
    if (node.type === 'FunctionDeclaration' && node.id) scope.declare(node.id.name, evaluate(node, scope))
  }
  for (const node of statements) {
    const exit = run(node, scope)
    if (exit) return exit
  }
  return undefined
}

function run(node: Syntax.Node | null | undefined, scope: ScriptScope): Exit {
  return node ? scope.interpreter.budget.nest(scope.placeOf(node), () => execute(node, scope)) : undefined
}

function execute(node: Syntax.Node, scope: ScriptScope): Exit {
  switch (node.type) {
    case 'ExpressionStatement':
      return void evaluate(node.expression, scope)
    case 'VariableDeclaration':
      for (const { id, init } of node.declarations) declare(node, id, init ? evaluate(init, scope) : undefined, scope)
      return undefined
    case 'TSEnumDeclaration': {
      const members = node.members.map(({ id, initializer }, index): [string, ScriptValue] => [
        id.type === 'Identifier' ? id.name : id.value,
        initializer ? evaluate(initializer, scope) : index,
      ])
      scope.interpreter.budget.spend(members.length, scope.placeOf(node))
      return void scope.declare(node.id.name, Table.of(Object.fromEntries(members), scope.placeOf(node)))
    }
    case 'BlockStatement':
      return runBlock(node.body, scope.block())
    case 'ReturnStatement':
      return { type: 'return', value: node.argument ? evaluate(node.argument, scope) : undefined }
    case 'BreakStatement':
      return { type: 'break' }
    case 'ContinueStatement':
      return { type: 'continue' }
    case 'ThrowStatement':
      // A config throws where it misses a variable or a file. What it would set otherwise still holds.
      return undefined
    case 'TryStatement': {
      const exit = run(node.block, scope)
      return run(node.finalizer, scope) ?? exit
    }
    case 'IfStatement': {
      const test = evaluate(node.test, scope)
      if (test instanceof Unknown) return runPerhaps([node.consequent, node.alternate], test, scope)
      return run(test ? node.consequent : node.alternate, scope)
    }
    case 'LabeledStatement':
      return runPerhaps([node.body], new Unknown('a labelled statement', scope.placeOf(node)), scope)
    case 'SwitchStatement':
      return runSwitch(node, scope.block())
    case 'ForOfStatement':
    case 'ForInStatement':
      return runEach(node, scope)
    case 'ForStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return runLoop(node, scope.block())
    default:
      return undefined
  }
}

function declare(
  { kind }: Syntax.VariableDeclaration,
  target: Syntax.Node,
  value: ScriptValue,
  scope: ScriptScope,
): void {
  const owner = kind === 'var' ? scope.outermostBlock : scope
  bind(target, value, scope, (name, part) => owner.declare(name, (kind === 'var' && scope.interpreter.doubt) || part))
}

/** Statements that may or may not run. If one of them could return, what the function returns is unknown. */
function runPerhaps(nodes: (Syntax.Node | null | undefined)[], doubt: Unknown, scope: ScriptScope): Exit {
  const exits = inDoubt(scope.interpreter, doubt, () => nodes.map((node) => run(node, scope)))
  return exits.some((exit) => exit?.type === 'return') ? { type: 'return', value: doubt } : undefined
}

function runSwitch({ discriminant, cases }: Syntax.SwitchStatement, scope: ScriptScope): Exit {
  const value = evaluate(discriminant, scope)
  for (const { consequent } of cases) scope.interpreter.budget.spend(1 + consequent.length, scope.placeOf(discriminant))
  const from = (index: number): Syntax.Node[] => cases.slice(index).flatMap(({ consequent }) => consequent)
  let start = cases.findIndex(({ test }) => !test)
  for (const [index, { test }] of cases.entries()) {
    const matches = test && binary('===', value, evaluate(test, scope), scope.interpreter.budget, scope.placeOf(test))
    if (matches instanceof Unknown) return runPerhaps(from(0), matches, scope)
    if (!matches) continue
    start = index
    break
  }
  const exit = start < 0 ? undefined : runBlock(from(start), scope)
  return exit?.type === 'break' ? undefined : exit
}

function runEach({ type, left, right, body }: Syntax.ForOfStatement | Syntax.ForInStatement, outer: ScriptScope): Exit {
  const place = outer.placeOf(right)
  let source = evaluate(right, outer)
  if (type === 'ForInStatement') {
    const { cells, gaps } = spreadInto(new Table(), source, outer.interpreter, place)
    source = ScriptList.of([...cells.keys(), ...gaps], place)
  }
  for (const { value } of itemsOf(source, outer.interpreter, place)) {
    const scope = outer.block()
    if (left.type === 'VariableDeclaration') declare(left, left.declarations[0]!.id, value, scope)
    else assign(left, value, scope)
    const exit = value instanceof Unknown ? runPerhaps([body], value, scope) : run(body, scope)
    if (exit && exit.type !== 'continue') return exit.type === 'return' ? exit : undefined
  }
  return undefined
}

function runLoop(
  node: Syntax.ForStatement | Syntax.WhileStatement | Syntax.DoWhileStatement,
  scope: ScriptScope,
): Exit {
  const { init, update } = node.type === 'ForStatement' ? node : { init: null, update: null }
  if (init?.type === 'VariableDeclaration') run(init, scope)
  else if (init) evaluate(init, scope)
  for (let isFirst = true; ; isFirst = false) {
    const test = !node.test || (isFirst && node.type === 'DoWhileStatement') || evaluate(node.test, scope)
    const doubt = test instanceof Unknown ? test : scope.interpreter.doubt
    if (doubt) return runPerhaps([node.body], doubt, scope)
    if (!test) return undefined
    const exit = run(node.body, scope)
    if (exit && exit.type !== 'continue') return exit.type === 'return' ? exit : undefined
    if (update) evaluate(update, scope)
  }
}
