import { joinPath, pathWithin } from '../../files/paths.js'
import { decodeLoosely, encodePath } from '../../formats/url.js'
import type { Edition } from '../edition.js'
import { seenPath } from '../source.js'
import { originalEdition } from './translations.js'
import type { Translations, Variants } from './variants.js'
import { isVersionPath } from './versions.js'

// A domain has these once, whatever its languages and versions.
const ROOT_FILES = ['sitemap.xml', 'robots.txt']

/** The URL that a link's path means when it leads out of its own language or version. */
export function findInOtherEdition(path: string, folder: string, variants: Variants): string | undefined {
  const { languages, current, old } = variants
  if (!path.startsWith('/')) return byFile(joinPath(folder, path), languages)

  const [{ config }] = current
  const { basePath, previewPath, origin } = config
  const published = basePath.slice(0, basePath.length - previewPath.length)
  const written = joinPath(path.slice(1))
  const bases = [published, config.imported?.basePath].flatMap((base) => joinPath(decodeLoosely(base ?? '')) || [])
  const inSite = bases.map((base) => pathWithin(base, written)).find((rest) => rest !== undefined) ?? written
  if (origin !== undefined && ROOT_FILES.includes(inSite)) return `${published}/${inSite}`

  for (const version of old) {
    const inVersion = below(version[0].config.versionPath, inSite)
    if (inVersion !== undefined) return byUrl(inVersion, version)
  }
  const found =
    byUrl(inSite, languages) ?? byFile(joinPath(config.folder, inSite), languages) ?? byFile(written, languages)
  // A build without old versions cannot check a link to one. The published site has them.
  const isUnbuilt = variants.skipsOldVersions && isVersionPath(inSite, config)
  return found ?? (isUnbuilt ? published + encodePath(`/${inSite}${path.endsWith('/') ? '/' : ''}`) : undefined)
}

function byUrl(path: string, editions: Translations): string | undefined {
  const edition = editions.findLast(({ language }) => below(language.path, path) !== undefined) ?? editions[0]
  const inside = below(edition.language.path, path)
  if (inside === undefined) return undefined
  const file = edition.files.has(inside) ? { url: `/${inside}` } : undefined
  return hrefOf(edition, edition.index.atUrl(`/${inside}`) ?? file)
}

function byFile(path: string, editions: Translations): string | undefined {
  const edition = editions.find(({ config }) => config.isTranslated(path)) ?? originalEdition(editions)
  const { index, source, config } = edition
  const file = seenPath(source, path)
  const home = file === config.folder ? index.atUrl('/') : undefined
  return hrefOf(edition, index.atFile(path) ?? index.atFile(file) ?? index.nearFile(file) ?? home)
}

function below(prefix: string, path: string): string | undefined {
  return pathWithin(prefix.slice(1), path)
}

function hrefOf({ config }: Edition, page: { url: string } | undefined): string | undefined {
  return page && config.basePath + encodePath(page.url)
}
