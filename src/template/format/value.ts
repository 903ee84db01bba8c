import { goTypeOf, type Kind, kindOf, numberOf, textOf } from '../kinds.js'
import type { Budget } from '../limits.js'
import { type Complex, TypedInt } from '../values.js'
import { type FormatDirective, pad } from './directive.js'
import { formatFloat } from './floats.js'
import { formatInteger } from './integers.js'
import { Trail } from './members.js'
import { formatString } from './strings.js'
import { timeToString } from './time.js'

const PLAIN: FormatDirective = { verb: 'v' }
const STEPS: Partial<Record<Kind, number>> = { float: 200, complex: 400, time: 200 }

/** As `%v` prints a value. */
export function show(value: unknown, budget: Budget): string {
  if (typeof value === 'string') return value
  if (typeof value === 'boolean' || Number.isSafeInteger(value)) return String(value)
  return formatValue(value, PLAIN, new Trail(budget))
}

export function formatValue(value: unknown, directive: FormatDirective, trail: Trail): string {
  const kind = kindOf(value)
  const { verb, width, precision, goSyntax } = directive
  // Passing a string on costs nothing, so a template can add to one for each of many pages.
  const untouched = (verb === 's' || verb === 'v') && !goSyntax && width === undefined && precision === undefined
  if (kind === 'string' && untouched) return textOf(value)

  const length = kind === 'string' ? textOf(value).length : 0
  trail.budget.spend((STEPS[kind] ?? 16) + length * 4 + (width ?? 0) + (precision ?? 0))
  const text =
    verb === 'T' ? formatString(goTypeOf(value), { ...directive, verb: 's' }) : byKind(value, directive, trail)
  if (text !== undefined) return text
  if (kind === 'nil') return `%!${verb}(<nil>)`
  const plain = value instanceof TypedInt ? value.value : value
  return `%!${verb}(${goTypeOf(value)}=${formatValue(plain, { ...directive, verb: 'v' }, trail)})`
}

/** Nothing if the verb does not suit the value. */
function byKind(value: unknown, directive: FormatDirective, trail: Trail): string | undefined {
  const { verb, goSyntax } = directive
  switch (kindOf(value)) {
    case 'nil':
      if (!trail.isAtTop) return goSyntax ? 'interface {}(nil)' : '<nil>'
      return verb === 'v' ? pad('<nil>', directive) : undefined
    case 'bool':
      return verb === 'v' || verb === 't' ? pad(String(value), directive) : undefined
    case 'string':
      return formatString(textOf(value), directive)
    case 'int':
      return value instanceof TypedInt
        ? formatTypedInt(value, directive)
        : formatInteger(BigInt(numberOf(value)), directive)
    case 'float':
      return formatFloat(Number(numberOf(value)), directive)
    case 'complex': {
      const real = formatFloat((value as Complex).real, directive)
      return real && `(${real}${formatFloat((value as Complex).imaginary, { ...directive, plus: true })}i)`
    }
    case 'time':
      return formatString(timeToString(value as Date), directive)
    default:
      return formatContainer(value, directive, trail)
  }
}

function formatTypedInt({ value, name }: TypedInt, directive: FormatDirective): string | undefined {
  if (name !== undefined && !directive.goSyntax && 'vsqxX'.includes(directive.verb))
    return formatString(name, directive)
  const asByte = name === undefined && directive.goSyntax
  return formatInteger(BigInt(value), asByte ? { ...directive, verb: 'x', sharp: true } : directive)
}

function formatContainer(container: unknown, directive: FormatDirective, trail: Trail): string {
  const kind = kindOf(container)
  const { goSyntax, fieldNames } = directive
  const members = trail.join(container, goSyntax ? ', ' : ' ', (value, name) => {
    const text = formatValue(value, directive, trail)
    if (kind === 'map') return `${formatValue(name, directive, trail)}:${text}`
    return kind === 'struct' && (goSyntax || fieldNames) ? `${name}:${text}` : text
  })
  if (members === undefined) return '<cycle>'
  if (goSyntax) return `${goTypeOf(container)}{${members}}`
  return kind === 'struct' ? `{${members}}` : `${kind === 'map' ? 'map' : ''}[${members}]`
}
