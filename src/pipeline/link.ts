import type { Page } from '../content/page.js'
import { checkLayoutLinks } from '../layout/layout-links.js'
import { oncePer, type SiteView } from '../layout/view.js'
import { Anchors } from '../links/anchors.js'
import { CrossReferences } from '../links/cross-references.js'
import { Links } from '../links/links.js'
import { literalUrls, urlsBeforeRenames } from '../links/old-urls.js'
import type { Publisher } from '../links/publisher.js'
import { redirectRules } from '../links/redirect-rules.js'
import { collectRedirects } from '../links/redirects.js'
import type { Edition } from './edition.js'
import { seenPath } from './source.js'
import { findInOtherEdition } from './variants/cross-links.js'
import { addOriginalTitles, anchorTranslator, isInOtherLanguage } from './variants/translations.js'
import type { Variants } from './variants/variants.js'

/** What an edition's links can reach: its pages, its files, its old URLs, and other languages and versions. */
export function linkEdition(
  edition: Edition,
  variants: Variants,
  { publisher, shared, renderedOf }: Pick<SiteView, 'publisher' | 'renderedOf'> & { shared?: Publisher },
): Pick<SiteView, 'links' | 'redirects'> {
  const { tree, config, mounts, index, drafts, history, files } = edition
  const [{ pages }, { problems }] = [edition.content, edition.root]
  const seen = (file: string): string => seenPath(edition.source, file)
  addOriginalTitles(edition, variants)

  const renamed = [...history.renamed].map(([before, now]) => [seen(before), now] as const)
  const inferred = [
    ...edition.content.formerUrls,
    ...urlsBeforeRenames(renamed, mounts, index, config),
    ...(config.keepsLiteralUrls ? literalUrls(pages) : []),
    ...(config.languagePath ? [] : formerUrlsOfTranslations(variants)),
  ]
  const pageUrls = (): string[] =>
    variants.languages.flatMap(({ language, content }) => content.pages.map(({ url }) => language.path + url))
  // Several domains are served by Netlify, and we write its rules.
  const rules = edition.root.domain ? [] : redirectRules(tree, config, pageUrls, problems)
  const redirects = collectRedirects(pages, inferred, rules, config, problems)
  for (const path of redirects.keys()) if (isInOtherLanguage(path, variants)) redirects.delete(path)

  const links = new Links({
    tree,
    config,
    mounts,
    pages,
    index,
    drafts,
    history,
    problems,
    seenPath: seen,
    crossReferences: new CrossReferences({
      pages,
      idsOf: (page) => renderedOf(page)?.ids ?? [],
      code: edition.python,
      isOpen: config.markdown.crossReferences === 'open',
      problems,
    }),
    anchorsOf: oncePer((page: Page) => {
      const { ids = [], headings = [] } = renderedOf(page) ?? {}
      return new Anchors(ids, headings)
    }),
    // Translations share the files that they do not replace.
    publish: (file) => (shared?.hasFile(seen(file), tree.realPath(file)) ? shared : publisher).publish(seen(file)),
    keepFormerPath: (file) => (shared ?? publisher).keepFormerPath(tree, seen(file)),
    hasFile: (path) => files.has(path),
    hasOutput: (path) => !isInOtherLanguage(path, variants) && (files.has(path) || redirects.has(path)),
    staticFileAt: (path) => publisher.staticFileAt(path),
    findInOtherEdition: (path, folder) => findInOtherEdition(path, folder, variants),
    translateAnchor: anchorTranslator(edition, variants),
  })
  return { links, redirects }
}

/** Each with its page as the default language sees it. */
function formerUrlsOfTranslations({ languages }: Variants): [string, Page][] {
  return languages.flatMap(({ language, content }) =>
    content.pages.flatMap((page) =>
      (page.source?.formerRootUrls ?? []).map((url): [string, Page] => [
        url,
        { ...page, url: language.path + page.url },
      ]),
    ),
  )
}

/** Reports the anchors that no page has. A path is checked as soon as it is resolved. */
export function checkLinks(views: SiteView[]): void {
  for (const view of views) {
    const { links, layouts, problems } = view
    checkLayoutLinks(view)
    problems.attempt(() =>
      links.dead.checkAnchors((page, id) => view.bodyOf(page).ids.includes(id) || layouts.hasAnchor(id)),
    )
  }
}
