import { UserError } from '../../problems/problems.js'

/** Each state, and how an error message names it. */
const STATES = {
  text: 'text',
  rcdata: 'the text of an element',
  htmlComment: 'an HTML comment',
  tag: 'a tag',
  attributeName: 'the name of an attribute',
  afterName: 'a tag, after the name of an attribute',
  beforeValue: 'a tag, before the value of an attribute',
  value: 'a plain value',
  url: 'a URL',
  srcset: 'a srcset',
  metaContent: 'the content of a <meta>',
  metaUrl: 'the URL of a <meta> refresh',
  js: 'JavaScript',
  jsString: 'a JavaScript string',
  jsTemplate: 'a JavaScript template literal',
  jsRegexp: 'a JavaScript regular expression',
  jsBlockComment: 'a JavaScript comment',
  jsLineComment: 'a JavaScript line comment',
  css: 'CSS',
  cssString: 'a CSS string',
  cssUrl: 'a CSS url()',
  cssBlockComment: 'a CSS comment',
  cssLineComment: 'a CSS line comment',
}

export type State = keyof typeof STATES
/** The state in which an attribute's value starts, or `scriptType` for the one that says what a `<script>` holds. */
export type AttributeKind = 'value' | 'url' | 'srcset' | 'js' | 'css' | 'metaContent' | 'scriptType'

/** What a browser is in the middle of at some point of the output. */
export interface Context {
  readonly state: State
  /** The element whose start tag or content this is, if it is one with rules of its own. */
  readonly element: '' | 'script' | 'style' | 'textarea' | 'title' | 'meta'
  readonly attribute: AttributeKind
  /** What ends the attribute value that this is in: a quote, or a space if it has none. */
  readonly valueEnd: '' | '"' | "'" | ' '
  /** The quote around the JavaScript or CSS string that this is in. */
  readonly quote: string
  readonly urlPart: 'start' | 'path' | 'query' | 'unknown'
  /** What a `/` would start in JavaScript. */
  readonly slash: 'regexp' | 'division' | 'unknown'
  /** The open braces inside template literals: `$` for each `${`, and `{` for each plain one. */
  readonly braces: string
}

export const TEXT: Context = {
  state: 'text',
  element: '',
  attribute: 'value',
  valueEnd: '',
  quote: '',
  urlPart: 'start',
  slash: 'regexp',
  braces: '',
}

/** The context after some of the text, and where the rest starts. */
export type Transition = [context: Context, next: number]

/** A fault in a template's own markup, at an offset into the text being scanned. */
export class MarkupError extends UserError {
  constructor(
    message: string,
    readonly offset: number,
    fix?: string,
  ) {
    super(message, { fix })
  }
}

export function keyOf(context: Context): string {
  const { state, element, attribute, valueEnd, quote, urlPart, slash, braces } = context
  return `${state},${element},${attribute},${valueEnd},${quote},${urlPart},${slash},${braces}`
}

export function isSameContext(a: Context, b: Context): boolean {
  return a === b || keyOf(a) === keyOf(b)
}

export function isComment({ state }: Context): boolean {
  return state.endsWith('Comment')
}

export function describeContext({ state, element, valueEnd }: Context): string {
  if (valueEnd) return `${STATES[state]} in ${valueEnd === ' ' ? 'an unquoted' : 'a quoted'} attribute`
  return element ? `${STATES[state]} (<${element}>)` : STATES[state]
}

export function valueState({ attribute }: Context): State {
  return attribute === 'scriptType' ? 'value' : attribute
}

/** The context of a value printed here: in a tag it is a name, and after `=` an unquoted value. */
export function contextOfOutput(context: Context): Context {
  switch (context.state) {
    case 'tag':
    case 'afterName':
      return { ...context, state: 'attributeName', attribute: 'value' }
    case 'beforeValue':
      return { ...context, state: valueState(context), valueEnd: ' ', attribute: 'value' }
    default:
      return context
  }
}

/** A context that serves for both, if there is one. */
export function joinContexts(a: Context, b: Context): Context | undefined {
  return joinAlike(a, b) ?? joinAlike(contextOfOutput(a), contextOfOutput(b))
}

function joinAlike(a: Context, b: Context): Context | undefined {
  if (isSameContext(a, b)) return a
  if (isSameContext({ ...a, urlPart: b.urlPart }, b)) return { ...a, urlPart: 'unknown' }
  if (isSameContext({ ...a, slash: b.slash }, b)) return { ...a, slash: 'unknown' }
  return undefined
}
