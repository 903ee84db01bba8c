import type { EnvValue } from '../../env/field.js'
import { readVariable } from '../../env/readable.js'
import type { Variables } from '../../env/variables.js'
import { Struct, untypedNumber } from '../../template/values.js'
import { oncePer } from '../view.js'

/** `.Env`. Only what may be read is a field, so that ranging over it or printing it tells nothing else. */
export const envData = oncePer((variables: Variables): Struct<undefined> => {
  const fields = Object.entries(variables.readable().values).map(([name, value]) => [name, () => typed(value)] as const)
  const missing = (_: undefined, name: string): unknown => readVariable(variables.readable([name]), name)
  return new Struct({ fields: Object.fromEntries(fields), missing }, undefined)
})

/** Whether a layout runs must not depend on whether today's number happens to be whole. */
function typed(value: EnvValue | null): unknown {
  return typeof value === 'number' ? untypedNumber(value) : value
}
