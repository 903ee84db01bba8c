import { type Fields, isFields, own } from '../formats/document.js'
import { asTable, merged } from '../formats/values.js'
import { type ConfigFile, NO_CONFIG_FILE } from './config-file.js'
import { asLiteral } from './interpolate.js'
import type { Settings } from './schema.js'

// Other generators call their config `config.toml` too, and ask for one of these.
const FOREIGN_KEY = /^(title|base_?url)$/i

/** An old version may have been built by a generator whose config has the name of ours. */
export function unlessForeign(file: ConfigFile): ConfigFile {
  const isForeign = !('site_name' in file.data) && Object.keys(file.data).some((key) => FOREIGN_KEY.test(key))
  return isForeign ? NO_CONFIG_FILE : file
}

/** An old version's own config. What names the site is taken from today's where that one is silent. */
export function configOfOldVersion(file: ConfigFile, today: Settings): ConfigFile {
  return { ...file, data: inheriting(file.data, today) }
}

function inheriting(data: Fields, { site_name, repo_url, lang, theme, sites }: Settings): Fields {
  // What a domain excludes today must not show in its past either.
  const tables = Object.entries(sites).map(([key, { hostname, exclude, site_name }]) => {
    const then = isFields(data.sites) ? own(data.sites, key) : undefined
    const table = asTable(then)
    const excludes = [table.exclude ?? [], exclude].flat()
    return [
      key,
      { ...(site_name !== undefined && { site_name: asLiteral(site_name) }), ...table, hostname, exclude: excludes },
    ] as const
  })
  const identity = { site_name: asLiteral(site_name), repo_url, lang, theme: { accent: theme.accent } }
  return { ...merged(identity, data), sites: Object.fromEntries(tables), default_site: undefined }
}
