import type { KeyPath, PlacedFields } from '../formats/document.js'
import type { Problems } from '../problems/problems.js'
import { bareHostname, hostnameFault, siteKeyFault } from './hostnames.js'
import { configSchema, LANGUAGE_CODE, type Settings } from './schema.js'
import { validate } from '../formats/validate.js'

type Fail = (path: KeyPath, message: string, fix?: string) => void

// These are settled before such a table is read.
const TOP_LEVEL_ONLY = {
  sites: ['import', 'sites', 'default_site'],
  languages: ['import', 'sites', 'default_site', 'languages', 'base_path', 'site_url', 'version_tags', 'version_limit'],
}

const LANGUAGE_FOLDER = /^[a-z][\w-]*$/i

/** Undefined if the config has errors. */
export function readSettings({ data, placeOf }: PlacedFields, problems: Problems): Settings | undefined {
  const settings = validate(configSchema, data, placeOf, problems)
  if (!settings) return undefined

  let isValid = true
  const fail: Fail = (path, message, fix) => {
    isValid = false
    problems.error(placeOf(path), message, fix)
  }
  checkVersions(settings, fail)
  checkSites(settings, fail)
  checkLanguages(settings, fail)
  for (const path of ineffectiveOverrides(settings)) {
    problems.warn(placeOf(path), `"${String(path[2])}" has no effect in this table`, 'Move it above the first [table].')
  }
  if (settings.ui.assets === 'cdn') {
    const message = 'ui.assets = "cdn" has no effect: the theme is always served from the site'
    problems.warn(placeOf(['ui', 'assets']), message, 'Remove the key.')
  }
  return isValid ? settings : undefined
}

function checkVersions({ versions, current_version, version_tags }: Settings, fail: Fail): void {
  const titles = versions.map(({ title }) => title)
  for (const [index, { title, url, ref }] of versions.entries()) {
    if (titles.indexOf(title) < index)
      fail(['versions', index, 'title'], `two versions are called "${title}"`, 'Rename one.')
    if ((url === undefined) === (ref === undefined))
      fail(['versions', index], `version "${title}" needs either a "url" or a "ref"`)
  }
  const buildsVersions = version_tags !== '' || versions.some(({ ref }) => ref)
  if (current_version && !buildsVersions && !titles.includes(current_version)) {
    const message = `current_version "${current_version}" is not the title of any [[versions]] entry`
    fail(['current_version'], message, 'Add that entry, or remove the key.')
  }
}

function checkLanguages({ languages }: Settings, fail: Fail): void {
  const owners = new Map<string, string>()
  for (const [key, table] of Object.entries(languages)) {
    const code = codeOfLanguage(key, table)
    const owner = owners.get(code.toLowerCase())
    owners.set(code.toLowerCase(), key)
    if (!LANGUAGE_FOLDER.test(key) || !LANGUAGE_CODE.test(code)) {
      const fix = 'Use one such as "ja" or "pt-BR", or name a folder and give its code as "lang".'
      fail(['languages', key], `"${LANGUAGE_FOLDER.test(key) ? code : key}" is not a language code`, fix)
    } else if (owner !== undefined) {
      fail(
        ['languages', key],
        `"${owner}" and "${key}" are the same language`,
        'Remove one, or give it another "lang".',
      )
    }
  }
}

/** A language's key is the name of its folder, which may be spelled `zh_CN`, or be no code at all. */
export function codeOfLanguage(key: string, { lang }: Record<string, unknown>): string {
  return typeof lang === 'string' ? lang : key.replaceAll('_', '-')
}

function ineffectiveOverrides(settings: Settings): KeyPath[] {
  return (['sites', 'languages'] as const).flatMap((kind) =>
    Object.entries(settings[kind]).flatMap(([key, table]) =>
      TOP_LEVEL_ONLY[kind].filter((name) => name in table).map((name) => [kind, key, name]),
    ),
  )
}

function checkSites({ sites, default_site }: Settings, fail: Fail): void {
  const owners = new Map<string, string>()
  for (const [key, { hostname }] of Object.entries(sites)) {
    const keyFault = siteKeyFault(key)
    if (keyFault) fail(['sites', key], keyFault)
    const fault = hostnameFault(hostname, owners)
    if (fault) fail(['sites', key, 'hostname'], fault)
    owners.set(bareHostname(hostname), key)
  }
  if (default_site !== undefined && !Object.hasOwn(sites, default_site)) {
    const keys = Object.keys(sites).join(', ')
    const fix = keys ? `The sites are ${keys}.` : 'Add that table, or remove the key.'
    fail(['default_site'], `default_site "${default_site}" has no [sites] table`, fix)
  }
}
