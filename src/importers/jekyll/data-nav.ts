import type { NavEntry } from '../../config/nav-entry.js'
import type { FileTree } from '../../files/tree.js'
import { type DataDocument, isFields, type KeyPath } from '../../formats/document.js'
import { asFlag, asText } from '../../formats/values.js'
import { Problems } from '../../problems/problems.js'
import { readYamlFile } from '../lenient-yaml.js'
import { dataFilesOf, dataFolderOf } from './data-files.js'
import { type JekyllSite } from './site.js'

/** A list in `_data` that looks like a menu. Each theme has its own names for the same few fields. */
export interface DataMenu {
  file: string
  /** Its file's name, and its key if the file has several. */
  name: string
  entries: MenuEntry[]
  isFlat: boolean
}

export interface MenuEntry extends NavEntry {
  /** It stands for all the pages of this collection. */
  collection?: string
  children: MenuEntry[]
}

const MENU_FILE = /nav|menu|side_?bar|toc|contents|(^|\/)docs\.\w+$/i
const TITLE_KEYS = ['title', 'name', 'text', 'label', 'page', 'section', 'heading', 'sectiontitle']
const LINK_KEYS = ['url', 'link', 'href', 'path', 'permalink', 'file', 'external_url', 'slug']
/** These lists describe their entry, and hold no others. */
const NOT_CHILDREN = /^(collections|tags|categories|keywords|class(es)?|aliases|versions)$/

export function readMenus(site: JekyllSite, tree: FileTree): DataMenu[] {
  const ignored = new Problems()
  return dataFilesOf(site, tree).flatMap((file) => {
    const name = file.slice(dataFolderOf(site).length + 1)
    const document = MENU_FILE.test(name) && ignored.attempt(() => readYamlFile(tree, file, ignored))
    if (!document) return []
    const { data } = document
    const lists: [KeyPath, unknown][] = isFields(data)
      ? Object.entries(data).map(([key, list]) => [[key], list])
      : [[[], data]]
    return lists.flatMap(([path, list]): DataMenu[] => {
      const all = entriesOf(list, path, file, document)
      // Some themes wrap a menu in one entry, to hold its name and version.
      const entries = /^sidebar$/i.test(all[0]?.title ?? '') && all.length === 1 ? all[0]!.children : all
      const key = lists.length > 1 ? path : []
      const isFlat = entries.every(({ children, collection }) => children.length === 0 && !collection)
      return entries.length > 0 ? [{ file, name: [name.replace(/\.\w+$/, ''), ...key].join('/'), entries, isFlat }] : []
    })
  })
}

function entriesOf(list: unknown, path: KeyPath, file: string, document: DataDocument): MenuEntry[] {
  return (Array.isArray(list) ? list : []).flatMap((item: unknown, index): MenuEntry[] => {
    const place = { file, line: document.lineOf([...path, index]) }
    if (!isFields(item)) return asText(item) ? [{ ...place, title: '', link: asText(item), children: [] }] : []
    if (asFlag(item.hidden) || item.output === 'pdf') return []
    const first = (keys: string[]): string | undefined => keys.map((key) => asText(item[key])).find(Boolean)
    const children = Object.entries(item)
      .filter(([key]) => !NOT_CHILDREN.test(key))
      .flatMap(([key, value]) => entriesOf(value, [...path, index, key], file, document))
    const [title = '', link, collection] = [first(TITLE_KEYS), first(LINK_KEYS), asText(item.collection)]
    return title || link || collection ? [{ ...place, title, link, collection, children }] : children
  })
}

/** A short flat list of titled links, which its name does not give to the footer or the sidebar. */
export function topMenuOf(menus: DataMenu[]): DataMenu | undefined {
  return menus.find(({ name, entries, isFlat }) => {
    const isShort = entries.length <= 8 && entries.every(({ title, link }) => title && link)
    return isFlat && isShort && /nav|menu/i.test(name) && !/foot|side|docs|social/i.test(name)
  })
}
