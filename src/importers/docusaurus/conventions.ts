import type { Conventions, PageEdit, PageFacts, RuleContext } from '../../config/conventions.js'
import { titleFromName } from '../../content/names.js'
import { fileName, joinPath, pathWithin } from '../../files/paths.js'
import type { Fields } from '../../formats/document.js'
import type { Problems } from '../../problems/problems.js'
import { withoutForeignLayout } from '../script-site/page-fields.js'
import { joinSidebars, resolveSidebarLinks } from '../script-site/sidebar-links.js'
import { adaptPosts, postPath } from './blog.js'
import { docUrl, textField } from './doc-ids.js'
import type { DocsVersion, DocusaurusContext } from './doc-versions.js'
import { heroOf, homeFields } from './home-page.js'
import type { Navbar } from './navbar.js'
import { type ResolvedSidebars, resolveSidebars } from './sidebars.js'
import type { DocusaurusSite } from './site.js'
import { translationFolder, translatorOf } from './translations.js'

/** `file` is the config, which is the source of each page that we add. */
export function conventionsOf(
  site: DocusaurusSite,
  navbar: Navbar,
  file: string,
  context: DocusaurusContext,
): Partial<Conventions> {
  const { config, folder, versions, others, locales } = site
  const hero = heroOf(site, context)
  const hasSlash = config.get('trailingSlash').flag !== false
  const authorFiles = new Map(
    others.map((blog) => [blog, joinPath(blog.folder, blog.options.get('authorsMapPath').text ?? 'authors.yml')]),
  )
  const filters = [...versions.map(({ folder, isDoc }) => ({ folder, isPage: isDoc })), ...others].sort(
    (a, b) => b.folder.length - a.folder.length,
  )
  const versionAt = (section: string): DocsVersion | undefined => versions.find((version) => version.folder === section)
  const ofMain = versions.filter(({ pluginId }) => pluginId === versions[0]?.pluginId)

  function sidebarsOf(
    version: DocsVersion,
    pages: PageFacts[],
    rules: RuleContext,
    problems?: Problems,
  ): ResolvedSidebars {
    const locale = locales.find(({ lang }) => lang === rules.lang) ?? locales[0]
    const labels = joinPath(translationFolder(locale, 'content-docs', version.pluginId), `${version.name}.json`)
    const docs = pages.filter(({ section, realFile }) => section === version.folder && realFile !== file)
    return resolveSidebars(version, docs, rules.tree, translatorOf(rules.tree, labels, rules.problems), problems)
  }

  function pathOf(page: PageFacts): string | undefined {
    if (page.realFile === file) return textField(page, 'url')
    const [version, other] = [versionAt(page.section), others.find((one) => one.folder === page.section)]
    if (version || !other) return version && docUrl(page, version)
    return `${other.url}/${other.plugin === 'content-blog' ? postPath(page) : (textField(page, 'slug') ?? page.stem.replace(/(^|\/)index$/, ''))}`
  }

  function adaptPages(pages: PageFacts[], rules: RuleContext): PageEdit[] {
    const resolved = new Map(versions.map((version) => [version, sidebarsOf(version, pages, rules, rules.problems)]))
    // One version is enough for the search, which would otherwise give each result several times.
    const searchFields = (section: string): Fields => (versionAt(section)?.isLatest === false ? { search: false } : {})
    const edits = pages.flatMap((page): PageEdit[] => {
      const standsAlone = others.some((one) => one.folder === page.section && one.plugin === 'content-pages')
      const fields = {
        ...withoutForeignLayout(page, folder, rules),
        ...searchFields(page.section),
        ...(standsAlone && { hidden: true }),
      }
      if (page.fields.unlisted === true) Object.assign(fields, { search: false, noindex: true })
      return Object.keys(fields).length > 0 ? [{ file: page.file, fields }] : []
    })
    const posts = others
      .filter(({ plugin }) => plugin === 'content-blog')
      .flatMap((blog) =>
        adaptPosts(
          pages.filter(({ section }) => section === blog.folder),
          authorFiles.get(blog) ?? '',
          rules,
        ),
      )
    const categories = [...resolved].flatMap(([, { categoryPages }]) =>
      categoryPages.map(({ file, description, ...fields }) => ({
        file,
        fields: { ...fields, description, search: false },
        body: '{{< children />}}\n',
      })),
    )
    const latest = ofMain.find(({ isLatest }) => isLatest)
    const needsHome = hero && !pages.some((page) => /^\/+$/.test(pathOf(page) ?? ''))
    const fields = hero && { ...homeFields(hero, latest && resolved.get(latest), latest?.folder === folder), url: '/' }
    return [
      ...edits,
      ...posts,
      ...categories,
      ...(needsHome ? [{ file: joinPath(folder, 'plain-home-page.md'), fields }] : []),
    ]
  }

  return {
    opensAtFirstPage: true,
    linksToSections: false,
    markdown: {
      isMdx: (config.get('markdown', 'format').text ?? 'mdx') === 'mdx',
      components: 'docusaurus',
      pathAliases: { '/': context.root },
    },
    staticFolders: site.staticFolders.map((source) => ({ folder: source, url: '' })),
    versionFolders:
      ofMain.length > 1 ? ofMain.map(({ label, folder, isLatest }) => ({ title: label, folder, isLatest })) : undefined,
    translatedFolders: translatedFolders(site).filter(({ translation }) => context.tree.kind(translation) === 'folder'),
    isPage(path, { isFolder, byDefault }) {
      const filter = filters.find((one) => pathWithin(one.folder, path) !== undefined)
      if (!filter) return byDefault && pathWithin(folder, path) === undefined
      if (isFolder) return !fileName(path).startsWith('.')
      // A translation whose original is gone is no page.
      return filter.isPage(pathWithin(filter.folder, path) ?? '') && context.tree.kind(path) !== undefined
    },
    adaptPages,
    // Pages answers `/a/index` with the file of `/a/`.
    urlOf: (page) => pathOf(page)?.replace(/(?<!\/index)$|\/+$/, hasSlash ? '/' : ''),
    navigationOf(section, pages, rules) {
      const version = versionAt(section)
      if (!version) return undefined
      const { byName, referred } = sidebarsOf(version, pages, rules)
      const names = [...byName.keys()]
      resolveSidebarLinks([...byName.values()], pages, rules, {
        isOwnSidebar: ({ file, fields }, index) =>
          (fields.displayed_sidebar ?? names[index]) === names[index] && !referred.get(names[index]!)?.has(file),
        isElsewhere: () => true,
      })
      const titleOf = (name: string): string =>
        navbar.sidebarTitles.get(name) ?? titleFromName(name.replace(/^version-.*\/|[-_]?sidebar$/gi, '') || name)
      return {
        file,
        isTranslated: true,
        entries: joinSidebars([...byName].map(([name, entries]) => ({ title: titleOf(name), entries }))),
      }
    },
  }
}

function translatedFolders({
  locales,
  versions,
  others,
}: DocusaurusSite): NonNullable<Conventions['translatedFolders']> {
  return locales.flatMap((locale) =>
    [
      ...versions.map(({ folder, pluginId, name }) => ({
        original: folder,
        translation: joinPath(translationFolder(locale, 'content-docs', pluginId), name),
      })),
      ...others.map(({ folder, plugin, pluginId }) => ({
        original: folder,
        translation: translationFolder(locale, plugin, pluginId),
      })),
    ].map((pair) => ({ ...pair, language: locale.key })),
  )
}
