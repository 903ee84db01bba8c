import type { Settings } from '../../config/schema.js'
import { codeOfLanguage } from '../../config/settings.js'
import { joinPath } from '../../files/paths.js'
import { type Layer, type Source, treeOf } from './source.js'

export interface Language {
  /** For `lang` attributes: `pt-BR`. */
  code: string
  label: string
  /** `/ja`; empty for the language of the root. */
  path: string
  /** The folders that hold its own files. */
  folders: string[]
  /** Whether the docs are written in it, so that none of its pages is a translation. */
  isOriginal: boolean
}

/** `pt_BR`, `pt-br` and `pt-BR` are one language. */
export function sameLanguage(a: string, b: string): boolean {
  return a.replaceAll('_', '-').toLowerCase() === b.replaceAll('_', '-').toLowerCase()
}

/** The root's language, then the others. Each lays its folder and its table over every layer of the source. */
export function languagesOf(source: Source, { lang, languages }: Settings): [Language, Source][] {
  const tables = Object.entries(languages).map(([key, table]) => ({ key, code: codeOfLanguage(key, table), ...table }))
  const tableOf = (code: string): (typeof tables)[number] =>
    tables.find((table) => sameLanguage(table.code, code) || sameLanguage(table.key, code)) ?? { key: code, code }
  const root = tableOf(lang)
  if (tables.length === 0) return [[{ code: lang, label: '', path: '', folders: [], isOriginal: true }, source]]

  const [{ folder: docs }] = source.layers
  const entries = treeOf(source)
    .list(docs)
    .filter(({ kind }) => kind === 'folder')
  const folderOf = (key: string): string => entries.find(({ name }) => sameLanguage(name, key))?.name ?? key
  // A domain may put a translation at its root. The shared docs are still written in the shared config's language.
  const original = tableOf(typeof source.configFile.data.lang === 'string' ? source.configFile.data.lang : 'en')
  const built = [root, ...tables.filter((table) => table !== root && !source.isExcluded(joinPath(docs, table.key)))]
  const languageFolders = [original, ...built].map(({ key }) => folderOf(key))

  return built.map(({ key, code, label }) => {
    const isOriginal = key === original.key
    const layers = source.layers.flatMap((layer): Layer[] => [
      layer,
      ...(isOriginal ? [] : [{ folder: joinPath(layer.folder, folderOf(original.key)) }]),
      { folder: joinPath(layer.folder, folderOf(key)), table: [...(layer.table ?? []), 'languages', key] },
    ]) as Source['layers']
    const path = key === root.key ? '' : `/${folderOf(key)}`
    const folders = source.layers.map(({ folder }) => joinPath(folder, folderOf(key)))
    return [
      { code, label: label ?? nativeName(code), path, folders, isOriginal },
      { ...source, layers, languageFolders },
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
