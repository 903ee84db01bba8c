import { flatten } from '../../content/nav-node.js'
import type { Page } from '../../content/page.js'
import { encodePath } from '../../formats/url.js'
import type { Alternative, Alternatives } from '../../layout/view.js'
import type { Edition } from '../edition.js'

/** The picker for versions that an imported site keeps as copies of its docs folder, all within one edition. */
export function folderVersions({ config, content }: Edition): Pick<Alternatives, 'versionsOf' | 'newestOf'> {
  const versions = (config.versionFolders ?? []).map((version) => {
    const pages = content.pages.filter(
      ({ mount, source, url }) => source && mount.source === version.folder && url !== '/',
    )
    const root = [...content.navigation.roots].find(([mount]) => mount.source === version.folder)?.[1]
    const listed = root?.children.flatMap((node) => flatten(node)).find(({ page }) => page)?.page
    return { ...version, first: listed ?? pages[0], byStem: new Map(pages.map((page) => [page.source?.stem, page])) }
  })
  const latest = versions.findIndex(({ isLatest }) => isLatest)
  const indexOf = ({ mount, url }: Page): number => {
    const index = url === '/' ? -1 : versions.findIndex(({ folder }) => folder === mount.source)
    return index < 0 ? latest : index
  }
  const versionsOf = (page: Page): Alternative[] =>
    versions.map(({ title, first, byStem }, index) => ({
      title,
      href: config.basePath + encodePath((byStem.get(page.source?.stem) ?? first)?.url ?? '/'),
      isCurrent: index === indexOf(page),
    }))
  return { versionsOf, newestOf: (page) => (indexOf(page) > latest ? versionsOf(page)[latest] : undefined) }
}
