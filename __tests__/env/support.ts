import { compileDocs, HOME } from '../support/compile.js'

/** An `[env.NAME]` table. It is a string unless the lines give a type. */
export const declare = (name, ...lines) =>
  `[env.${name}]\n${lines.some((line) => line.startsWith('type')) ? '' : 'type = "string"\n'}${lines.join('\n')}\n`

export const call = (name) => `{{< env name="${name}" />}}`

/** Builds with these variables and none of this process's. */
export function compileWith(variables, files, options = {}) {
  return compileDocs({ ...HOME, ...files }, { variables, getEnv: () => undefined, ...options })
}
