import type { PageEdit } from '../config/conventions.js'
import { pathWithin } from '../files/paths.js'
import { type DataDocument, type Fields } from '../formats/document.js'
import { Problems } from '../problems/problems.js'
import { datedByName } from './file-pages.js'
import { type FrontMatter, readFrontMatter } from './front-matter.js'
import { stemOf } from './names.js'
import { factsOf, ruleContext } from './page-facts.js'
import type { PageSourceContext } from './page-source.js'
import { mountOf, type PageFile } from './page.js'

/** The pages as an imported config changes them, then those that it adds. */
export async function adaptPages(pages: PageFile[], context: PageSourceContext): Promise<PageFile[]> {
  const { tree, config, problems } = context
  if (!config.adaptPages) return pages
  const byFile = new Map(pages.map((page) => [page.file, page]))
  for (const edit of await config.adaptPages(
    pages.filter(({ isCommonMark }) => !isCommonMark).map(factsOf),
    ruleContext(tree, config, problems),
  )) {
    const page = byFile.get(edit.file) ?? newPage(edit.file, context)
    if (page) byFile.set(edit.file, edited(page, edit))
  }
  return [...byFile.values()]
}

function newPage(file: string, { mounts, config, problems }: PageSourceContext): PageFile | undefined {
  const mount = mountOf(mounts, file)
  if (!mount) return undefined
  const [stem, realFile] = [stemOf(pathWithin(mount.source, file) ?? ''), config.imported?.file ?? file]
  return { file, realFile, mount, stem, matter: readFrontMatter(undefined, realFile, problems), body: '', bodyLine: 1 }
}

function edited(page: PageFile, { fields, body = page.body, origins = page.origins, lists }: PageEdit): PageFile {
  if (!fields) return { ...page, body, origins, lists }
  // The page's own fields have been reported on already.
  const matter = readFrontMatter(overriding(page.matter, fields), page.realFile, new Problems())
  return { ...page, body, origins, lists, matter: datedByName(matter, page.file, page.mount) }
}

function overriding(matter: FrontMatter, overrides: Fields): DataDocument {
  const apply = (fields: Fields): Fields =>
    Object.fromEntries(Object.entries({ ...fields, ...overrides }).filter(([, value]) => value !== undefined))
  return {
    data: apply(matter.fields),
    withDates: () => apply(matter.withDates()),
    lineOf: (path) => matter.placeOf(path).line ?? 1,
    writtenAt: (path) => (Object.hasOwn(overrides, path[0] ?? '') ? undefined : matter.writtenAt(path)),
  }
}
