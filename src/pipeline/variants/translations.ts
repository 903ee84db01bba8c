import type { Page } from '../../content/page.js'
import { oncePer } from '../../layout/view.js'
import { Anchors } from '../../links/anchors.js'
import type { LinkSources } from '../../links/links.js'
import type { RenderedMarkdown } from '../../markdown/rendered.js'
import type { Edition } from '../edition.js'
import { byDomain, type Translations, type Variants } from './variants.js'

export function originalEdition(editions: Translations): Edition {
  return editions.find(({ language }) => language.isOriginal) ?? editions[0]
}

/** The same page in another language or version. */
export function counterpart(page: Page, { index }: Edition): Page | undefined {
  return (page.source && index.atFile(page.source.file)) ?? index.atUrl(page.url)
}

/** Whether a page of a translation has no translation, and so shows the original. */
export function isUntranslated(edition: Edition, { source }: Page): boolean {
  const { path, isOriginal } = edition.language
  return path !== '' && !isOriginal && source !== undefined && !edition.config.isTranslated(source.realFile)
}

/**
 * Links name the headings of the original, which a translation has reworded. Where both have the same outline, the
 * heading in the same place is meant. Else a link that no translator wrote leads to the top of the page.
 */
export function anchorTranslator(edition: Edition, { languages }: Variants): LinkSources['translateAnchor'] {
  const original = originalEdition(languages)
  const renderedIn = (one: Edition, page: Page): RenderedMarkdown | undefined =>
    one.rendered.get(counterpart(page, one)?.source?.file ?? '')
  const compare = oncePer((page: Page) => {
    const { ids = [], headings: theirs = [] } = renderedIn(original, page) ?? {}
    const ours = renderedIn(edition, page)?.headings ?? []
    const isAlike = ours.length === theirs.length && ours.every(({ depth }, at) => depth === theirs[at]?.depth)
    const pairs = isAlike ? theirs.map(({ id }, at) => [id, ours[at]?.id] as const) : []
    return { anchors: new Anchors(ids, theirs), translated: new Map(pairs) }
  })

  return (page, anchor, file = '') => {
    if (edition === original) return undefined
    const { anchors, translated } = compare(page)
    const id = anchors.find(anchor)
    return id === undefined ? undefined : (translated.get(id) ?? (edition.config.isTranslated(file) ? undefined : ''))
  }
}

/** Wiki links in untranslated pages name the titles of the originals. */
export function addOriginalTitles(edition: Edition, { languages }: Variants): void {
  const original = originalEdition(languages)
  for (const page of edition === original ? [] : original.content.pages) {
    const same = page.source && counterpart(page, edition)
    if (same) edition.index.addTitle(page.title, same)
  }
}

/** Whether a path among the site's files lies in the folder of a language that is not at the root. */
export function isInOtherLanguage(path: string, { languages }: Variants): boolean {
  return languages.some(({ language }) => language.path !== '' && `/${path}`.startsWith(`${language.path}/`))
}

export function reportStaleTranslations(editions: Edition[]): void {
  for (const [current] of byDomain(editions)) reportOlderThanOriginal(current)
}

function reportOlderThanOriginal(editions: Translations): void {
  const original = originalEdition(editions)
  for (const { content, history, root } of editions.filter((edition) => edition !== original)) {
    for (const page of content.pages) {
      const [file, originalFile] = [page, counterpart(page, original)].map((one) => one?.source?.realFile)
      const [change, originalChange] = [file, originalFile].map((path) => history.updated.get(path ?? ''))
      if (!change || !originalChange || originalChange.commitsAgo >= change.commitsAgo) continue
      const message = `this translation (${change.day}) is older than "${originalFile}" (${originalChange.day})`
      root.problems.warn({ file }, message, 'Update it.')
    }
  }
}
