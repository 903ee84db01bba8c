import { goTypeOf, kindOf, numberOf, textOf } from '../kinds.js'
import type { Budget } from '../limits.js'
import { replacing } from '../match.js'
import { Trail } from './members.js'
import { hex } from './strings.js'
import { formatTime } from './time.js'
import { show } from './value.js'

/** A value that JSON has no form for. The message is Go's. */
export class NotJson extends Error {}

/** As Go's `json.Marshal` writes a value: keys sorted, and safe inside a `<script>`. A cycle ends in `null`. */
export function toJson(value: unknown, budget: Budget): string {
  return encode(value, new Trail(budget))
}

function encode(value: unknown, trail: Trail): string {
  const kind = kindOf(value)
  trail.budget.spend(8)
  switch (kind) {
    case 'nil':
      return 'null'
    case 'bool':
      return String(value)
    case 'int':
      return String(BigInt(numberOf(value)))
    case 'float': {
      const number = numberOf(value)
      if (!Number.isFinite(number)) throw new NotJson(`json: unsupported value: ${show(value, trail.budget)}`)
      return Object.is(number, -0) ? '-0' : String(number)
    }
    case 'complex':
      throw new NotJson(`json: unsupported type: ${goTypeOf(value)}`)
    case 'string':
      return encodeString(textOf(value), trail.budget)
    case 'time':
      trail.budget.spend(200)
      return `"${formatTime(value as Date, '2006-01-02T15:04:05.999Z07:00')}"`
    default: {
      const members = trail.join(value, ',', (member, name) =>
        kind === 'list' ? encode(member, trail) : `${encodeString(name, trail.budget)}:${encode(member, trail)}`,
      )
      return members === undefined ? 'null' : kind === 'list' ? `[${members}]` : `{${members}}`
    }
  }
}

// JSON.stringify writes a lone surrogate, which is a stray byte to Go, as an escape.
const escapeForScript = replacing(/[<>&\u2028\u2029]|\\(?:\\|ud[89a-f]..)/g, (found) =>
  found.length === 1 ? `\\u${hex(found.charCodeAt(0), 4)}` : found.length === 2 ? found : '\\ufffd',
)

function encodeString(text: string, budget: Budget): string {
  budget.spend(4 + text.length * 2)
  return escapeForScript(JSON.stringify(text), budget)
}
