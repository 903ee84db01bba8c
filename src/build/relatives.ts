import type { Page } from '../content/page.js'
import { joinPath, pathWithin } from '../files/paths.js'
import { decodeLoosely, encodePath } from '../formats/url.js'
import type { Alternative, Relatives } from '../layout/view.js'
import type { Edition } from './edition.js'
import { counterpart, isUntranslated } from './languages.js'
import type { Domain } from './site.js'

/** One version of a site, in each of its languages. The root's language comes first. */
export interface Version {
  title?: string
  editions: [Edition, ...Edition[]]
}

/** All that is built for one domain. */
export interface Family {
  current: Version
  /** Newest first. */
  old: Version[]
  domains: Domain[]
  domain?: Domain
}

export function relativesOf(edition: Edition, version: Version, family: Family): Relatives {
  const { current, old, domains } = family
  const today = inLanguageOf(edition, current)
  const currentTitle = today.config.current_version || (edition.strings.latest ?? '')
  const inVersion = (page: Page, other: Version): Alternative => ({
    title: other.title ?? currentTitle,
    href: hrefIn(inLanguageOf(edition, other), page),
    isCurrent: other === version,
  })

  return {
    versionsOf(page) {
      const listed = today.config.versions.flatMap(({ title, url }): Alternative[] => {
        if (old.length && title === currentTitle) return [inVersion(page, current)]
        const built = old.filter((other) => other.title === title).map((other) => inVersion(page, other))
        return url === undefined ? built : [{ title, href: url, isCurrent: title === today.config.current_version }]
      })
      const unlisted = (old.length ? [current, ...old] : []).map((other) => inVersion(page, other))
      const titles = new Set(listed.map(({ title }) => title))
      const [first, ...tagged] = unlisted.map((entry) => (titles.has(entry.title) ? [] : [entry]))
      return [...(first ?? []), ...listed, ...tagged.flat()]
    },
    languagesOf: (page) =>
      version.editions.length > 1 ? version.editions.map((other) => inLanguage(page, other, edition)) : [],
    translationsOf(page) {
      const translated = version.editions.filter((other) => {
        const same = counterpart(page, other)
        return same && !isUntranslated(other, same)
      })
      return translated.length > 1 && translated.includes(edition)
        ? translated.map((other) => inLanguage(page, other, edition))
        : []
    },
    sites: domains.map(({ key, name, hostname }) => ({
      key,
      title: name,
      href: `https://${hostname}/`,
      isCurrent: key === family.domain?.key,
    })),
    newestOf: (page) => (version === current ? undefined : inVersion(page, current)),
    originalOf: (page) => (isUntranslated(edition, page) ? hrefIn(version.editions[0], page) : undefined),
  }
}

/** Finds what a link means that leads to another language or version: by its file, or by its path from the root. */
export function findAbroad(
  path: string,
  folder: string,
  version: Version,
  { current, old }: Family,
): string | undefined {
  const root = current.editions[0].config
  const others = path.startsWith('/') ? [version, current, ...old] : [version]
  for (const other of others.flatMap(({ editions }) => editions)) {
    const { config, index } = other
    let page: Page | undefined
    if (path.startsWith('/')) {
      const own = decodeLoosely(config.basePath).slice(1)
      const inside =
        pathWithin(own, path.slice(1)) ??
        pathWithin(own, joinPath(decodeLoosely(root.basePath).slice(1), path.slice(1)))
      page = inside === undefined ? undefined : index.atUrl(`/${inside}`)
    } else {
      const inside = pathWithin(joinPath(config.folder, config.languagePath.slice(1)), joinPath(folder, path))
      const file = inside === undefined ? undefined : joinPath(config.folder, inside)
      page = file === undefined ? undefined : (index.atFile(file) ?? index.nearFile(file))
    }
    if (page) return config.basePath + encodePath(page.url)
  }
  return undefined
}

function inLanguageOf({ config }: Edition, { editions }: Version): Edition {
  return editions.find((other) => other.config.lang === config.lang) ?? editions[0]
}

function inLanguage(page: Page, other: Edition, own: Edition): Alternative {
  return { key: other.config.lang, title: other.languageLabel, href: hrefIn(other, page), isCurrent: other === own }
}

/** The same page in another edition, else that edition's home page. */
function hrefIn(edition: Edition, page: Page): string {
  return edition.config.basePath + encodePath(counterpart(page, edition)?.url ?? '/')
}
