import type { Nodes, RootContent } from 'mdast'
import { own } from '../../formats/document.js'
import { ICON_SETS, iconFromSet } from '../icon-sets.js'
import { childrenOf, eachNode, plainText } from '../nodes.js'
import { type Dialect, type InlineRule, pageIn, pushInline } from '../parser/rules.js'
import { inlineElement, matchHere } from '../parser/spans.js'

const NAME = /:([a-z\d][\w-]{1,80}):/y
const OF_A_SET = new RegExp(`^(?:${ICON_SETS.join('|')})-(.+?)(?:-\\d\\d)?$`)

declare module 'mdast' {
  interface Data {
    /** The name of the icon that the node shows. */
    icon?: string
  }
}

const icon: InlineRule = (state, silent) => {
  const [written, name] = (!silent && state.src[state.pos] === ':' && matchHere(state, NAME)) || []
  if (!written || !name) return false
  const page = pageIn(state)
  const ownSvg = own(page.options.markdown?.ownIcons ?? {}, name)
  if (!ownSvg && !OF_A_SET.test(name)) return false
  const svg = ownSvg ?? iconFromSet(name)
  const node = inlineElement('span', svg ? [{ type: 'html', value: svg }] : [], 'twemoji')
  node.data = { ...node.data, icon: name }
  page.uses.add('icons')
  return pushInline(state, silent, node, state.pos + written.length)
}

/** The text with the icons' names in it, of which GitHub makes a heading's id. */
function withNames(node: Nodes): string {
  if (node.data?.icon) return `:${node.data.icon}:`
  return 'children' in node && node.type !== 'group' ? childrenOf(node).map(withNames).join('') : plainText(node)
}

/** An icon that is all of a link or a cell has something to say. */
function nameForScreenReaders(node: RootContent, name: string): void {
  const properties = node.data!.hProperties!
  const words = (OF_A_SET.exec(name)?.[1] ?? name).replaceAll('-', ' ')
  Object.assign(properties, { role: 'img', ariaLabel: properties.title ?? words })
}

/** Material's `:material-web:`, `:octicons-tag-16:` and so on, as inline SVG. */
export const icons: Dialect = {
  rules(md) {
    md.inline.ruler.push('icon', icon)
  },
  finish(root, page) {
    if (!page.uses.has('icons')) return
    eachNode(root, (parent) => {
      if (parent.type === 'heading') parent.data = { ...parent.data, idText: withNames(parent) }
      const found = childrenOf(parent).filter(({ data }) => data?.icon)
      const standAlone = found.length > 0 && plainText(parent).trim() === ''
      for (const node of found) {
        const name = node.data!.icon!
        if (standAlone) nameForScreenReaders(node, name)
        if (childrenOf(node).length > 0) continue
        const fix = 'Use one of Material Design Icons, Octicons, Font Awesome or Lucide.'
        page.problems.warnOnce(`icon ${name}`, page.originOf(node), `there is no icon ":${name}:"`, fix)
        // A link must not become invisible.
        if (standAlone) childrenOf(node).push({ type: 'text', value: String(node.data!.hProperties!.ariaLabel) })
      }
    })
  },
}
