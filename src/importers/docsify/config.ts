import { decodeHTML } from 'entities/decode'
import { joinPath, parentPath } from '../../files/paths.js'
import { lineAt, readText } from '../../files/text.js'
import type { FileTree } from '../../files/tree.js'
import { isExternal, splitUrl } from '../../formats/url.js'
import { attributeOf, readTags } from '../../markdown/html-tags.js'
import type { Problems } from '../../problems/problems.js'
import type { ScriptOption } from '../script/option.js'
import { ScriptReader } from '../script/script-reader.js'

/** What Docsify's `index.html` says. */
export interface DocsifyPage {
  file: string
  /** `window.$docsify` */
  options: ScriptOption
  title?: string
  lang?: string
  favicon?: string
  /** The URLs of its scripts, each with its line. */
  scripts: { url: string; line: number }[]
  /** The line of its first style of its own. */
  styleLine?: number
}

const SETS_OPTIONS = /\$docsify\s*=(?!=)/

/** Undefined if the page neither loads Docsify nor configures it. */
export function readIndexPage(tree: FileTree, file: string, problems: Problems): DocsifyPage | undefined {
  const html = readText(tree, file, problems)
  const tags = readTags(html).filter(({ closing }) => !closing)
  const named = (name: string): typeof tags => tags.filter((tag) => tag.name === name)
  const contentOf = ({ name, end }: (typeof tags)[number]): string =>
    html.slice(end).split(new RegExp(`</${name}`, 'i'), 1)[0]!

  const scripts = named('script').slice(0, 200)
  const texts = scripts.flatMap((tag) => {
    const url = attributeOf(tag, 'src')
    if (url === undefined) return { text: contentOf(tag), file, line: lineAt(html, tag.end) }
    const own = joinPath(parentPath(file), splitUrl(url).path)
    const isOwn = !isExternal(url) && !/\.min\.js$|docsify\.js$/.test(own) && tree.kind(own) === 'file'
    return isOwn ? { text: readText(tree, own, problems), file: own, line: 1 } : []
  })
  const urls = scripts.flatMap((tag) => ({ url: attributeOf(tag, 'src') ?? '', line: lineAt(html, tag.start) }))
  const found = texts.find(({ text }) => SETS_OPTIONS.test(text))
  if (!found && !urls.some(({ url }) => /\bdocsify(@[^/]*|(\.min)?\.js)?$/.test(url))) return undefined

  const { text, ...place } = found ?? { text: '', file, line: 1 }
  const linked = (rel: RegExp): typeof tags => named('link').filter((tag) => rel.test(attributeOf(tag, 'rel') ?? ''))
  const [[title], [root], [icon]] = [named('title'), named('html'), linked(/^(shortcut )?icon$/)]
  const [style] = [
    ...named('style'),
    ...linked(/stylesheet/).filter((tag) => !/\/\/|docsify|vue\./.test(attributeOf(tag, 'href') ?? '')),
  ]
  return {
    file,
    options: new ScriptReader(tree, parentPath(file), problems).readGlobal(text, place, '$docsify'),
    title: title && decodeHTML(contentOf(title)).trim(),
    lang: root && attributeOf(root, 'lang'),
    favicon: icon && attributeOf(icon, 'href'),
    scripts: urls.filter(({ url }) => url),
    styleLine: style && lineAt(html, style.start),
  }
}
