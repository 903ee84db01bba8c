import { type ConfigFile, OWN_KEYS } from './config-file.js'
import { type Fields, isFields, type KeyPath, own } from '../formats/document.js'
import { escapeHtml } from '../html/escape.js'
import type { Place } from '../problems/problem.js'
import { type Problems, UserError } from '../problems/problems.js'
import { VARIABLE_NAME } from '../env/names.js'
import { readVariable } from '../env/readable.js'
import { checkScheme } from '../env/scheme.js'
import type { Variables } from '../env/variables.js'

const REFERENCE = /\$\$\{|\$\{(?:(\w+)\})?/g
const MAX_ADDED_CHARACTERS = 1_000_000
const FOR_A_LITERAL = 'For a literal "${", write "$${".'
/** These are read before the site's URL is known. */
const EARLY_KEYS = ['base_path', 'site_url', 'site_name', 'sites', 'languages']
const URL_KEYS = /^(redirects\.|form\.action$|feed\.link$|ui\.|(?!extra\.).*\.url$)/

/** The config with each `${NAME}` in its strings replaced. A string with a fault stays as it is. */
export function interpolate(file: ConfigFile, variables: Variables, problems: Problems): ConfigFile {
  let added = 0
  function counted(text: string): string {
    if ((added += text.length) <= MAX_ADDED_CHARACTERS) return text
    throw new UserError(`variables add more than ${MAX_ADDED_CHARACTERS.toLocaleString('en')} characters to the config`)
  }

  function fill(value: unknown, path: KeyPath): unknown {
    if (path.length === 1 && path[0] === 'env') return value
    if (Array.isArray(value)) return value.map((item, index) => fill(item, [...path, index]))
    if (isFields(value)) {
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, fill(item, [...path, key])]))
    }
    if (typeof value !== 'string' || !value.includes('${')) return value

    let place: Place | undefined
    const report = (work: () => string, written: string): string => {
      try {
        return work()
      } catch (error) {
        if (!(error instanceof UserError)) throw error
        if (!isOverride(path)) problems.error((place ??= file.placeOf(path)), error.message, error.problem.fix)
        return written
      }
    }
    const filled = value.replace(REFERENCE, (written, name?: string) =>
      written === '$${' ? '${' : report(() => counted(textFor(name, path, variables)), written),
    )
    return URL_KEYS.test(path.join('.')) ? report(() => checkScheme(value, filled), value) : filled
  }
  return { ...file, data: fill(file.data, []) as Fields }
}

/** Text that is filled already, as a config must have it to keep it so. */
export function asLiteral(text: unknown): unknown {
  return typeof text === 'string' ? text.replaceAll('${', () => '$${') : text
}

/** A site's or a language's setting is judged once its table is applied, with that table's own variables. */
function isOverride([table, , key]: KeyPath): boolean {
  return own(OWN_KEYS, String(table))?.includes(String(key)) === false
}

function textFor(name: string | undefined, path: KeyPath, variables: Variables): string {
  if (name === undefined || !VARIABLE_NAME.test(name)) {
    throw new UserError('"${" must start a variable, as in ${NAME}', { fix: FOR_A_LITERAL })
  }
  if ((name === 'SITE' || name === 'BASE_URL') && EARLY_KEYS.includes(String(path[0]))) {
    throw new UserError(`${name} cannot be used in "${String(path[0])}", which is read before the site's URL is known`)
  }
  const text = String(valueOf(name, variables) ?? '')
  // These two settings are markup, in which a value must stay text.
  if (path.join('.') === 'footer_text') return `{{< env name="${name}" />}}`
  return path.join('.') === 'extra.footer' ? escapeHtml(text) : text
}

function valueOf(name: string, variables: Variables): ReturnType<typeof readVariable> {
  try {
    return readVariable(variables.readable([name]), name)
  } catch (error) {
    const { message, fix } = (error as UserError).problem
    throw new UserError(message, { fix: `${fix} ${FOR_A_LITERAL}` })
  }
}
