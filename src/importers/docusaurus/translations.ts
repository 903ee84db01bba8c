import { joinPath } from '../../files/paths.js'
import { readText } from '../../files/text.js'
import type { FileTree } from '../../files/tree.js'
import { asText, valueAt } from '../../formats/values.js'
import { Problems } from '../../problems/problems.js'
import type { ImportContext } from '../importer.js'
import type { ScriptOption } from '../script/option.js'

/** The translation of a label, by the name that Docusaurus gives it. */
export type Translate = (name: string) => string | undefined

export interface SiteLocale {
  key: string
  lang: string
  label?: string
  /** Where its translations lie. */
  folder: string
}

/** The default one, then those whose translations are in the repository. */
export function localesOf(
  i18n: ScriptOption,
  root: string,
  { tree, problems }: ImportContext,
): [SiteLocale, ...SiteLocale[]] {
  const original = i18n.get('defaultLocale').text ?? 'en'
  const localeOf = (key: string): SiteLocale => {
    const text = (name: string): string | undefined => i18n.get('localeConfigs', key, name).text
    const folder = joinPath(root, i18n.get('path').text ?? 'i18n', text('path') ?? key)
    return { key, lang: (text('htmlLang') ?? key).replaceAll('_', '-'), label: text('label'), folder }
  }
  const others = new Set(i18n.get('locales').items.flatMap(({ text }) => (text && text !== original ? text : [])))
  const translated = [...others].map(localeOf).filter(({ folder }) => tree.kind(folder) === 'folder')
  const absent = [...others].filter((key) => !translated.some((locale) => locale.key === key))
  if (absent.length > 0) {
    const message = `these languages are not built, since the repository has no translations for them: ${absent.join(', ')}`
    problems.note(i18n.get('locales').place, message, 'Commit them, or download them in a step before the build.')
  }
  return [localeOf(original), ...translated]
}

/** Where a language keeps what it has for a plugin: `content-docs`, `content-blog` or `content-pages`. */
export function translationFolder({ folder }: SiteLocale, plugin: string, id = 'default'): string {
  return joinPath(folder, `docusaurus-plugin-${plugin}${id === 'default' ? '' : `-${id}`}`)
}

export function translatorOf(tree: FileTree, file: string, problems: Problems): Translate {
  let messages: unknown
  try {
    if (tree.kind(file) === 'file') messages = JSON.parse(readText(tree, file, new Problems()))
  } catch {
    problems.warn({ file }, 'this file is not valid JSON, so its labels stay untranslated')
  }
  return (name) => asText(valueAt(messages, [name, 'message']))
}
