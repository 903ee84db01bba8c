import type { FileTree } from '../../files/tree.js'
import type { SettingsBuilder } from '../script-site/settings-builder.js'
import type { ScriptOption } from '../script/option.js'
import { docUrl } from './doc-ids.js'
import { type DocusaurusSite, scanDocs } from './site.js'

/** The options of `plugin-client-redirects`. */
export function importRedirects(
  options: ScriptOption,
  site: DocusaurusSite,
  tree: FileTree,
  settings: SettingsBuilder,
): void {
  const add = (from: ScriptOption, to: string | undefined): void => {
    for (const { text, place } of from.kind === 'list' ? from.items : [from])
      if (text) settings.set(['redirects', text], to, place)
  }
  const [create, extensions] = [options.get('createRedirects'), options.get('fromExtensions')]
  for (const version of create.isSet || extensions.isSet ? site.versions : []) {
    for (const doc of scanDocs(tree, version).filter(({ fields }) => fields.draft !== true)) {
      const url = docUrl(doc, version)
      add(create.call(url), url)
      for (const { text, place } of url.endsWith('/') ? [] : extensions.items)
        settings.set(['redirects', `${url}.${text}`], url, place)
    }
  }
  for (const rule of options.get('redirects').items) add(rule.get('from'), rule.get('to').text)
}
