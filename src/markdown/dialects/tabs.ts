import type { Code, RootContent } from 'mdast'
import { type TabNode, type Tabs, text } from '../nodes.js'
import type { Dialect } from '../parser/rules.js'
import { fenceOf } from '../transforms/code-blocks.js'

/** Mintlify's label is the word after the language. */
const BARE_LABEL = /^(?!tab\b|twoslash|\w*line)\w[\w./-]*(?= |$)/i

function labelledTab(label: string, body: RootContent[]): TabNode {
  return { type: 'tab', children: [{ type: 'label', children: [text(label)] }, ...body], position: body[0]?.position }
}

function codeTab(code: Code, others: RootContent[] = []): TabNode {
  const { tab, title, language } = fenceOf(code)
  // With several files in the tab, the first one's name does not describe it.
  const fromTitle = typeof tab !== 'string' && others.length === 0 && title
  if (fromTitle) code.data = { ...code.data, titleIsLabel: true }
  return labelledTab(
    typeof tab === 'string' ? tab : fromTitle || (BARE_LABEL.exec(code.meta ?? '')?.[0] ?? language ?? 'text'),
    [code, ...others],
  )
}

/** In a group, each code block is a tab. Other blocks stay with the tab before them, or else go before the group. */
function tidyGroup(group: Tabs): RootContent[] {
  const before: RootContent[] = []
  const tabs: TabNode[] = []
  let followsBareLabel = false
  for (const child of group.children) {
    if (child.type === 'tab') followsBareLabel = child.children.length === 1 && !child.data?.opens
    if (child.type === 'tab') tabs.push(child)
    else if (child.type === 'code' && !followsBareLabel) tabs.push(codeTab(child))
    else (tabs.at(-1)?.children ?? before).push(child)
  }
  tabs.forEach(({ children: [label] }, index) => {
    if (label?.type !== 'label' || label.children.length > 0) return
    label.children = [text((group.labels?.length === tabs.length && group.labels[index]) || (label.word ?? ''))]
  })
  return tabs.length > 0 ? [...before, { ...group, children: tabs }] : before
}

function isMarkedTab(node: RootContent | undefined): node is Code {
  return node?.type === 'code' && !!node.meta?.includes('tab') && !!fenceOf(node).tab
}

function groupTabs(children: RootContent[]): RootContent[] {
  const result: RootContent[] = []
  let group: Tabs | undefined
  for (let index = 0; index < children.length; index++) {
    let child = children[index]!
    if (isMarkedTab(child)) {
      const span = Number(/\bspan["']?: ?(\d{1,2})\b/.exec(child.meta ?? '')?.[1] ?? 1)
      const others = children.slice(index + 1, index + span)
      index += others.length
      child = codeTab(child, others)
    }
    if (child.type !== 'tab') {
      group = undefined
      for (const node of child.type === 'tabs' ? tidyGroup(child) : [child]) result.push(node)
      continue
    }
    if (!group || child.startsGroup) result.push((group = { type: 'tabs', children: [], position: child.position }))
    group.children.push(child)
  }
  return result
}

/** Gathers neighbouring tabs and fences marked `tab` into groups, whichever syntax made them. */
export const tabs: Dialect = {
  reshape(parent) {
    if (parent.type === 'tabs') return
    if (parent.children.some((child) => child.type === 'tab' || child.type === 'tabs' || isMarkedTab(child))) {
      parent.children = groupTabs(parent.children)
    }
  },
}
