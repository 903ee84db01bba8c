import type { Place } from '../../problems/problem.js'
import { repairBytes } from '../bytes.js'
import type { EscapedNode, EscapedTemplate } from '../escape/flow.js'
import type { Output } from '../escape/output.js'
import { placed } from '../faults.js'
import { isTruthy } from '../kinds.js'
import { Budget, checkDepth } from '../limits.js'
import { Scope } from '../syntax/scope.js'
import type { Branch } from '../syntax/tree.js'
import { type Compilation, compilePipeline } from './expressions.js'
import { rangeStatement } from './range.js'
import { Execution, type Statement } from './run.js'

interface Compiled {
  run: (dot: unknown, run: Execution) => void
}

interface ListCompilation extends Compilation {
  /** How many lists of this template are open. */
  depth: number
  /** The template is compiled later, so that calls may go round in circles. */
  link: (template: EscapedTemplate) => Compiled
  /** For the compiling itself: a long pipeline is compiled once for each context that it is used in. */
  budget: Budget
}

/** Each piece of output is held until the end, so it costs more than its time. */
const STEPS_PER_WRITE = 4

/** Turns a template and those it calls into closures. */
export function compile(root: EscapedTemplate, functions: Compilation['functions']): (data: unknown) => string {
  const templates = new Map<EscapedTemplate, Compiled>()
  const link = (template: EscapedTemplate): Compiled => {
    const compiled = templates.get(template) ?? { run: () => undefined }
    templates.set(template, compiled)
    return compiled
  }
  const [entry, budget] = [link(root), new Budget()]
  // The loop also reaches the templates that are linked while it runs.
  for (const [{ body }, compiled] of templates) {
    const scope = new Scope()
    const statement = compileList(body, { functions, scope, steps: 0, depth: 0, link, budget })
    compiled.run = (dot, run) => {
      run.spend(scope.size)
      const variables = new Array<unknown>(scope.size)
      variables[0] = dot
      statement(dot, variables, run)
    }
  }
  return (data) => {
    const run = new Execution()
    entry.run(data ?? undefined, run)
    return repairBytes(run.output, run)
  }
}

/** The list is charged as a whole on entry, which keeps counting out of the statements. */
function compileList(nodes: EscapedNode[], outer: ListCompilation): Statement {
  const compilation = { ...outer, steps: 1, depth: outer.depth + 1 }
  const statements = outer.scope.within(() => nodes.map((node) => compileNode(node, compilation)))
  const steps = compilation.steps + nodes.length
  outer.budget.spend(steps * 20)
  return (dot, variables, run) => {
    run.spend(steps)
    let at = 0
    try {
      for (; at < statements.length; at++) {
        const jump = (statements[at] as Statement)(dot, variables, run)
        if (jump) return jump
      }
    } catch (error) {
      throw placed(error, nodes[at]?.place as Place)
    }
  }
}

function compileNode(node: EscapedNode, compilation: ListCompilation): Statement {
  switch (node.type) {
    case 'text': {
      const { text } = node
      compilation.steps += STEPS_PER_WRITE
      return (_dot, _variables, run) => run.write(text)
    }
    case 'output':
      return compileOutput(node, compilation)
    case 'action': {
      const value = compilePipeline(node.pipeline, compilation)
      return (dot, variables, run) => void value(dot, variables, run)
    }
    case 'break':
    case 'continue':
      return () => node.type
    case 'template': {
      const { depth } = compilation
      const value = node.pipeline && compilePipeline(node.pipeline, compilation)
      const callee = compilation.link(node.callee)
      return (dot, variables, run) => {
        checkDepth((run.depth += depth))
        callee.run(value?.(dot, variables, run), run)
        run.depth -= depth
      }
    }
    default:
      return compilation.scope.within(() => compileBranch(node, compilation))
  }
}

function compileOutput({ pipeline, escapers }: Output, compilation: ListCompilation): Statement {
  const value = compilePipeline(pipeline, compilation)
  compilation.steps += STEPS_PER_WRITE
  return (dot, variables, run) => {
    let result = value(dot, variables, run)
    for (const escape of escapers) result = escape(result, run)
    run.write(result as string)
  }
}

function compileBranch(node: Branch<EscapedNode>, compilation: ListCompilation): Statement {
  const value = compilePipeline(node.pipeline, compilation)
  const slots = node.pipeline.variables.flatMap((name) => compilation.scope.slotOf(name) ?? [])
  const body = compileList(node.body, compilation)
  const otherwise = compileList(node.otherwise, compilation)
  if (node.type === 'range') return rangeStatement(value, slots, body, otherwise)
  const movesDot = node.type === 'with'
  return (dot, variables, run) => {
    const result = value(dot, variables, run)
    return isTruthy(result, run) ? body(movesDot ? result : dot, variables, run) : otherwise(dot, variables, run)
  }
}
