import { dedent, type Line, trimLines } from '../../markdown/lines.js'
import type { Parameter, Signature } from './model.js'
import { applicationOf, cut, type PythonExpression, split, takeBracket, unquoted } from './syntax/expressions.js'
import { linesOfString } from './syntax/strings.js'

/** The text of one or more string literals, without the indentation of the code. Undefined for any other tokens. */
export function docstringOf(tokens: PythonExpression | undefined, file: string): Line[] | undefined {
  if (!tokens?.every(({ kind, text }) => kind === 'string' && /^[ru]?["']/i.test(text))) return undefined
  const lines: Line[] = []
  for (const { text: literal, line } of tokens) {
    for (const [index, { text, offset }] of linesOfString(literal).entries()) {
      if (index === 0 && lines.length > 0) lines.at(-1)!.text += text
      else
        lines.push({ text: text.replace(/^\s+/, (space) => space.replaceAll('\t', '    ')), file, line: line + offset })
    }
  }
  const text = trimLines([...dedent(lines.slice(0, 1)), ...dedent(lines.slice(1))])
  return text.length > 0 ? text : undefined
}

/** An annotation's type. One that is `Annotated` with a `Doc` is shown without its metadata. */
export function readAnnotation(tokens: PythonExpression | undefined, file: string): Pick<Parameter, 'type' | 'doc'> {
  if (!tokens?.length) return {}
  const type = unquoted(tokens)
  const { name, items } = applicationOf(type)
  const call = name === 'Annotated' ? items.slice(1).map(applicationOf).find(isDoc) : undefined
  return call ? { type: items[0], doc: docstringOf(call.items[0], file) } : { type }
}

function isDoc({ name }: { name: string }): boolean {
  return name === 'Doc' || name === 'doc'
}

/** Reads what follows a function's name. Undefined if that is not a signature. */
export function readSignature(tokens: PythonExpression, file: string): Signature | undefined {
  const [typeParameters, afterTypes] = takeBracket(tokens, '[')
  const [list, [arrow, ...result]] = takeBracket(afterTypes, '(')
  if (!list || (arrow && arrow.text !== '->')) return undefined
  const parameters = split(list, ',').map((parameter): Parameter => {
    const [declaration, value] = cut(parameter, '=')
    const [name, annotation] = cut(declaration, ':')
    return { name: name.map(({ text }) => text).join(''), default: value, ...readAnnotation(annotation, file) }
  })
  const isValid = parameters.every(({ name }) => /^(?:\/|\*|\*{0,2}\p{ID_Continue}+)$/u.test(name))
  return isValid ? { typeParameters, parameters, returns: arrow && readAnnotation(result, file) } : undefined
}
