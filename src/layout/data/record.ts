import { Struct } from '../../template/values.js'

/** A struct of ready values. Unlike a map, it makes a misspelled field an error. */
export function record(values: Record<string, unknown>): Struct<undefined> {
  const fields = Object.fromEntries(Object.entries(values).map(([name, value]) => [name, () => value]))
  return new Struct({ fields }, undefined)
}
