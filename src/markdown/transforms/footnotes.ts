import type { Nodes } from 'mdast'
import { eachNode } from '../nodes.js'
import { transform } from './survey.js'

/** A footnote that nothing refers to is not shown, here or on GitHub, and its author may not know. */
export const unusedFootnotes = transform((nodes, page) => {
  const own = new Set<Nodes>()
  for (const definition of nodes.of('footnoteDefinition')) {
    eachNode(definition, (node) => 'identifier' in node && node.identifier === definition.identifier && own.add(node))
  }
  const used = new Set(nodes.of('footnoteReference').flatMap((node) => (own.has(node) ? [] : node.identifier)))
  const seen = new Set<string>()
  for (const node of nodes.of('footnoteDefinition')) {
    const name = `[^${node.label ?? node.identifier}]`
    if (seen.has(node.identifier)) {
      page.problems.warn(page.originOf(node), `the second footnote "${name}" is not shown`, 'Give it another name.')
    } else if (!used.has(node.identifier)) {
      page.problems.warn(page.originOf(node), `the footnote "${name}" is not shown`, `Refer to it with ${name}.`)
    }
    seen.add(node.identifier)
  }
})
