import { codeOfLanguage } from '../../config/settings.js'
import { overlay } from '../../files/overlay.js'
import { joinPath } from '../../files/paths.js'
import type { Language, Root } from '../edition.js'
import { type Source, treeOf } from '../source.js'

/** `pt_BR`, `pt-br` and `pt-BR` are one language. */
export function sameLanguage(a: string, b: string): boolean {
  return a.replaceAll('_', '-').toLowerCase() === b.replaceAll('_', '-').toLowerCase()
}

/** The root's language, then the others. Each adds its folder to every layer of the source. */
export function languagesOf({ source, config }: Root): [Language, Source][] {
  const { lang, languages } = config.settings
  const tables = Object.entries(languages).map(([key, table]) => ({ key, code: codeOfLanguage(key, table), ...table }))
  const tableOf = (code: string): (typeof tables)[number] =>
    tables.find((table) => sameLanguage(table.code, code) || sameLanguage(table.key, code)) ?? { key: code, code }
  const root = tableOf(lang)
  if (tables.length === 0) return [[{ code: lang, label: '', path: '', folders: [], isOriginal: true }, source]]

  const [docs] = source.layers
  const entries = treeOf(source)
    .list(docs)
    .filter(({ kind }) => kind === 'folder')
  const folderOf = (key: string): string => entries.find(({ name }) => sameLanguage(name, key))?.name ?? key
  // A domain may put a translation at its root. The shared docs are still written in the shared config's language.
  const original = tableOf(typeof config.file.data.lang === 'string' ? config.file.data.lang : 'en')
  const built = [root, ...tables.filter((table) => table !== root && !source.isExcluded(joinPath(docs, table.key)))]
  const languageFolders = [original, ...built].map(({ key }) => folderOf(key))

  return built.map(({ key, code, label }) => {
    const isOriginal = key === original.key
    const layers = source.layers.flatMap((layer) => [
      layer,
      ...(isOriginal ? [] : [joinPath(layer, folderOf(original.key))]),
      joinPath(layer, folderOf(key)),
    ]) as Source['layers']
    const path = key === root.key ? '' : `/${folderOf(key)}`
    const folders = source.layers.map((layer) => joinPath(layer, folderOf(key)))
    let { repository } = source
    for (const { language, original, translation } of config.file.conventions.translatedFolders ?? []) {
      if (language !== key) continue
      repository = overlay(repository, original, [translation])
      folders.push(translation)
    }
    return [
      { key, code, label: label ?? nativeName(code), path, folders, isOriginal },
      { ...source, repository, layers, languageFolders },
    ]
  })
}

function nativeName(code: string): string {
  try {
    const name = new Intl.DisplayNames([code], { type: 'language' }).of(code) ?? code
    return name.charAt(0).toUpperCase() + name.slice(1)
  } catch {
    return code
  }
}
