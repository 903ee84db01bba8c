import { decodeText } from '../files/text.js'
import { type Fields } from '../formats/document.js'
import { parseToml } from '../formats/toml.js'
import type { Problems } from '../problems/problems.js'
import { configSchema, type Settings } from './schema.js'
import { type PlaceOf, validate } from './validate.js'

/** A config as its file has it, before it is checked. */
export interface ConfigFile {
  exists: boolean
  data: Fields
  placeOf: PlaceOf
}

/** `bytes` is undefined where there is no such file. */
export function parseConfigFile(file: string, bytes: Buffer | undefined, problems: Problems): ConfigFile {
  const document = parseToml(bytes ? decodeText(bytes, file, problems) : '', { file, firstLine: 1 })
  return {
    exists: bytes !== undefined,
    data: document.data as Fields,
    placeOf: (path) => (bytes ? { file, line: document.lineOf(path) } : {}),
  }
}

/** Undefined if the config has errors. */
export function readSettings({ data, placeOf }: ConfigFile, problems: Problems): Settings | undefined {
  const settings = validate(configSchema, data, placeOf, problems)
  if (!settings) return undefined

  const titles = settings.versions.map(({ title }) => title)
  for (const [index, title] of titles.entries()) {
    if (titles.indexOf(title) === index) continue
    problems.error(placeOf(['versions', index, 'title']), `two versions are called "${title}"`, 'Rename one.')
  }
  if (settings.current_version && !titles.includes(settings.current_version)) {
    const message = `current_version "${settings.current_version}" is not the title of any [[versions]] entry`
    problems.error(placeOf(['current_version']), message, 'Add that entry, or remove the key.')
  }
  if (settings.ui.assets === 'cdn') {
    const message = 'ui.assets = "cdn" has no effect: the theme is always served from the site'
    problems.warn(placeOf(['ui', 'assets']), message, 'Remove the key.')
  }
  return settings
}
