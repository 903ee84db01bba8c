import type { Location } from '../formats/url.js'
import { fileName } from '../files/paths.js'
import { type Fields, isFields, type PlacedFields } from '../formats/document.js'
import { asTable } from '../formats/values.js'
import type { Place } from '../problems/problem.js'
import type { Problems } from '../problems/problems.js'
import { readDeclarations } from './declarations.js'
import type { Assignment } from './env-file.js'
import { type EnvField, type EnvRule, validateEnvVariable } from './field.js'
import { hasPublicPrefix, RUNNER_TOKENS } from './names.js'
import { requirement } from './requirement.js'
import { Secrets } from './secrets.js'
import { type EnvSourceOptions, EnvSources } from './sources.js'
import { builtIns, type Variable, Variables } from './variables.js'

const UNDECLARED: EnvField = { type: 'string', optional: true }

export interface SecretOptions {
  /** Secrets that no config has to declare, by what a message calls them. */
  secrets?: Record<string, string | undefined>
  /** Called with each declared secret's value as soon as it is known, which is before any problem is reported. */
  onSecret?: (value: string) => void
  /** A missing secret is no error, as in the mode `preview`. */
  lacksSecrets?: boolean
}

/** Reads the .env files. `root` is the repository's. */
export function openEnvironment(options: EnvSourceOptions & SecretOptions, root: string): Environment {
  const [sources, secrets] = [new EnvSources(options, root), new Secrets()]
  for (const [name, value = ''] of Object.entries(options.secrets ?? {})) secrets.add(name, value)
  for (const name of RUNNER_TOKENS) secrets.add(name, sources.find(name).text)
  // A fork's pull request is given no secrets.
  const lacksSecrets = options.lacksSecrets || sources.mode === 'preview'
  return new Environment(sources, secrets, { onSecret: options.onSecret, lacksSecrets })
}

/** One build's view of the environment, which each of its configs is checked against. */
export class Environment {
  constructor(
    readonly sources: EnvSources,
    readonly secrets: Secrets,
    private readonly policy: SecretOptions & { isOldVersion?: boolean },
  ) {}

  /** An old version's config must not leak today's secrets, but adds none and needs none. */
  forOldVersion(): Environment {
    return new Environment(this.sources, this.secrets, { lacksSecrets: true, isOldVersion: true })
  }

  /** Runs before any check, so that no message can reveal a secret. A secret in one table is a secret in all. */
  noteSecrets({ data }: PlacedFields): void {
    if (this.policy.isOldVersion) return
    for (const [name, table] of secretTables(data)) {
      const value = this.sources.find(name).text || (typeof table.default === 'string' ? table.default : '')
      if (this.secrets.add(name, value)) this.policy.onSecret?.(value.trim())
    }
  }

  variablesOf(file: PlacedFields, location: Location, problems: Problems): Variables {
    const declared = readDeclarations(file, problems)
    const undeclared = this.sources.names().filter((name) => hasPublicPrefix(name) && !declared.has(name))
    const all = [
      ...[...declared].map(([name, field]): Variable => {
        if (field) return this.#check(name, field, file.placeOf(['env', name]), problems)
        return { name, field: UNDECLARED, state: 'invalid', value: undefined, source: '' }
      }),
      ...undeclared
        .sort()
        .map((name) => this.#check(name, UNDECLARED, {}, problems))
        .filter(({ source }) => source),
      ...builtIns(this.sources.mode, location),
    ]
    return new Variables(all, this.secrets.names, this.sources)
  }

  #check(name: string, field: EnvField, place: Place, problems: Problems): Variable {
    const found = this.sources.find(name)
    for (const warning of found.warnings) problems.add(warning)
    if (field.access !== 'secret' && this.secrets.names.includes(name)) {
      const fix = 'Set access = "secret" wherever it is declared, or do not pass it as a secret.'
      problems.error(place, `the variable ${name} is public here, but a secret elsewhere`, fix)
    }
    const mayBeMissing = field.access === 'secret' && this.policy.lacksSecrets
    const result = validateEnvVariable(found.text, mayBeMissing ? { ...field, optional: true } : field)
    const value = result.ok ? result.value : undefined
    if (!result.ok) problems.error(found.file ? found : place, ...explain(name, field, result.errors, found))
    const source = found.text ? fileName(found.file ?? 'environment') : value === undefined ? '' : 'default'
    return { name, field, state: result.ok ? 'valid' : 'invalid', value, source }
  }
}

/** No value is quoted: one that is wrong may well be a secret in the wrong place. */
function explain(name: string, field: EnvField, broken: EnvRule[], { text, file }: Assignment): [string, string] {
  const about = field.description ? ` (${field.description})` : ''
  if (broken.includes('missing')) {
    const fix = 'Set it in the environment or in .env, or give it a "default" or "optional = true".'
    return [`the variable ${name}${about} is not set`, fix]
  }
  const fix =
    text === text.trim() ? `Correct it${file ? '' : ' in the environment'}.` : 'Its value starts or ends with a space.'
  return [`the variable ${name}${about} must ${requirement(broken, field)}`, fix]
}

function secretTables({ env, sites, languages }: Fields): [name: string, table: Fields][] {
  const entries = (table: unknown): [string, Fields][] =>
    Object.entries(asTable(table)).filter((entry): entry is [string, Fields] => isFields(entry[1]))
  return [
    ...entries(env).filter(([, { access }]) => access === 'secret'),
    ...[...entries(sites), ...entries(languages)].flatMap(([, table]) => secretTables(table)),
  ]
}
