import type { PageFacts, RoutedPageFacts, RuleContext } from '../../config/conventions.js'
import type { DeclaredNav } from '../../config/nav-entry.js'
import { titleFromName } from '../../content/names.js'
import { joinPath } from '../../files/paths.js'
import type { Problems } from '../../problems/problems.js'
import { joinSidebars, resolveSidebarLinks } from '../script-site/sidebar-links.js'
import type { DocsVersion } from './doc-versions.js'
import { type ResolvedSidebars, resolveSidebars } from './sidebars.js'
import type { DocusaurusSite } from './site.js'
import { translationFolder, translatorOf } from './translations.js'

/** A version's sidebars in the language of an edition. */
export function sidebarsOf(
  { file, locales }: DocusaurusSite,
  version: DocsVersion,
  pages: PageFacts[],
  rules: RuleContext,
  problems?: Problems,
): ResolvedSidebars {
  const locale = locales.find(({ lang }) => lang === rules.lang) ?? locales[0]
  const labels = joinPath(translationFolder(locale, 'content-docs', version.pluginId), `${version.name}.json`)
  const docs = pages.filter(({ section, realFile }) => section === version.folder && realFile !== file)
  const translate = translatorOf(rules.tree, labels, rules.problems)
  return resolveSidebars(version, docs, rules.tree, translate, docs.length > 0 ? problems : undefined)
}

/** `titles` are the labels that the top bar has for some of the sidebars. */
export function navigationOf(
  site: DocusaurusSite,
  version: DocsVersion,
  titles: Map<string, string>,
  pages: RoutedPageFacts[],
  rules: RuleContext,
): DeclaredNav {
  const { byName, referred } = sidebarsOf(site, version, pages, rules)
  const names = [...byName.keys()]
  resolveSidebarLinks([...byName.values()], pages, rules, {
    isOwnSidebar: ({ file, fields }, index) =>
      (fields.displayed_sidebar ?? names[index]) === names[index] && !referred.get(names[index]!)?.has(file),
    // A link may lead to the blog or another section, whose pages are not among these.
    isElsewhere: () => true,
  })
  const sidebars = [...byName].map(([name, entries]) => ({
    title: titles.get(name) ?? titleFromName(name.replace(/^version-.*\/|[-_]?sidebar$/gi, '') || name),
    entries,
  }))
  return { file: site.file, isTranslated: true, entries: joinSidebars(sidebars) }
}
