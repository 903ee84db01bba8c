import { NOT_FOUND_URL, type Page } from '../../content/page.js'
import { encodePath } from '../../formats/url.js'
import type { Alternative, Alternatives } from '../../layout/view.js'
import type { Edition } from '../edition.js'
import { folderVersions } from './folder-versions.js'
import { sameLanguage } from './languages.js'
import { counterpart, isUntranslated, originalEdition } from './translations.js'
import type { Translations, Variants } from './variants.js'

export function alternativesOf(edition: Edition, variants: Variants): Alternatives {
  const inLanguage = (page: Page, other: Edition): Alternative => ({
    key: other.language.code,
    title: other.language.label,
    href: hrefIn(other, page),
    isCurrent: other === edition,
  })
  const editions = variants.languages

  return {
    ...(edition.config.versionFolders ? folderVersions(edition) : versionAlternatives(edition, variants)),
    languagesOf: (page) => (editions.length > 1 ? editions.map((other) => inLanguage(page, other)) : []),
    translationsOf(page) {
      if (editions.length === 1 || page.url === NOT_FOUND_URL || isUntranslated(edition, page)) return []
      const translated = editions.filter((other) => {
        const same = counterpart(page, other)
        return same && !isUntranslated(other, same)
      })
      return translated.length > 1 ? translated.map((other) => inLanguage(page, other)) : []
    },
    originalOf: (page) => (isUntranslated(edition, page) ? hrefIn(originalEdition(editions), page) : undefined),
    originalLanguage: originalEdition(editions).language.code,
    sites: variants.domains.map(({ key, name, hostname }) => ({
      key,
      title: name,
      href: `https://${hostname}/`,
      isCurrent: key === edition.root.domain?.key,
    })),
  }
}

function versionAlternatives(
  edition: Edition,
  { languages: version, current, old }: Variants,
): Pick<Alternatives, 'versionsOf' | 'newestOf'> {
  const inOwnLanguage = (editions: Translations): Edition =>
    editions.find(({ language }) => sameLanguage(language.code, edition.language.code)) ?? editions[0]
  const { versions, current_version } = inOwnLanguage(current).config
  const titleOf = ([{ root }]: Translations): string =>
    root.oldVersion?.title ?? (current_version || (edition.strings.latest ?? ''))
  const inVersion = (page: Page, other: Translations): Alternative => ({
    title: titleOf(other),
    href: hrefIn(inOwnLanguage(other), page),
    isCurrent: other === version,
  })

  // Today's comes first and the tags last, unless the config's list gives them a place.
  const built = new Map((old.length ? [current, ...old] : []).map((other) => [titleOf(other), other]))
  const urls = new Map(versions.map(({ title, url }) => [title, url]))
  const titles = new Set([...(urls.has(titleOf(current)) ? [] : [titleOf(current)]), ...urls.keys(), ...built.keys()])
  return {
    versionsOf: (page) =>
      [...titles].flatMap((title) => {
        const [other, href] = [built.get(title), urls.get(title)]
        if (other) return inVersion(page, other)
        return href === undefined ? [] : { title, href, isCurrent: title === current_version }
      }),
    newestOf: (page) => (version === current ? undefined : inVersion(page, current)),
  }
}

/** The same page in another edition, else that edition's home page. */
function hrefIn(edition: Edition, page: Page): string {
  const same = page.url === NOT_FOUND_URL ? undefined : counterpart(page, edition)
  return edition.config.basePath + encodePath(same?.url ?? '/')
}
