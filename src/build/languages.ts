import { overridden } from '../config/config-file.js'
import type { Settings } from '../config/schema.js'
import type { Page } from '../content/page.js'
import { hiding } from '../files/overlay.js'
import { joinPath } from '../files/paths.js'
import type { Edition } from './edition.js'
import { seenAs, type Source, withOverlay } from './source.js'

export interface Language {
  code: string
  label: string
  /** `/ja`; empty for the language of the root. */
  path: string
  source: Source
}

/** The root's language, then each translation: its folder laid over the original, and its table over the config. */
export function languagesOf(source: Source, { lang, languages }: Settings, docsFolder: string): Language[] {
  const codes = Object.keys(languages).filter((code) => code !== lang)
  const folders = new Set(codes.map((code) => joinPath(docsFolder, code)))

  return [lang, ...codes].map((code) => {
    const isRoot = code === lang
    const layered = isRoot ? source : withOverlay(source, docsFolder, joinPath(docsFolder, code))
    // Its own folder stays reachable, for the relative links of the pages in it, but is not walked a second time.
    const withoutFolders = hiding(layered.tree, (path) => folders.has(path))
    const tree = codes.length ? { ...withoutFolders, ...(!isRoot && { kind: layered.tree.kind }) } : source.tree
    const configFile = overridden(source.configFile, ['languages', code], ['label'])
    return {
      code,
      label: languages[code]?.label ?? nativeName(code),
      path: isRoot ? '' : `/${code}`,
      source: { ...layered, tree, configFile: { ...configFile, data: { ...configFile.data, lang: code } } },
    }
  })
}

function nativeName(code: string): string {
  try {
    return code === 'en' ? 'English' : (new Intl.DisplayNames([code], { type: 'language' }).of(code) ?? code)
  } catch {
    return code
  }
}

/** Whether a page of a translation is the original, standing in. */
export function isUntranslated(edition: Edition, { source }: Page): boolean {
  return edition.config.languagePath !== '' && source !== undefined && !isTranslated(edition, source.realFile)
}

/** Whether a file lies in a translation's own folder, which is its topmost overlay. */
export function isTranslated(edition: Edition, realFile: string): boolean {
  return seenAs(edition, edition.config.folder, realFile).layer >= 2 ** (edition.overlays.length - 1)
}

/** The same page in another language or version. */
export function counterpart(page: Page, { index }: Edition): Page | undefined {
  return (page.source && index.atFile(page.source.file)) ?? index.atUrl(page.url)
}

export function reportStaleTranslations([original, ...translations]: Edition[]): void {
  for (const edition of translations) {
    for (const page of edition.pages) {
      const [file, originalFile] = [page, original && counterpart(page, original)].map((one) => one?.source?.realFile)
      const [change, originalChange] = [file, originalFile].map((path) => edition.history.updated.get(path ?? ''))
      if (!change || !originalChange || originalChange.commitsAgo >= change.commitsAgo) continue
      const message = `this translation (${change.day}) is older than "${originalFile}" (${originalChange.day})`
      edition.problems.warn({ file }, message, 'Bring it up to date.')
    }
  }
}
