import type { Location } from '../formats/url.js'
import { isForClient } from './declarations.js'
import type { EnvField, EnvValue } from './field.js'
import { type BUILT_INS, hasPublicPrefix } from './names.js'
import type { PublicVariables } from './readable.js'
import type { EnvSources } from './sources.js'

export interface Variable {
  name: string
  field: EnvField
  state: 'valid' | 'invalid'
  value: EnvValue | undefined
  /** `environment`, `default`, `built in` or the name of a .env file; empty if it is unset. */
  source: string
}

export function builtIns(mode: string, { origin, basePath }: Location): Variable[] {
  const values: Record<(typeof BUILT_INS)[number], EnvValue | undefined> = {
    MODE: mode,
    PROD: mode === 'production',
    DEV: mode === 'development',
    SITE: origin && origin + basePath,
    BASE_URL: `${basePath}/`,
  }
  return Object.entries(values).map(([name, value]) => {
    const field: EnvField = { type: typeof value === 'boolean' ? 'boolean' : 'string' }
    return { name, field, state: 'valid', value, source: 'built in' }
  })
}

/** The variables of one site, in one language and version. */
export class Variables {
  readonly all: Variable[]
  /** The variables for the browser, set or not. */
  readonly client: Variable[]
  readonly #readable: PublicVariables
  readonly #sources: EnvSources

  constructor(all: Variable[], secrets: string[], sources: EnvSources) {
    this.all = all
    this.#sources = sources
    const shown = all.filter(({ name, field }) => field.access !== 'secret' && !secrets.includes(name))
    this.client = shown.filter(({ name, field }) => isForClient(name, field))
    const unset = ({ type }: EnvField): '' | null => (type === 'string' || type === 'enum' ? '' : null)
    this.#readable = {
      values: Object.fromEntries(shown.map(({ name, field, value }) => [name, value ?? unset(field)])),
      secrets: [...secrets, ...all.flatMap(({ name, field }) => (field.access === 'secret' ? name : []))],
    }
  }

  /** A custom provider cannot be listed, so it is asked for each undeclared `PUBLIC_*` name in `texts`. */
  readable(texts: string[] = []): PublicVariables {
    const { values, secrets } = this.#readable
    const named = new Set(texts.flatMap((text) => text.match(/\bPUBLIC_\w*/g) ?? []))
    const found = [...named]
      .filter((name) => hasPublicPrefix(name) && !Object.hasOwn(values, name) && !secrets.includes(name))
      .map((name) => [name, this.#sources.find(name).text] as const)
    return found.length > 0 ? { values: { ...values, ...Object.fromEntries(found) }, secrets } : this.#readable
  }
}
