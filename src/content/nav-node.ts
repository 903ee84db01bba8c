import type { Page } from './page.js'

export interface NavNode {
  title: string
  /** What a folder is called where its own page is listed inside it, as in `.Nav`. */
  folderTitle?: string
  page?: Page
  /** A declared entry may lead to another site. */
  externalUrl?: string
  badge?: string
  /** A top-level group whose pages show it as their whole sidebar. */
  isSidebar?: boolean
  children: NavNode[]
  parent?: NavNode
}

export function adopt(parent: NavNode, children: NavNode[]): NavNode {
  parent.children = children
  for (const child of children) child.parent = parent
  return parent
}

/** A node and all below it, in reading order. */
export function flatten(node: NavNode, into: NavNode[] = []): NavNode[] {
  into.push(node)
  for (const child of node.children) flatten(child, into)
  return into
}

/** From the root down to a node. */
export function trailOf(node: NavNode | undefined): NavNode[] {
  return node ? [...trailOf(node.parent), node] : []
}
