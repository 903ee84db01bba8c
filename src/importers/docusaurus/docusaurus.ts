import { parentPath } from '../../files/paths.js'
import type { Importer } from '../importer.js'
import { SettingsBuilder } from '../script-site/settings-builder.js'
import { ScriptReader } from '../script/script-reader.js'
import { conventionsOf } from './conventions.js'
import { readNavbar } from './navbar.js'
import { importSettings } from './settings.js'
import { readSite } from './site.js'

export const importDocusaurus: Importer = (file, given) => {
  const root = parentPath(file)
  const context = { ...given, root, reader: new ScriptReader(given.tree, root, given.problems) }
  const site = readSite(context.reader.readConfig(file), context)
  if (!site) return undefined
  const navbar = readNavbar(site, context.tree)
  const settings = new SettingsBuilder(site.folder)
  importSettings(site, navbar, settings, context)
  return { folder: site.folder, settings: settings.fields, conventions: conventionsOf(site, navbar, file, context) }
}
