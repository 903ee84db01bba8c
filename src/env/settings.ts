import { type ConfigFile, overridden } from '../config/config-file.js'
import type { Location } from '../config/location.js'
import type { Settings } from '../config/schema.js'
import { readSettings } from '../config/settings.js'
import { Problems } from '../problems/problems.js'
import type { Environment } from './environment.js'
import { interpolate } from './interpolate.js'
import type { Variables } from './variables.js'

/** Of the right shape, for the settings that are read again once the address is known. */
const SOME_LOCATION: Location = { origin: 'https://example.invalid', basePath: '' }

/**
 * The settings that say which sites and languages there are, and where. One of those may yet declare a variable or
 * give it a default, so the variables' faults are told only if these settings cannot be read.
 */
export function readOutline(file: ConfigFile, environment: Environment, problems: Problems): Settings | undefined {
  environment.noteSecrets(file)
  if (!JSON.stringify(file.data).includes('${')) return readSettings(file, problems)
  const [ofVariables, ofSettings] = [new Problems(), new Problems()]
  const variables = environment.variablesOf(file, SOME_LOCATION, ofVariables)
  const settings = readSettings(interpolate(file, variables, ofVariables), ofSettings)
  if (!settings) for (const problem of (ofVariables.hasErrors ? ofVariables : ofSettings).list()) problems.add(problem)
  for (const [key, site] of Object.entries(settings?.sites ?? {})) {
    const name = nameOfSite(file, key, environment)
    if (name !== site.site_name && name !== settings?.site_name) site.site_name = name
  }
  return settings
}

/** Other sites link to it by a name that may use its own variables. */
function nameOfSite(shared: ConfigFile, key: string, environment: Environment): unknown {
  const [file, unheard] = [overridden(shared, [['sites', key]]), new Problems()]
  const name = { ...file, data: { site_name: file.data.site_name } }
  return interpolate(name, environment.variablesOf(file, SOME_LOCATION, unheard), unheard).data.site_name
}

/** The settings and the variables of a site in one language. Undefined if either has errors. */
export function readFilledSettings(
  file: ConfigFile,
  location: Location,
  environment: Environment,
  problems: Problems,
): { settings: Settings; variables: Variables } | undefined {
  const own = new Problems()
  const variables = environment.variablesOf(file, location, own)
  const filled = interpolate(file, variables, own)
  for (const problem of own.list()) problems.add(problem)
  const settings = own.hasErrors ? undefined : readSettings(filled, problems)
  return settings && { settings, variables }
}
