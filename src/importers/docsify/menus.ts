import type { PageFacts, RuleContext } from '../../config/conventions.js'
import type { DeclaredNav, NavEntry } from '../../config/nav-entry.js'
import { titleFromName } from '../../content/names.js'
import { fileName, joinPath, parentPath, pathWithin } from '../../files/paths.js'
import { isExternal } from '../../formats/url.js'
import { listedPages, parseMenu } from '../markdown-menu.js'
import { textIfAny } from '../optional-text.js'
import { type Routes, splitRoute, targetOf } from './routes.js'

/** The root's sidebar, and after it the sidebar of each folder that has its own. `name` is that of their files. */
export function sidebarsOf(
  name: string,
  pages: PageFacts[],
  routes: Routes,
  context: RuleContext,
): DeclaredNav | undefined {
  const { tree, problems, languagePath } = context
  const inLanguage = { ...routes, tree }

  function entriesIn(folder: string): NavEntry[] {
    const file = joinPath(folder, name)
    const resolve = ({ link, children, ...entry }: NavEntry): NavEntry => {
      const path = link === undefined || isExternal(link) ? undefined : splitRoute(link).path
      const route = path && `/${pathWithin(languagePath.slice(1), joinPath(path)) ?? joinPath(path)}`
      const target =
        route && (targetOf(languagePath ? route : path, file, inLanguage) ?? targetOf(path, file, inLanguage))
      const found = !target ? { link: path ?? link } : isExternal(target) ? { link: target } : { page: target }
      return { ...entry, ...found, file: tree.realPath(file), children: children.map(resolve) }
    }
    return parseMenu(textIfAny(tree, file, problems)).map(resolve)
  }

  const entries = entriesIn(routes.folder)
  const folders = new Set(pages.flatMap(({ file }) => foldersBetween(routes.folder, file)))
  const listed = new Set(listedPages(entries))
  for (const folder of [...folders].sort()) {
    const own = within(folder, entriesIn(folder))
    // A folder's sidebar is often a mere copy of the root's.
    if (listedPages(own).some((page) => !listed.has(page))) {
      entries.push({ title: titleFromName(fileName(folder)), isSidebar: true, children: own })
    }
  }
  return entries.length > 0 ? { file: joinPath(routes.folder, name), entries } : undefined
}

function foldersBetween(top: string, file: string): string[] {
  const folder = parentPath(file)
  return pathWithin(top, folder) ? [folder, ...foldersBetween(top, folder)] : []
}

/** A page has one place in the navigation, so a folder's sidebar keeps only its own. */
function within(folder: string, entries: NavEntry[]): NavEntry[] {
  return entries.map(({ page, children, ...entry }) => {
    return { ...entry, page: page && pathWithin(folder, page) ? page : undefined, children: within(folder, children) }
  })
}
