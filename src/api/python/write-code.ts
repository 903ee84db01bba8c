import { escapeHtml } from '../../html/escape.js'
import { tokenHtml } from '../../markdown/code/highlight.js'
import { referenceHtml } from '../../markdown/dialects/prerendered.js'
import { fenceFor } from '../../markdown/fences.js'
import { code, joined, type Markup } from '../page-writer.js'
import type { Qualify } from './docstrings/to-markdown.js'
import type { PythonDefinition, Parameter, Signature } from './model.js'
import { dottedName, type PythonExpression, onOneLine } from './syntax/expressions.js'

/** Columns. A longer signature has one parameter on each line. */
const WIDTH = 76
/** A longer value is cut: the source has the rest. */
const MAX_VALUE_LENGTH = 200

// Within this file, a piece's Markdown is its bare text.
function piece(className: string, text: string): Markup {
  return { html: text.replace(/.+/g, (line) => tokenHtml(className, line)), markdown: text }
}

function row(...pieces: (Markup | false | undefined)[]): Markup {
  return joined(pieces, '')
}

/** Highlighted, and with a link on each name that has an entry. */
function expression(written: PythonExpression, qualify: Qualify, maxLength = Infinity): Markup {
  const tokens = onOneLine(written)
  const pieces: Markup[] = []
  for (let [at, length] = [0, 0]; at < tokens.length;) {
    const { kind, text, isSpaced } = tokens[at]!
    const { name, end } = dottedName(tokens, at)
    length += (name || text).length + +isSpaced
    if (length > maxLength) return row(...pieces, piece('', ' …'))
    if (isSpaced) pieces.push(piece('', ' '))
    const id = name && tokens[end]?.text !== '=' && tokens[at - 1]?.text !== '.' && qualify(name)
    const className = { string: 's', number: 'm', keyword: /^[A-Z]/.test(text) ? 'kc' : 'k', name: '', operator: '' }[
      kind
    ]
    pieces.push(id ? { html: referenceHtml(id, escapeHtml(name)), markdown: name } : piece(className, name || text))
    at = Math.max(end, at + 1)
  }
  return joined(pieces, '')
}

export function inlineCode(tokens: PythonExpression, qualify: Qualify): Markup {
  const { html, markdown } = expression(tokens, qualify, 2 * MAX_VALUE_LENGTH)
  return { html: `<code>${html}</code>`, markdown: code(markdown).markdown }
}

function typed(type: PythonExpression, qualify: Qualify): Markup {
  const { html, markdown } = expression(type, qualify)
  return { html: html.replace(/.+/g, '<span class="kt">$&</span>'), markdown }
}

function declaration(
  name: Markup,
  { type, default: value }: Omit<Parameter, 'name'>,
  qualify: Qualify,
  spaced = !!type,
): Markup {
  return row(
    name,
    type && row(piece('', ': '), typed(type, qualify)),
    value && row(piece('', spaced ? ' = ' : '='), expression(value, qualify, MAX_VALUE_LENGTH)),
  )
}

/** With no signature, a class is only named. */
export function callable(
  definition: PythonDefinition,
  name: string,
  signature: Signature | undefined,
  qualify: Qualify,
): Markup {
  const isClass = definition.kind === 'class'
  const { typeParameters } = (isClass ? definition.signature : signature) ?? {}
  const head = row(
    piece('k', isClass ? 'class' : definition.labels.includes('async') ? 'async def' : 'def'),
    piece('', ' '),
    piece(isClass ? 'nc' : 'nf', name),
    typeParameters && row(piece('', '['), expression(typeParameters, qualify), piece('', ']')),
  )
  if (!signature) return head
  const parameters = signature.parameters.map((one) => declaration(piece('', one.name), one, qualify))
  const result = !isClass && signature.returns?.type && row(piece('', ' -> '), typed(signature.returns.type, qualify))
  const oneLine = row(head, piece('', '('), joined(parameters, ', '), piece('', ')'), result)
  if (oneLine.markdown.length <= WIDTH || parameters.length === 0) return oneLine
  return row(head, piece('', '(\n    '), joined(parameters, ',\n    '), piece('', ',\n)'), result)
}

export function attribute({ type, value }: PythonDefinition, name: string, qualify: Qualify): Markup {
  return declaration(piece('nv', name), { type, default: value }, qualify, true)
}

export function signatureBlock(signatures: Markup[]): Markup {
  const { html, markdown } = joined(signatures, signatures.some((one) => one.markdown.includes('\n')) ? '\n\n' : '\n')
  const fence = fenceFor(markdown.split('\n'))
  // Each line is an element, so that a long one wraps with a hanging indent and previews compare it alone.
  const lines = html.split(/(?<=\n)/).map((line) => `<span class="line"><span class="cl">${line}</span></span>`)
  return {
    html: `<pre class="chroma api-signature"><code>${lines.join('')}</code></pre>`,
    markdown: `${fence}python\n${markdown}\n${fence}\n\n`,
  }
}
