import type { Dialect } from '../parser/rules.js'

/** `- [x] done` */
export const taskLists: Dialect = {
  rules(md) {
    // Before inline parsing, which would take `[x]` for a reference.
    md.core.ruler.before('inline', 'task_lists', ({ tokens }) => {
      tokens.forEach((item, index) => {
        if (item.type !== 'list_item_open' || tokens[index + 1]?.type !== 'paragraph_open') return
        const inline = tokens[index + 2]!
        const box = /^\[([ xX])\][ \t]+(?=\S)/.exec(inline.content)
        if (!box) return
        inline.content = inline.content.slice(box[0].length)
        item.type = 'node'
        item.meta = { node: { type: 'listItem', spread: false, checked: box[1] !== ' ', children: [] } }
      })
    })
  },
}
