import { matchFrom } from '../../formats/match-from.js'
import { excerpt } from '../faults.js'
import { indexFrom } from '../match.js'
import { attributeOf } from './attributes.js'
import {
  type AttributeKind,
  type Context,
  MarkupError,
  type State,
  type Transition,
  TEXT,
  valueState,
} from './context.js'

const MARKUP = /<!--|<\/?(?=[a-z])/gi
const TAG_NAME_END = /[^a-z\d:-]|[:-](?![a-z\d])/gi
const NOT_SPACE = /[^ \t\n\f\r]/g
const NAME_END = /[ \t\n\f\r=>'"<]/g
const CONTENT: Record<Context['element'], State> = {
  '': 'text',
  meta: 'text',
  script: 'js',
  style: 'css',
  textarea: 'rcdata',
  title: 'rcdata',
}
const END_TAGS: Partial<Record<Context['element'], RegExp>> = {
  script: /<\/script[> \t\n\f/]/gi,
  style: /<\/style[> \t\n\f/]/gi,
  textarea: /<\/textarea[> \t\n\f/]/gi,
  title: /<\/title[> \t\n\f/]/gi,
}
const VALUE_ENDS = { '"': /"/g, "'": /'/g, ' ': /[ \t\n\f\r>]/g }

export function scanText(context: Context, text: string, at: number): Transition {
  const markup = matchFrom(MARKUP, text, at)
  if (!markup) return [context, text.length]
  const start = markup.index + markup[0].length
  if (markup[0] === '<!--') return [{ ...TEXT, state: 'htmlComment' }, start]
  const end = indexFrom(TAG_NAME_END, text, start)
  const name = text.slice(start, end).toLowerCase()
  const element = markup[0] === '<' && Object.hasOwn(CONTENT, name) ? (name as Context['element']) : ''
  return [{ ...TEXT, state: 'tag', element }, end]
}

export function scanHtmlComment(context: Context, text: string, at: number): Transition {
  const end = text.indexOf('-->', at)
  return end < 0 ? [context, text.length] : [TEXT, end + 3]
}

export function scanTag(context: Context, text: string, at: number): Transition {
  const { element } = context
  const start = indexFrom(NOT_SPACE, text, at)
  if (start === text.length) return [context, start]
  if (text[start] === '>') {
    return [CONTENT[element] === 'text' ? TEXT : { ...TEXT, state: CONTENT[element], element }, start + 1]
  }
  const end = endOfName(text, start)
  if (end === start) throw new MarkupError('an = in a tag has no attribute name before it', start)
  const attribute = attributeIn(element, text.slice(start, end).toLowerCase())
  return [{ ...TEXT, state: end === text.length ? 'attributeName' : 'afterName', element, attribute }, end]
}

function attributeIn(element: Context['element'], name: string): AttributeKind {
  if (element === 'script' && name === 'type') return 'scriptType'
  return element === 'meta' && name === 'content' ? 'metaContent' : attributeOf(name)
}

export function scanAttributeName(context: Context, text: string, at: number): Transition {
  const end = endOfName(text, at)
  return [end === text.length ? context : { ...context, state: 'afterName' }, end]
}

function endOfName(text: string, start: number): number {
  const end = indexFrom(NAME_END, text, start)
  if (!/['"<]/.test(text.charAt(end))) return end
  const message = `unexpected ${text[end]} in the attribute name ${excerpt(text.slice(start, end + 1))}`
  throw new MarkupError(message, end, 'Look for a missing quote, = or > before it.')
}

export function scanAfterName(context: Context, text: string, at: number): Transition {
  const next = indexFrom(NOT_SPACE, text, at)
  if (next === text.length) return [context, next]
  return text[next] === '=' ? [{ ...context, state: 'beforeValue' }, next + 1] : [{ ...context, state: 'tag' }, next]
}

export function scanBeforeValue(context: Context, text: string, at: number): Transition {
  const next = indexFrom(NOT_SPACE, text, at)
  if (next === text.length) return [context, next]
  const [first, state] = [text[next], valueState(context)]
  if (first === '"' || first === "'") return [{ ...context, state, valueEnd: first }, next + 1]
  return [{ ...context, state, valueEnd: ' ' }, next]
}

/** Where the attribute value that the context is in ends, or else the text. */
export function endOfValue({ valueEnd }: Context, text: string, at: number): number {
  return valueEnd ? indexFrom(VALUE_ENDS[valueEnd], text, at) : at
}

/** Where the end tag of the context's element starts, or else where the text ends. */
export function endOfElement({ element }: Context, text: string, at: number): number {
  const endTag = END_TAGS[element]
  return endTag ? indexFrom(endTag, text, at) : text.length
}
