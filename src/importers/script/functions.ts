import type { Function as FunctionNode } from '@babel/types'
import type { Place } from '../../problems/problem.js'
import { itemsOf, spreadInto } from './members.js'
import { bind } from './patterns.js'
import { inDoubt, type Interpreter, ScriptScope } from './scope.js'
import { ScriptFunction, ScriptList, type ScriptValue, Table, Unknown } from './values.js'

/** A package's `defineConfig`, `withPwa` and the like hand back the config that they are given. */
const WRAPPER = /^(?:define|with|extend)[A-Z]/

export function closure(node: FunctionNode, outer: ScriptScope): ScriptValue {
  if (node.generator) return new Unknown('a generator function', outer.placeOf(node))
  const { interpreter } = outer
  let running = 0
  const callable: ScriptFunction = new ScriptFunction((args, place) => {
    // In doubt no condition ends a recursion.
    if (interpreter.doubt && running > 0) return interpreter.doubt
    const scope = new ScriptScope(interpreter, outer.file, outer)
    if (node.type === 'FunctionExpression' && node.id) scope.declare(node.id.name, callable)
    node.params.forEach((param, index) => {
      const [target, value] =
        param.type === 'RestElement' ? [param.argument, ScriptList.of(args.slice(index), place)] : [param, args[index]]
      interpreter.budget.spend(1, place)
      bind(target, value, scope, (name, part) => scope.declare(name, part))
    })
    running++
    try {
      return interpreter.runBody(node.body, scope)
    } finally {
      running--
    }
  })
  return callable
}

/** `name` is the callee as the script spells it. */
export function call(
  callee: ScriptValue,
  name: string,
  args: ScriptValue[],
  interpreter: Interpreter,
  place: Place,
): ScriptValue {
  if (callee instanceof ScriptFunction) return callee.call(args, place)
  if (!(callee instanceof Unknown)) return new Unknown(`${name}()`, place)
  const [first] = args
  const isConfig = first instanceof Table || first instanceof ScriptList || first instanceof ScriptFunction
  if (isConfig && (WRAPPER.test(name) || WRAPPER.test(callee.origin?.name ?? ''))) return first
  if (name === 'mergeConfig') return merged(first, args[1], interpreter, place)
  if (name === 'forEach' && first instanceof ScriptFunction)
    inDoubt(interpreter, callee, () => first.call([callee, callee], place))
  if (!callee.origin) return new Unknown(callee.cause, place)
  return new Unknown(callee.origin.args ? callee.cause : `${name}() of ${callee.cause}`, place, {
    ...callee.origin,
    args,
  })
}

/** As Vite and VitePress merge two configs: tables by their keys, and lists end to end. */
function merged(base: ScriptValue, over: ScriptValue, interpreter: Interpreter, place: Place): ScriptValue {
  if (base instanceof ScriptList && over instanceof ScriptList)
    return new ScriptList([base, over].flatMap((list) => itemsOf(list, interpreter, place)))
  if (!(over instanceof Table)) return over ?? base
  const table = spreadInto(new Table(), base, interpreter, place)
  for (const [key, cell] of over.cells) {
    const value = interpreter.budget.nest(place, () => merged(table.get(key), cell.value, interpreter, place))
    table.cells.set(key, { ...cell, value })
  }
  for (const gap of over.gaps) table.gaps.add(gap)
  return table
}
