import type { ImportContext, ImporterResult } from '../importer.js'
import { blogsOf } from './blog.js'
import { readMkdocsConfig } from './config.js'
import { fileRules } from './files.js'
import { importMkdocstrings } from './mkdocstrings.js'
import { navigationOf } from './nav/navigation.js'
import { noteLosses } from './notes.js'
import { adaptPages } from './pages.js'
import { editLinkRule, settingsOf } from './settings.js'
import { syntaxOf } from './syntax.js'
import { isIndexName, stemReader, urlOfStem } from './urls.js'

/** Reads `mkdocs.yml`, or Zensical's TOML of the same keys. */
export function importMkdocs(file: string, context: ImportContext): ImporterResult {
  const config = readMkdocsConfig(file, context)
  const { docs } = config
  const [blogs, stemOf] = [blogsOf(config), stemReader(config)]
  noteLosses(config, context.problems)
  const settings = settingsOf(config, context)
  return {
    folder: docs,
    settings,
    conventions: {
      markdown: { ...syntaxOf(config, context), ...importMkdocstrings(config, settings, context.problems) },
      ...fileRules(config, context.tree),
      editUrlOf: editLinkRule(config),
      adaptPages: (pages, rules) =>
        adaptPages(
          pages.filter(({ section }) => section === docs),
          config,
          rules,
        ),
      urlOf(page) {
        // MkDocs drops a README that lies beside an index.
        if (page.section !== docs || (isIndexName(page.stem) && !page.isIndex)) return undefined
        const ofPost = blogs.find((blog) => blog.isPost(page))?.stemOfPost(page)
        return urlOfStem(ofPost ?? stemOf(page), config)
      },
      navigationOf(section, pages, rules) {
        const listable = pages.filter((page) => !blogs.some((blog) => blog.isPost(page) || blog.isView(page)))
        return section === docs ? navigationOf(listable, config, rules) : undefined
      },
    },
  }
}
