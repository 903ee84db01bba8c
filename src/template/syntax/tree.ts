import type { Place } from '../../problems/problem.js'

export type Term =
  | { type: 'literal'; value: unknown }
  | { type: 'nil' }
  | { type: 'dot' }
  | { type: 'variable'; name: string }
  | { type: 'function'; name: string }
  | { type: 'group'; pipeline: Pipeline }

/** A term and the fields read from it. `.Site.name` is the dot with two fields. */
export interface Operand {
  term: Term
  fields: string[]
  /** The term as written. */
  text: string
  place: Place
}

export interface PipelineCommand {
  head: Operand
  args: Operand[]
}

export interface Pipeline {
  variables: string[]
  /** Whether the variables are set with `=`, not declared with `:=`. */
  assigns: boolean
  commands: PipelineCommand[]
  place: Place
}

export interface Text {
  type: 'text'
  text: string
  place: Place
}

export interface Action {
  type: 'action'
  pipeline: Pipeline
  place: Place
}

export interface Branch<Child = TemplateNode> {
  type: 'if' | 'with' | 'range'
  pipeline: Pipeline
  body: Child[]
  otherwise: Child[]
  place: Place
}

export interface Jump {
  type: 'break' | 'continue'
  place: Place
}

export interface Call {
  type: 'template'
  name: string
  pipeline?: Pipeline
  place: Place
}

export type TemplateNode = Text | Action | Branch | Jump | Call

export interface Definition {
  body: TemplateNode[]
  place: Place
}

/** A definition that holds only white space and comments never replaces another. */
export function isBlank({ body }: Definition): boolean {
  return body.every((node) => node.type === 'text' && !/\P{White_Space}/u.test(node.text))
}
