import { joinPath } from '../../files/paths.js'
import type { FileTree } from '../../files/tree.js'
import { splitUrl } from '../../formats/url.js'
import { labelOf, socialLink } from '../script-site/branding.js'
import type { ScriptOption } from '../script/option.js'
import type { TopLink } from '../setting.js'
import { docUrl, idOf, textField } from './doc-ids.js'
import { firstUrl, resolveSidebars } from './sidebars.js'
import { type DocusaurusSite, scanDocs } from './site.js'

export interface Navbar {
  shown: TopLink[]
  inMenus: TopLink[]
  /** The label of the item that leads into each sidebar, by the sidebar's name. */
  sidebarTitles: Map<string, string>
}

/** The links of the top bar. The pickers of versions and languages, and the search, are the theme's own. */
export function readNavbar(site: DocusaurusSite, tree: FileTree): Navbar {
  const sidebarTitles = new Map<string, string>()
  const latest = site.versions
    .filter(({ isLatest }) => isLatest)
    .map((version) => {
      const docs = scanDocs(tree, version)
      return { version, docs, sidebars: resolveSidebars(version, docs, tree, () => undefined) }
    })

  function targetOf(item: ScriptOption): { url?: string; title?: string } {
    const text = (key: string): string | undefined => item.get(key).text
    const own = latest.find(({ version }) => version.pluginId === (text('docsPluginId') ?? 'default'))
    const sidebarId = text('sidebarId')
    if (own && sidebarId !== undefined) {
      sidebarTitles.set(sidebarId, text('label') ?? sidebarId)
      return { url: firstUrl(own.sidebars.byName.get(sidebarId) ?? [], own.sidebars), title: sidebarId }
    }
    const docId = text('docId')
    const doc = docId === undefined ? undefined : own?.docs.find((one) => idOf(one, own.version) === docId)
    if (own && doc)
      return {
        url: docUrl(doc, own.version),
        title: textField(doc, 'sidebar_label') ?? textField(doc, 'title') ?? docId,
      }
    return { url: (text('to') ?? text('href'))?.replace(/^pathname:\/\//, '').replace(/^(?![a-z]+:|\/)/i, '/') }
  }

  function linkOf(item: ScriptOption): TopLink[] {
    const { url, title: byDefault } = targetOf(item)
    // A React page has its note, and is not there to link to.
    const path = `/${joinPath(splitUrl(url ?? '').path)}`
    if (url === undefined || url === '/#' || (url.startsWith('/') && path !== '/' && site.reactPages.has(path)))
      return []
    const title = labelOf(item.get('label').or(item.get('html'))) || byDefault
    return title ? [{ title, url, place: item.place }] : socialLink(url, undefined, item.place)
  }

  const items = site.config
    .get('themeConfig', 'navbar', 'items')
    .items.filter((item) => !/^(docsVersion|locale|search)/.test(item.get('type').text ?? ''))
  return {
    shown: items.flatMap(linkOf),
    inMenus: items.flatMap((item) => item.get('items').items.flatMap(linkOf)),
    sidebarTitles,
  }
}
