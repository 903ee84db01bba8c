import { pythonMarkdownSlug } from '../dialects/heading-ids.js'
import { plainText } from '../nodes.js'
import { lastAtMost } from '../source.js'
import { setProperty, transform } from './survey.js'

/** Gives each tab the id that the imported generator gave it, so that links to it still open it. Headings have theirs already. */
export const tabIds = transform((nodes, page) => {
  const options = page.options.markdown?.tabIds
  if (!options) return
  const headings = nodes.of('heading')
  const starts = headings.map(({ position }) => position?.start.offset ?? 0)
  const repeats = new Map<string, number>()
  nodes.of('tabs').forEach((group, groupIndex) => {
    const offset = group.position?.start.offset ?? 0
    const above = options.underHeading && starts[0]! < offset ? headings[lastAtMost(starts, offset)] : undefined
    const prefix = above ? `${String(above.data?.hProperties?.id)}${options.slugs?.separator}` : ''
    group.children.forEach((tab, index) => {
      if (tab.type !== 'tab' || tab.data?.hProperties?.id) return
      const name = options.slugs && prefix + pythonMarkdownSlug(plainText(tab.children[0]!), options.slugs)
      const wanted = name || `__tabbed_${groupIndex + 1}_${index + 1}`
      let id = wanted
      while (page.ids.has(id)) id = `${wanted}_${repeats.set(wanted, (repeats.get(wanted) ?? 0) + 1).get(wanted)}`
      page.ids.add(id)
      setProperty(tab, 'id', id)
    })
  })
})
