import { MARKDOWN_EXTENSION, stemOf, titleFromName } from '../content/names.js'
import type { Page } from '../content/page.js'
import { urlIn } from '../content/routes.js'
import { fileName, joinPath, parentPath } from '../files/paths.js'
import { addToGroup } from '../formats/groups.js'
import { withEndSlashes } from '../formats/url.js'

/** Finds pages by each of the names that a link can use. All keys are in Unicode's composed form. */
export class PageIndex {
  readonly #byFile = new Map<string, Page>()
  readonly #byOtherPath = new Map<string, Page>()
  readonly #byUrl = new Map<string, Page>()
  readonly #byFragment = new Map<string, Page>()
  readonly #byTitle = new Map<string, Page[]>()
  readonly #byName = new Map<string, Page[]>()

  constructor(pages: Page[]) {
    const written = pages.flatMap((page) => (page.source ? [{ page, ...page.source }] : []))
    for (const page of pages) this.#byUrl.set(page.url, page)
    for (const { page, file } of written) this.#byFile.set(file.normalize(), page)

    // The first claim on a name wins, so the loops go from the plainest names to the most far-fetched.
    for (const { page, file, realFile, fragments = [] } of written) {
      for (const fragment of fragments) keep(this.#byFragment, `${realFile}#${fragment}`, page)
      keep(this.#byFile, realFile, page)
      for (const path of [file, realFile]) keep(this.#byOtherPath, stemOf(path), page)
      addToGroup(this.#byTitle, titleKey(page.title), page)
      addToGroup(this.#byName, stemOf(fileName(file)).toLowerCase(), page)
    }
    for (const { page, file, isIndex, matter, mount, stem } of written) {
      if (isIndex && !mount.isFile) keep(this.#byOtherPath, parentPath(file), page)
      if (isIndex && !mount.isFile) keep(this.#byOtherPath, joinPath(parentPath(file), 'index'), page)
      for (const name of [matter.id, matter.slug]) {
        if (name === undefined) continue
        keep(this.#byOtherPath, joinPath(parentPath(file), name), page)
        keep(this.#byUrl, withEndSlashes(urlIn(mount, parentPath(stem)) + name), page)
      }
      const { permalink } = matter.fields
      if (typeof permalink === 'string') keep(this.#byUrl, urlKey(permalink), page)
      const derived = titleKey(titleFromName(fileName(stem)))
      if (!matter.title && !this.#byTitle.has(derived)) this.#byTitle.set(derived, [page])
    }
    for (const { page, url, formerUrls } of written)
      for (const other of [urlKey(url), ...formerUrls]) keep(this.#byUrl, other, page)
    for (const { page, mount, stem } of written) keep(this.#byUrl, urlIn(mount, stem), page)
  }

  /** By its file's path in the repository. */
  atFile(path: string): Page | undefined {
    return this.#byFile.get(path.normalize())
  }

  /** By a path with another extension or none, its folder's path, or its `id` in its folder. */
  nearFile(path: string): Page | undefined {
    const key = path.normalize()
    return this.#byOtherPath.get(key) ?? this.#byOtherPath.get(stemOf(key).replace(/\.html?$/, ''))
  }

  /** Of the pages that one file gives, the one that an anchor of that file means. */
  atFragment({ source }: Page, anchor: string): Page | undefined {
    return this.#byFragment.size > 0 ? this.#byFragment.get(`${source?.realFile}#${anchor}`.normalize()) : undefined
  }

  atUrl(path: string): Page | undefined {
    const key = path.normalize()
    return this.#byUrl.get(key) ?? this.#byUrl.get(withEndSlashes(key)) ?? this.#byUrl.get(urlKey(key))
  }

  /** Lets a page be found by another title too, if no page has that one. */
  addTitle(title: string, page: Page): void {
    if (!this.#byTitle.has(titleKey(title))) this.#byTitle.set(titleKey(title), [page])
  }

  titled(title: string): Page[] {
    return this.#byTitle.get(titleKey(title)) ?? []
  }

  /** Those whose file has this name, in any folder. */
  named(name: string): Page[] {
    return (
      this.#byName.get(
        stemOf(name)
          .replace(/\.html$/, '')
          .toLowerCase(),
      ) ?? []
    )
  }
}

/** `/a/b/` from `/a/b.html`, `/a/b/index.html` and `/a/b.md`. */
export function urlKey(path: string): string {
  return withEndSlashes(path.replace(MARKDOWN_EXTENSION, '.html').replace(/((^|\/)index)?\.html?$/, ''))
}

function titleKey(title: string): string {
  return title.trim().normalize().toLowerCase()
}

function keep(map: Map<string, Page>, key: string, page: Page): void {
  if (!map.has(key.normalize())) map.set(key.normalize(), page)
}
