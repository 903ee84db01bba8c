import { fileName, joinPath, parentPath, pathWithin } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import { readDataFile } from '../../formats/data-file.js'
import type { Fields } from '../../formats/document.js'
import { addToGroup } from '../../formats/groups.js'
import { asTable } from '../../formats/values.js'
import { Problems } from '../../problems/problems.js'
import { type DocFile, type DocRules, idOf, isCategoryIndex, splitNumberPrefix, textField } from './doc-ids.js'
import type { DocsSidebarItem } from './sidebar-items.js'

interface Positioned {
  item: DocsSidebarItem
  position?: number
  name: string
}

/** The items that the docs below `dirName` give: each folder is a category, as its `_category_` file describes it. */
export function generateItems(
  dirName: string,
  docs: DocFile[],
  version: DocRules & { folder: string },
  tree: FileTree,
): DocsSidebarItem[] {
  const positionOf = (doc: DocFile): number | undefined => {
    const given = textField(doc, 'sidebar_position')
    return given === undefined ? splitNumberPrefix(fileName(doc.stem), version).position : Number(given)
  }

  function itemsIn(folder: string, inside: DocFile[]): DocsSidebarItem[] {
    const found: Positioned[] = []
    const below = new Map<string, DocFile[]>()
    for (const doc of inside) {
      const [name = '', more] = (pathWithin(folder, doc.stem) ?? '').split('/')
      const item = { place: { file: doc.file }, label: '', id: idOf(doc, version) }
      if (more === undefined) found.push({ item, position: positionOf(doc), name: fileName(doc.file) })
      else addToGroup(below, name, doc)
    }
    for (const [name, some] of below) found.push(category(joinPath(folder, name), some))
    const order = (a: Positioned, b: Positioned): number =>
      (a.position ?? Infinity) - (b.position ?? Infinity) || (a.name < b.name ? -1 : 1)
    return found.sort(order).map(({ item }) => item)
  }

  function category(folder: string, inside: DocFile[]): Positioned {
    const { file, fields } = categoryFile(tree, joinPath(version.folder, folder))
    const link = { fields: asTable(fields.link) }
    const own = inside.filter(({ stem }) => parentPath(stem) === folder)
    const id = textField(link, 'id')
    const doc =
      fields.link === undefined
        ? own.find(isCategoryIndex)
        : own.find((one) => id !== undefined && fileName(idOf(one, version)) === fileName(id))
    const [slug, title, description] = ['slug', 'title', 'description'].map((key) => textField(link, key))
    const { name, position } = splitNumberPrefix(fileName(folder), version)
    const item = {
      place: { file },
      label: textField({ fields }, 'label') ?? (doc ? '' : name),
      key: textField({ fields }, 'key'),
      id: doc ? idOf(doc, version) : id,
      index: link.fields.type === 'generated-index' ? { slug, title, description } : undefined,
      items: itemsIn(
        folder,
        inside.filter((one) => one !== doc),
      ),
    }
    const given = typeof fields.position === 'number' ? fields.position : undefined
    return { item, position: given ?? (doc && positionOf(doc)) ?? position, name: fileName(folder) }
  }

  const top = joinPath(dirName)
  return itemsIn(
    top,
    docs.filter(({ stem }) => pathWithin(top, stem)),
  )
}

/** Its faults are reported where the folders are read. */
function categoryFile(tree: FileTree, folder: string): { file?: string; fields: Fields } {
  const file = ['json', 'yml', 'yaml']
    .map((ending) => joinPath(folder, `_category_.${ending}`))
    .find((path) => tree.kind(path) === 'file')
  const unreported = new Problems()
  const data = file === undefined ? undefined : unreported.attempt(() => readDataFile(tree, file, unreported).data)
  return { file, fields: asTable(data) }
}
