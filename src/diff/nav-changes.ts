import { flatten, trailOf, type NavNode } from '../content/nav-node.js'
import type { Site } from '../pipeline/site.js'
import { align } from './align.js'
import type { Pairing } from './pair-pages.js'
import { pairByKey } from './pair-by-key.js'

/** How the sidebars differ, in sentences. An entry that comes or goes with its page is no news. */
export function navChanges(base: Site, head: Site, { pairs, added, removed }: Pairing): string[] {
  const newUrls = new Map(pairs.map(({ before, after }) => [before.url, after.url]))
  const [addedUrls, removedUrls] = [added, removed].map((pages) => new Set(pages.map(({ url }) => url)))
  const sentences = head.editions.flatMap(({ folder, sidebars }) => {
    const oldSidebars = base.editions.find((edition) => edition.folder === folder)?.sidebars
    if (!oldSidebars) return []
    const urlOf = ({ page, externalUrl }: NavNode): string =>
      page?.source ? `/${folder}${page.url.slice(1)}` : (externalUrl ?? '')
    const formerOf = pairEntries(oldSidebars, sidebars, (node) => newUrls.get(urlOf(node)) ?? urlOf(node), urlOf)
    const kept = new Set(formerOf.values())
    const moved = reordered(sidebars, formerOf)

    const present = entriesOf(sidebars).flatMap((node) => {
      const former = formerOf.get(node)
      if (!former) return addedUrls?.has(urlOf(node)) ? [] : `Added "${node.title}" to ${sectionOf(node)}`
      return [
        ...(former.title === node.title ? [] : [`Renamed "${former.title}" to "${node.title}"`]),
        ...(former.badge === node.badge
          ? []
          : [`"${node.title}" now has ${node.badge ? `the badge "${node.badge}"` : 'no badge'}`]),
        ...(former.externalUrl === node.externalUrl ? [] : [`"${node.title}" now leads to ${urlOf(node)}`]),
        ...(isInSameSection(node, formerOf)
          ? []
          : [`Moved "${node.title}" from ${sectionOf(former)} to ${sectionOf(node)}`]),
        ...(moved.has(node) ? [`Moved "${node.title}" ${positionOf(node)}`] : []),
      ]
    })
    const gone = entriesOf(oldSidebars).filter((node) => !kept.has(node) && !removedUrls?.has(urlOf(node)))
    return [...present, ...gone.map((node) => `Removed "${node.title}" from ${sectionOf(node)}`)]
  })
  return [...new Set(sentences)]
}

function entriesOf(sidebars: NavNode[]): NavNode[] {
  return sidebars.flatMap((root) => flatten(root).slice(1))
}

/** Finds each entry's former self: by its URL, else as the section that held the same entries, else by its title. */
function pairEntries(
  before: NavNode[],
  after: NavNode[],
  oldUrlOf: (node: NavNode) => string,
  urlOf: (node: NavNode) => string,
): Map<NavNode, NavNode> {
  const formerOf = new Map<NavNode, NavNode>()
  const [old, fresh] = [new Set(entriesOf(before)), new Set(entriesOf(after))]
  const take = (former: NavNode, node: NavNode): void => {
    formerOf.set(node, former)
    old.delete(former)
    fresh.delete(node)
  }
  const takeByKey = (oldKeyOf: (node: NavNode) => string, keyOf = oldKeyOf): void => {
    const candidates = [...fresh].filter((node) => keyOf(node))
    for (const pair of pairByKey(old, candidates, oldKeyOf, keyOf)) take(pair.before, pair.after)
  }

  takeByKey(oldUrlOf, urlOf)
  takeByKey((node) => (node.page?.source ? '' : sectionOf(node) + node.title))
  // Inner sections come first, so that outer ones can be known by them.
  for (const node of [...fresh].reverse()) {
    const formerSections = node.children.flatMap((child) => formerOf.get(child)?.parent ?? [])
    const former = formerSections.find((section) => old.has(section))
    if (former) take(former, node)
  }
  takeByKey((node) => (node.page?.source ? '' : node.title))
  return formerOf
}

function isInSameSection(node: NavNode, formerOf: Map<NavNode, NavNode>): boolean {
  const [section, formerSection] = [node.parent, formerOf.get(node)?.parent]
  return section?.parent ? formerOf.get(section) === formerSection : !formerSection?.parent
}

/** The fewest entries whose moves give each section its new order. */
function reordered(sidebars: NavNode[], formerOf: Map<NavNode, NavNode>): Set<NavNode> {
  const moved = sidebars
    .flatMap((root) => flatten(root))
    .flatMap(({ children }) => {
      const stayed = children.filter((node) => formerOf.has(node) && isInSameSection(node, formerOf))
      const formers = new Set(stayed.map((node) => formerOf.get(node)))
      const oldOrder = [...formers][0]?.parent?.children.filter((node) => formers.has(node)) ?? []
      const stretches = align(oldOrder, stayed, [(former, node) => formerOf.get(node) === former])
      return stretches.flatMap(({ isPair, after }) => (isPair ? [] : after))
    })
  return new Set(moved)
}

function sectionOf({ parent }: NavNode): string {
  const titles = trailOf(parent).map(({ title }) => title)
  return titles.length > 1 ? `"${titles.slice(1).join(' › ')}"` : 'the top level'
}

function positionOf(node: NavNode): string {
  const siblings = node.parent?.children ?? []
  const [previous, next] = [-1, 1].map((step) => siblings[siblings.indexOf(node) + step])
  return previous ? `below "${previous.title}"` : `above "${next?.title}"`
}
