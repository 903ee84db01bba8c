import type { PageFacts } from '../../config/conventions.js'
import { fileName, parentPath } from '../../files/paths.js'
import { withEndSlashes } from '../../formats/url.js'
import type { MkdocsConfig } from './config.js'
import { localesOf } from './languages.js'

export function isIndexName(stem: string): boolean {
  return /^(?:index|README)$/.test(fileName(stem))
}

/** The URL that MkDocs gives a path from the docs folder, without its extension. */
export function urlOfStem(stem: string, { root }: MkdocsConfig): string {
  if (isIndexName(stem)) return withEndSlashes(parentPath(stem))
  return root.get('use_directory_urls').flag === false ? `/${stem}.html` : withEndSlashes(stem)
}

/** The stem that a page is known by. With the i18n plugin, `a.en.md` may stand for `a.md`, and `a.fr.md` for `fr/a.md`. */
export function stemReader(config: MkdocsConfig): (page: PageFacts) => string {
  const locales = localesOf(config)
  return ({ stem }) => {
    const locale = locales.find(({ code }) => stem.endsWith(`.${code}`))
    if (!locale) return stem
    return (locale.isDefault ? '' : `${locale.code}/`) + stem.slice(0, -locale.code.length - 1)
  }
}
