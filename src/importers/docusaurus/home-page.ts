import type { Fields } from '../../formats/document.js'
import { joinPath, parentPath } from '../../files/paths.js'
import { textIfAny } from '../optional-text.js'
import { labelOf } from '../script-site/branding.js'
import { noteUnbuiltPages } from '../script-site/unsupported.js'
import type { DocusaurusContext } from './doc-versions.js'
import { firstUrl, type ResolvedSidebars } from './sidebars.js'
import type { DocusaurusSite } from './site.js'

const MAX_CARDS = 6

/** The hero of the page that replaces a React home page. None where that page only redirects into the docs. */
export function heroOf(
  { config, reactPages, versions }: DocusaurusSite,
  { tree, problems }: DocusaurusContext,
): Fields | undefined {
  const file = reactPages.get('/')
  noteUnbuiltPages(
    [...reactPages.values()].filter((one) => one !== file),
    'React page',
    problems,
  )
  if (file === undefined) return undefined
  const source = textIfAny(tree, file)
  if (source.includes('<Redirect') && !source.includes('<Layout') && versions.length === 1) return undefined
  const fix = `To write your own, replace it with ${joinPath(parentPath(file), 'index.md')}.`
  problems.note({ file }, 'this React home page is replaced by a plain one', fix)
  return { title: config.get('title').text, subtitle: labelOf(config.get('tagline')) }
}

/** The front matter of that page: the hero, and a card for each of the first groups of the docs. */
export function homeFields(hero: Fields, sidebars: ResolvedSidebars | undefined, opensMainDocs: boolean): Fields {
  const entries = [...(sidebars?.byName.values() ?? [])].flat()
  const urlOf = (some: typeof entries): string | undefined => sidebars && firstUrl(some, sidebars)
  const groups = entries.filter(({ title, children }) => title && children.length > 0).slice(0, MAX_CARDS)
  const features = groups.length > 1 ? groups.map((group) => ({ title: group.title, link: urlOf([group]) })) : []
  // Without actions the theme links to the main docs, in the reader's language.
  const actions = opensMainDocs || !urlOf(entries) ? undefined : [{ text: 'Get started', link: urlOf(entries) }]
  return { title: hero.title, layout: 'home', hidden: true, hero: { ...hero, actions }, features }
}
