import { own } from '../formats/document.js'
import { didYouMean } from '../problems/nearest.js'
import { UserError } from '../problems/problems.js'
import type { EnvValue } from './field.js'
import { hasPublicPrefix, isNeverPublic, VARIABLE_NAME } from './names.js'

/** What pages, layouts and the config may know of the environment. It is plain data, and holds no secret's value. */
export interface PublicVariables {
  /** Unset text is empty, and any other unset value is null. */
  values: Record<string, EnvValue | null>
  secrets: string[]
}

/** Throws a `UserError` for a variable that may not be read, the same whether or not it is set. */
export function readVariable({ values, secrets }: PublicVariables, name: string): EnvValue | null {
  const value = own(values, name)
  if (value !== undefined) return value
  if (secrets.includes(name) || isNeverPublic(name)) {
    throw new UserError(`the variable ${name} is a secret, and cannot be read`, { fix: 'A site is public: remove it.' })
  }
  if (hasPublicPrefix(name)) return ''
  if (!VARIABLE_NAME.test(name)) throw new UserError(`"${name}" is not a variable's name`)
  const fix = didYouMean(name, Object.keys(values)) ?? `Declare it in the config, as [env.${name}] with a type.`
  throw new UserError(`the variable ${name} is not declared`, { fix })
}
