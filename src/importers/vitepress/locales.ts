import { joinPath } from '../../files/paths.js'
import { readText } from '../../files/text.js'
import type { ImportContext } from '../importer.js'
import { type Locale, Locales } from '../script-site/locales.js'
import type { ScriptOption } from '../script/option.js'
import type { ScriptReader } from '../script/script-reader.js'

/** Gives an option as one language has it. */
export type OptionLookup = (...keys: string[]) => ScriptOption

/** Those of `locales` that have pages here. `rewrite` may move a folder such as `en` to the root. */
export function localesOf(
  config: ScriptOption,
  folder: string,
  rewrite: (path: string) => string,
  { tree }: ImportContext,
): Locales {
  const folders = tree
    .list(folder)
    .filter(({ kind }) => kind === 'folder')
    .map(({ name }) => name)
  const localeOf = (key: string, option: ScriptOption, prefix: string, lang: string): Locale => {
    return {
      key,
      prefix,
      lang: (option.get('lang').text ?? lang).replaceAll('_', '-'),
      label: option.get('label').text,
      place: option.place,
    }
  }
  const others = config
    .get('locales')
    .entries.filter(([key]) => folders.includes(key))
    .map(([key, option]) => localeOf(key, option, `/${key}`, key))
  const ofRoot = config.get('locales', 'root')
  const lang = ofRoot.get('lang').text ?? config.get('lang').text ?? 'en'
  const [first, ...rest] = others.toSorted((a, b) => Number(b.lang === lang) - Number(a.lang === lang))
  const hasRootPages = ofRoot.isSet && !others.some((other) => other.lang === lang)
  if (first && !hasRootPages && (ofRoot.isSet || rest.length > 0)) return new Locales([first, ...rest])

  const moved = folders.find(
    (name) => rewrite(`${name}/index.md`) === 'index.md' && /^[a-z]{2,3}([-_]\w+)?$/i.test(name),
  )
  const key = moved ?? (folders.includes(lang) ? 'original' : lang)
  return new Locales([localeOf(key, ofRoot, '', lang), ...others])
}

/** A language's own `config` file overrides its entry of `locales`, which overrides those of the whole site. */
export function lookupOf(
  locale: Locale,
  config: ScriptOption,
  folder: string,
  reader: ScriptReader,
  { tree, problems }: ImportContext,
): OptionLookup {
  const additionalIn = (inner: string): ScriptOption[] => {
    const file = ['js', 'mjs', 'ts', 'mts']
      .map((ending) => joinPath(inner, `config.${ending}`))
      .find((path) => tree.kind(path) === 'file')
    const read = (path: string): ScriptOption[] =>
      /defineAdditionalConfig|themeConfig/.test(readText(tree, path, problems)) ? [reader.readFile(path)] : []
    return (file !== undefined && problems.attempt(() => read(file))) || []
  }
  const entry = config.get('locales', locale.prefix ? locale.key : 'root')
  const layers = [
    ...additionalIn(joinPath(folder, locale.key)),
    ...additionalIn(folder),
    entry,
    config,
    ...[config.get('extends')].filter(({ kind }) => kind === 'table'),
  ]
  return (...keys) => layers.map((layer) => layer.get(...keys)).reduce((first, next) => first.or(next))
}
