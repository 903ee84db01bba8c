import type { Setting } from '../setting.js'
import type { MkdocsConfig } from './config.js'

export interface PluginLocale {
  code: string
  isDefault: boolean
  options: Setting
}

/** The languages that the plugin mkdocs-static-i18n builds. Before its version 1 they were a table. */
export function localesOf({ plugins }: MkdocsConfig): PluginLocale[] {
  const plugin = plugins.get('i18n')
  if (!plugin) return []
  const languages = plugin.get('languages')
  const listed = languages.list.map((options) => [options.get('locale').text ?? '', options] as const)
  return [...listed, ...languages.entries]
    .filter(([code, options]) => /^[a-z]{2}/.test(code) && code !== 'null' && options.get('build').flag !== false)
    .map(([code, options]) => {
      const isDefault = options.get('default').flag ?? code === plugin.get('default_language').text
      return { code, isDefault, options }
    })
}

export function hasLanguageFolders({ plugins }: MkdocsConfig): boolean {
  return plugins.get('i18n')?.get('docs_structure').text === 'folder'
}
