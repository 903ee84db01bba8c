import { joinPath, parentPath } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import { walkFiles } from '../../files/walk.js'
import { asTexts } from '../../formats/values.js'
import { Problems } from '../../problems/problems.js'
import type { Importer } from '../importer.js'
import { textIfAny } from '../optional-text.js'
import { calloutClasses } from './class-callouts.js'
import { readMenus, topMenuOf } from './data-nav.js'
import { documentOf } from './documents.js'
import { JekyllFiles } from './files.js'
import { jekyllNav } from './navigation.js'
import { noteLosses } from './notes.js'
import { adaptJekyllPages, loadDocument } from './pages.js'
import { blogUrlOf, jekyllSettings } from './settings.js'
import { type JekyllSite, readSite, sitePath } from './site.js'
import type { LoadedDocument } from './variables.js'

const PAGE_FILE = /\.(md|markdown|mdx|html?)$/i

export const importJekyll: Importer = (file, { tree, folder, problems }) => {
  const site = readSite(tree, file, problems)
  // Hexo and Jupyter Book have a config of the same name.
  if ('public_dir' in site.config || tree.kind(joinPath(parentPath(file), '_toc.yml'))) return undefined
  // The config of some other folder is not worth a walk through the repository.
  if (folder !== undefined && folder !== site.folder) {
    return { folder: site.folder, settings: { data: {}, placeOf: site.placeOf }, conventions: {} }
  }

  const files = new JekyllFiles(site, tree)
  const all = walkFiles(tree, site.folder, new Problems(), ({ kind }, path) =>
    files.isRead(sitePath(site, path), kind === 'folder'),
  )
  const redirecting = all.flatMap((one) => (PAGE_FILE.test(one) && redirectingPage(site, tree, one)) || [])
  const redirected = new Set(redirecting.map((page) => page.file))
  const menus = readMenus(site, tree)
  const blogUrl = blogUrlOf(site, tree)
  const templates = all.filter((one) => !PAGE_FILE.test(one) && files.isTemplate(one))
  noteLosses(site, tree, templates, problems)

  return {
    folder: site.folder,
    settings: jekyllSettings(site, tree, { menus, blogUrl, redirecting }),
    conventions: {
      markdown: { kramdown: true, headingIds: 'kramdown', calloutClasses: calloutClasses(site) },
      linksToSections: blogUrl !== '/' && !topMenuOf(menus)?.entries.some(({ link }) => link === blogUrl),
      linksByUrl: true,
      isPage: (path, entry) => !redirected.has(path) && files.isPage(path, entry),
      isCopied: files.isCopied,
      adaptPages: (pages, context) => adaptJekyllPages(site, files, pages, context),
      urlOf: (page) => (PAGE_FILE.test(page.realFile) ? documentOf(site, tree, page.file, page.fields).url : undefined),
      navigationOf: (section, pages, context) =>
        section === site.folder ? jekyllNav(site, menus, pages, context) : undefined,
    },
  }
}

function redirectingPage(site: JekyllSite, tree: FileTree, file: string): LoadedDocument | undefined {
  if (!textIfAny(tree, file).includes('redirect_to')) return undefined
  const page = loadDocument(site, tree, file)
  return asTexts(page?.fields.redirect_to).length > 0 ? page : undefined
}
