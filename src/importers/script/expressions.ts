import type * as Syntax from '@babel/types'
import { call, closure } from './functions.js'
import { itemsOf, readMember, spreadInto, writeMember } from './members.js'
import { binary, logical, unary } from './operators.js'
import { assign, keyOf } from './patterns.js'
import { inDoubt, type ScriptScope } from './scope.js'
import { type Cell, ScriptList, Regex, type ScriptValue, Table, Unknown } from './values.js'

type Link =
  | Syntax.MemberExpression
  | Syntax.OptionalMemberExpression
  | Syntax.CallExpression
  | Syntax.OptionalCallExpression
  | Syntax.NewExpression

export function evaluate(node: Syntax.Node, scope: ScriptScope): ScriptValue {
  return scope.interpreter.budget.nest(scope.placeOf(node), () => valueOf(node, scope))
}

function valueOf(node: Syntax.Node, scope: ScriptScope): ScriptValue {
  const { interpreter } = scope
  const place = scope.placeOf(node)
  const of = (inner: Syntax.Node): ScriptValue => evaluate(inner, scope)
  const combine = (operator: string, left: ScriptValue, right: Syntax.Node): ScriptValue => {
    if (!['&&', '||', '??'].includes(operator)) return binary(operator, left, of(right), interpreter.budget, place)
    if (left instanceof Unknown) inDoubt(interpreter, left, () => of(right))
    return logical(operator, left, () => of(right))
  }
  switch (node.type) {
    case 'StringLiteral':
    case 'NumericLiteral':
    case 'BooleanLiteral':
      return node.value
    case 'NullLiteral':
      return null
    case 'RegExpLiteral':
      return new Regex(node.pattern, node.flags)
    case 'TemplateLiteral':
      return node.quasis.reduce<ScriptValue>((text, { value }, index) => {
        const joined = binary('+', text, value.cooked ?? '', interpreter.budget, place)
        return node.expressions[index] ? combine('+', joined, node.expressions[index]) : joined
      }, '')
    case 'Identifier':
      return scope.read(node.name, place)
    case 'MetaProperty':
      return scope.read('import.meta', place)
    case 'Import':
      return scope.read('import', place)
    case 'ArrayExpression':
      return new ScriptList(cellsOf(node.elements, scope))
    case 'ObjectExpression':
      return tableOf(node, scope)
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
    case 'FunctionDeclaration':
    case 'ObjectMethod':
      return closure(node, scope)
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSNonNullExpression':
    case 'TSTypeAssertion':
    case 'TSInstantiationExpression':
      return of(node.expression)
    case 'AwaitExpression':
      return of(node.argument)
    case 'SequenceExpression':
      return node.expressions.map(of).at(-1)
    case 'UnaryExpression':
      return node.operator === 'delete' ? remove(node.argument, scope) : unary(node.operator, of(node.argument), place)
    case 'BinaryExpression':
    case 'LogicalExpression':
      return combine(node.operator, of(node.left), node.right)
    case 'ConditionalExpression': {
      const test = of(node.test)
      return test instanceof Unknown ? test : of(test ? node.consequent : node.alternate)
    }
    case 'AssignmentExpression': {
      const value =
        node.operator === '=' ? of(node.right) : combine(node.operator.slice(0, -1), of(node.left), node.right)
      return assign(node.left, value, scope)
    }
    case 'UpdateExpression': {
      const before = unary('+', of(node.argument), place)
      const after = assign(node.argument, binary(node.operator.charAt(0), before, 1, interpreter.budget, place), scope)
      return node.prefix ? after : before
    }
    case 'MemberExpression':
    case 'OptionalMemberExpression':
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression':
      return follow(node, scope)
    default:
      return new Unknown(`syntax that is not read (${node.type})`, place)
  }
}

/** A member or a call. */
function follow(node: Link, scope: ScriptScope): ScriptValue {
  const place = scope.placeOf(node)
  const target = evaluate('object' in node ? node.object : node.callee, scope)
  if (node.type.startsWith('Optional') && (target === null || target === undefined)) return undefined
  if ('object' in node) return readMember(target, keyOf(node.property, node.computed, scope), scope.interpreter, place)
  const named = 'property' in node.callee ? node.callee.property : node.callee
  const args = cellsOf(node.arguments, scope).map(({ value }) => value)
  return call(target, named.type === 'Identifier' ? named.name : 'a function', args, scope.interpreter, place)
}

function cellsOf(elements: (Syntax.Node | null)[], scope: ScriptScope): Cell[] {
  return elements.flatMap((element) => {
    const place = element ? scope.placeOf(element) : { file: scope.file }
    if (element?.type === 'SpreadElement') return itemsOf(evaluate(element.argument, scope), scope.interpreter, place)
    if (!element) scope.interpreter.budget.spend(1, place)
    return [{ value: element ? evaluate(element, scope) : undefined, place }]
  })
}

function tableOf({ properties }: Syntax.ObjectExpression, scope: ScriptScope): Table {
  const table = new Table()
  for (const property of properties) {
    const place = scope.placeOf(property)
    if (property.type === 'SpreadElement') {
      spreadInto(table, evaluate(property.argument, scope), scope.interpreter, place)
      continue
    }
    const key = keyOf(property.key, property.computed, scope)
    const isAccessor = property.type === 'ObjectMethod' && property.kind !== 'method'
    const value = isAccessor
      ? new Unknown('a getter', place)
      : evaluate('value' in property ? property.value : property, scope)
    writeMember(table, key, { value, place }, scope.interpreter)
  }
  return table
}

function remove(target: Syntax.Node, scope: ScriptScope): ScriptValue {
  if (target.type !== 'MemberExpression') return true
  if (scope.interpreter.doubt) return assign(target, scope.interpreter.doubt, scope)
  const [owner, key] = [evaluate(target.object, scope), keyOf(target.property, target.computed, scope)]
  if (owner instanceof Table && typeof key !== 'object') owner.cells.delete(String(key))
  return true
}
