import type { Node } from '@babel/types'
import { itemsOf, readMember, spreadInto, writeMember } from './members.js'
import type { ScriptScope } from './scope.js'
import { ScriptList, type ScriptValue, Table, Unknown } from './values.js'

/** The key of a field or a member. */
export function keyOf(key: Node, isComputed: boolean, scope: ScriptScope): ScriptValue {
  return key.type === 'Identifier' && !isComputed ? key.name : scope.interpreter.evaluate(key, scope)
}

/** Gives a value to a name, a member or a destructuring pattern. `set` declares or assigns each name. */
export function bind(
  target: Node,
  value: ScriptValue,
  scope: ScriptScope,
  set: (name: string, value: ScriptValue) => void,
): void {
  const { interpreter } = scope
  const place = scope.placeOf(target)
  const into = (inner: Node, part: ScriptValue): void =>
    interpreter.budget.nest(place, () => bind(inner, part, scope, set))
  switch (target.type) {
    case 'Identifier':
      return set(target.name, value)
    case 'AssignmentPattern':
      return into(target.left, value === undefined ? interpreter.evaluate(target.right, scope) : value)
    case 'MemberExpression': {
      const owner = interpreter.evaluate(target.object, scope)
      const cell = { value: interpreter.doubt ?? value, place }
      return writeMember(owner, keyOf(target.property, target.computed, scope), cell, interpreter)
    }
    case 'ArrayPattern': {
      const cells = itemsOf(value, interpreter, place)
      interpreter.budget.spend(target.elements.length, place)
      return target.elements.forEach((element, index) => {
        const rest = element?.type === 'RestElement'
        const part = value instanceof Unknown ? value : rest ? new ScriptList(cells.slice(index)) : cells[index]?.value
        if (element) into(rest ? element.argument : element, part)
      })
    }
    case 'ObjectPattern': {
      const taken: ScriptValue[] = []
      for (const property of target.properties) {
        if (property.type === 'RestElement') {
          const rest = spreadInto(new Table(), value, interpreter, place)
          for (const key of taken) if (typeof key !== 'object') rest.cells.delete(String(key))
          into(property.argument, rest)
        } else {
          taken.push(keyOf(property.key, property.computed, scope))
          into(property.value, readMember(value, taken.at(-1), interpreter, place))
        }
      }
      return
    }
    case 'TSAsExpression':
    case 'TSNonNullExpression':
      return into(target.expression, value)
  }
}

export function assign(target: Node, value: ScriptValue, scope: ScriptScope): ScriptValue {
  bind(target, value, scope, (name, part) => scope.write(name, part))
  return value
}
