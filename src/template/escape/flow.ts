import type { Place } from '../../problems/problem.js'
import { UserError } from '../../problems/problems.js'
import { countLineBreaks, excerpt, placed, suggest } from '../faults.js'
import { Budget, checkDepth } from '../limits.js'
import type { Action, Branch, Call, Definition, Jump, TemplateNode, Text } from '../syntax/tree.js'
import { type Context, describeContext, isSameContext, joinContexts, keyOf, MarkupError, TEXT } from './context.js'
import { escapeAction, type Output } from './output.js'
import { cleanText } from './static-text.js'

export type EscapedNode = Text | Action | Output | Jump | Branch<EscapedNode> | (Call & { callee: EscapedTemplate })

/** A template, escaped for one of the contexts that it is called in. */
export interface EscapedTemplate {
  body: EscapedNode[]
  after: Context
  /** Whether a call has relied on `after`, which is a guess until the body is done. */
  reliedOn: boolean
}

/** Nodes and the context after them. There is none if they always leave by `break` or `continue`. */
type Escaped<Result> = [Result, Context | undefined]

/** The contexts in which a range's body is left early. */
type Exits = Record<Jump['type'], { context: Context; place: Place }[]>

interface FlowScope {
  depth: number
  exits: Exits
  /** The range whose body is being read for a second time. */
  repeating?: Place
}

/** Follows every path through a template and those it calls, to learn the context of each action. */
export function escapeTemplate(name: string, definitions: ReadonlyMap<string, Definition>): EscapedTemplate {
  const flow = new Flow(definitions)
  const template = flow.template(name, TEXT, 0)
  if (template.after.state === 'text') return template
  throw new UserError(`the template ends inside ${describeContext(template.after)}`, {
    ...flow.lastMarkup,
    fix: 'Close the tag, quote, comment or element that starts here.',
  })
}

class Flow {
  readonly #templates = new Map<string, EscapedTemplate>()
  readonly #keys: string[] = []
  readonly #budget = new Budget()
  lastMarkup: Place = {}

  constructor(private readonly definitions: ReadonlyMap<string, Definition>) {}

  template(name: string, context: Context, depth: number): EscapedTemplate {
    const key = `${keyOf(context)},${name}`
    const known = this.#templates.get(key)
    if (known) return Object.assign(known, { reliedOn: true })
    const definition = this.definitions.get(name)
    if (!definition) {
      const fix = suggest(name, this.definitions.keys()) ?? `Add {{ define ${excerpt(name)} }} … {{ end }}.`
      throw new UserError(`no template ${excerpt(name)}`, { fix })
    }
    const template: EscapedTemplate = { body: [], after: context, reliedOn: false }
    this.#templates.set(key, template)
    const count = this.#keys.push(key)
    if (this.#attempt(template, definition, context, depth)) return template

    // The template calls itself and does not end where it starts. All that relied on that guess is done again.
    for (const later of this.#keys.splice(count)) this.#templates.delete(later)
    const { after } = template
    const alike = isSameContext({ ...after, urlPart: context.urlPart, slash: context.slash }, context)
    if (alike && this.#attempt(template, definition, after, depth)) return template
    throw new UserError(`the template ${excerpt(name)} calls itself and ends inside ${describeContext(after)}`, {
      ...definition.place,
      fix: 'Close each tag and quote in the template that opens it.',
    })
  }

  /** Whether the guess in `template.after` was right, or was not needed. */
  #attempt(template: EscapedTemplate, { body }: Definition, context: Context, depth: number): boolean {
    const guess = template.after
    const [nodes, after = guess] = this.#list(body, context, { depth, exits: { break: [], continue: [] } })
    Object.assign(template, { body: nodes, after })
    return !template.reliedOn || isSameContext(after, guess)
  }

  #list(nodes: TemplateNode[], start: Context, outer: FlowScope): Escaped<EscapedNode[]> {
    const around = { ...outer, depth: outer.depth + 1 }
    const escaped: EscapedNode[] = []
    let context: Context | undefined = start
    for (const node of nodes) {
      if (!context) break
      try {
        this.#budget.spend(stepsToEscape(node))
        checkDepth(around.depth)
        const [result, after] = this.#node(node, context, around)
        escaped.push(result)
        context = after
      } catch (error) {
        throw placed(error, node.place)
      }
    }
    return [escaped, context]
  }

  #node(node: TemplateNode, context: Context, around: FlowScope): Escaped<EscapedNode> {
    switch (node.type) {
      case 'text':
        return this.#text(node, context, around)
      case 'action':
        return node.pipeline.variables.length > 0 ? [node, context] : escapeAction(node, context)
      case 'break':
      case 'continue':
        around.exits[node.type].push({ context, place: node.place })
        return [node, undefined]
      case 'template': {
        const callee = this.template(node.name, context, around.depth)
        return [{ ...node, callee }, callee.after]
      }
      case 'range':
        return this.#range(node, context, around)
      default: {
        const [body, afterBody] = this.#list(node.body, context, around)
        const [otherwise, afterOtherwise] = this.#list(node.otherwise, context, around)
        return [{ ...node, body, otherwise }, join(afterBody, afterOtherwise, node)]
      }
    }
  }

  #text(node: Text, context: Context, { repeating }: FlowScope): Escaped<Text> {
    try {
      const { text, after, lastMarkup } = cleanText(context, node.text)
      if (lastMarkup !== undefined) this.lastMarkup = placeIn(node, lastMarkup)
      return [{ ...node, text }, after]
    } catch (error) {
      if (!(error instanceof MarkupError)) throw error
      if (!repeating) throw placed(error, placeIn(node, error.offset))
      throw new UserError(`when this range repeats, ${error.message}`, {
        ...repeating,
        fix: 'Close each tag and quote that its body opens.',
      })
    }
  }

  #range(node: Branch, context: Context, around: FlowScope): Escaped<EscapedNode> {
    const [body, once] = this.#round(node, context, around)
    let afterBody = once
    if (once && !isSameContext(once, context)) {
      const [, twice] = this.#round(node, once, { ...around, repeating: node.place })
      afterBody = join(once, twice, node)
    }
    // As in Go, a `break` in the else branch ends this range, while a `continue` there belongs to an outer one.
    const exits: Exits = { break: [], continue: around.exits.continue }
    const [otherwise, afterOtherwise] = this.#list(node.otherwise, context, { ...around, exits })
    return [{ ...node, body, otherwise }, join(afterBody, joinExits(afterOtherwise, exits.break), node)]
  }

  #round(node: Branch, context: Context, around: FlowScope): Escaped<EscapedNode[]> {
    const exits: Exits = { break: [], continue: [] }
    const [body, after] = this.#list(node.body, context, { ...around, exits })
    return [body, joinExits(after, [...exits.break, ...exits.continue])]
  }
}

/** Each context that a template is called in makes another copy of it, so escaping needs a budget too. */
function stepsToEscape(node: TemplateNode): number {
  if (node.type === 'text') return 200 + node.text.length * 8
  if (node.type === 'template') return 200 + node.name.length
  return 200 + (node.type === 'action' ? node.pipeline.commands.length : 0)
}

function joinExits(after: Context | undefined, exits: Exits['break']): Context | undefined {
  return exits.reduce((joined, { context, place }) => join(joined, context, { type: 'range', place }), after)
}

function join(
  a: Context | undefined,
  b: Context | undefined,
  node: Pick<Branch, 'type' | 'place'>,
): Context | undefined {
  if (!a || !b) return a ?? b
  const joined = joinContexts(a, b)
  if (joined) return joined
  throw new UserError(
    `one way through {{ ${node.type} }} ends inside ${describeContext(a)}, another inside ${describeContext(b)}`,
    { ...node.place, fix: 'Close each tag and quote in the branch that opens it.' },
  )
}

function placeIn({ text, place }: Text, offset: number): Place {
  return { ...place, line: (place.line ?? 1) + countLineBreaks(text.slice(0, offset)) }
}
