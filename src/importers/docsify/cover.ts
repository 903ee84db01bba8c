import type { Fields } from '../../formats/document.js'
import { textOf } from '../../html/text.js'
import { plainUrl, type Routes } from './routes.js'

const LINK = /(!?)\[([^[\]]*)\]\(([^\s()]*)[^()]*\)/g

/** A cover page as the front matter of our home layout. `start` is where a button that scrolls down leads instead. */
export function coverFields(markdown: string, file: string, routes: Routes, start: string | undefined): Fields {
  const rows = markdown
    .replace(/<!--[^]*?(?:-->|$)/g, '')
    .split('\n')
    .map((row) => row.slice(0, 2000).trim())
  const words = (pattern: RegExp): string[] =>
    rows.filter((row) => pattern.test(row)).map((row) => plainWords(row.replace(pattern, '')))
  const links = rows.filter((row) => /^!?\[(?!!)/.test(row)).flatMap((row) => [...row.matchAll(LINK)])
  // A picture without a name is the background, and one called "color" is its colour.
  const image = links.find(([, isImage, label]) => isImage && label && label !== 'color')
  const actions = links
    .filter(([, isImage]) => !isImage)
    .map(([, , label = '', url = '']) => {
      const scrolls = /^(\/?#(?!\/.)|\/?README(\.md)?$|\/?\?id=)/.test(url)
      return { text: plainWords(label), link: scrolls ? start : plainUrl(url, file, routes) }
    })
    .filter(({ text, link }) => text && link)
  const hero = {
    title: words(/^#+ /)[0],
    subtitle: words(/^> ?/).join(' '),
    image: image?.[3],
    actions: actions.length > 0 ? actions : undefined,
  }
  return { layout: 'home', hero, features: words(/^[-*+] /).map((title) => ({ title })) }
}

function plainWords(markdown: string): string {
  return textOf(
    markdown.replace(LINK, (_, isImage: string, label: string) => (isImage ? '' : label)).replace(/ :id=\S+|[*`]/g, ''),
  ).trim()
}
