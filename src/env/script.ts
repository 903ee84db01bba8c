import { isFields } from '../formats/document.js'
import type { Variables } from './variables.js'

/** Its name holds no hash, so that it can be rewritten without the pages. */
export const ENV_SCRIPT = '_env.js'

const HEADER = '// Written by docs-action for '

/** Which of a source's configs a script was made from. Empty for a site with one domain, language and version. */
export interface EnvScope {
  site?: string
  language?: string
  /** The git ref of an old version. */
  ref?: string
}

/** Sets `window.env`. Its first line tells `docs-action env --write` which config to regenerate it from. */
export function envScript({ client }: Variables, scope: EnvScope): string {
  const values = Object.fromEntries(client.map(({ name, value }) => [name, value]))
  return `${HEADER}${asciiJson(scope)}\nwindow.env = ${asciiJson(values)};\n`
}

/** Undefined for a script that is not ours. */
export function scopeOf(script: string): EnvScope | undefined {
  if (!script.startsWith(HEADER)) return undefined
  try {
    const scope: unknown = JSON.parse(script.slice(HEADER.length, script.indexOf('\n')))
    return isFields(scope) && Object.values(scope).every((value) => typeof value === 'string') ? scope : undefined
  } catch {
    return undefined
  }
}

/** Reads the same in any encoding, and inside a `<script>`. */
function asciiJson(value: object): string {
  return JSON.stringify(value).replace(/[^ -~]|</g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
}
