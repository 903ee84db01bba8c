import { eachNode } from '../nodes.js'
import type { Dialect } from '../parser/rules.js'

const SYMBOLS = new Map(
  '(tm) ™ (c) © (r) ® c/o ℅ +/- ± --> → <-- ← <--> ↔ =/= ≠ 1/2 ½ 1/4 ¼ 3/4 ¾ 1/3 ⅓ 2/3 ⅔'
    .split(/(?<=[^ -~]) /)
    .map((pair) => pair.split(' ') as [string, string]),
)
const WRITTEN = /\((?:tm|c|r)\)|\bc\/o\b|\+\/-|<-->|(?<![<-])-->|<--(?![->])|=\/=|(?<![\w/.])[123]\/[234](?![\w/])/g

/** `(c)`, `-->`, `+/-` and `1/2` */
export const smartSymbols: Dialect = {
  finish(root) {
    eachNode(root, (node, parent) => {
      if (node.type !== 'text' || (parent?.type === 'link' && parent.url.endsWith(node.value))) return
      node.value = node.value.replace(WRITTEN, (written) => SYMBOLS.get(written) ?? written)
    })
  },
}
