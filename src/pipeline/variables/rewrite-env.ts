import { readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { findLeaks } from '../../env/leaks.js'
import { ENV_SCRIPT, envScript, scopeOf } from '../../env/script.js'
import { UserError } from '../../problems/problems.js'
import type { EnvReader } from './read-env.js'

/** Makes every `_env.js` of a built site anew, or none if there are errors. Returns their paths. */
export async function rewriteEnvScripts(reader: EnvReader, folder: string): Promise<string[]> {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new UserError(`there is no folder "${folder}"`, { fix: 'Name the folder of a built site.' })
  }
  const { problems, environment } = reader
  environment.noteSecrets(reader.configFile())
  const scripts = new Map<string, Buffer>()
  for (const path of findScripts(folder)) {
    const scope = scopeOf(readFileSync(path, 'utf8'))
    const variables = scope && (await problems.attemptAsync(() => reader.variables(scope)))
    if (variables) scripts.set(path, Buffer.from(envScript(variables, scope)))
  }
  if (scripts.size === 0 && !problems.hasErrors && (await reader.variables())?.client.length) {
    const fix = 'It was built with no client variable, so its pages load none. Build it again.'
    problems.error({}, `the site in "${folder}" has no ${ENV_SCRIPT}`, fix)
  }
  for (const leak of findLeaks(scripts, environment.secrets)) problems.add(leak)
  if (problems.hasErrors) return []

  // The site may be being served, so no reader may meet half a file.
  for (const [path, script] of scripts) writeFileSync(`${path}.${process.pid}`, script, { flag: 'wx' })
  for (const path of scripts.keys()) renameSync(`${path}.${process.pid}`, path)
  return [...scripts.keys()]
}

/** Symbolic links are not followed. */
function findScripts(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.isDirectory()) return findScripts(join(folder, entry.name))
    return entry.isFile() && entry.name === ENV_SCRIPT ? join(folder, entry.name) : []
  })
}
