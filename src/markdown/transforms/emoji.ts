import { plainText } from '../nodes.js'
import { transform } from './survey.js'

const NAME = /(?<![A-Za-z\d]):([a-z\d_+-]{1,60}):(?![A-Za-z\d])/g
const MAY_HOLD_NAME = /:[a-z\d_+-]{1,60}:/
/** The icon sets of Material for MkDocs. */
const ICON = /^(?:material|octicons|fontawesome|simple)-(?:solid-|regular-|brands-)?(.+)/
/** The icons that carry meaning, as in a table of features. */
const SIGNS: [RegExp, string][] = [
  [/^check/, '✓'],
  [/^(?:close|x|xmark)(?:-|$)/, '✗'],
  [/^(?:arrow|chevron)-right/, '→'],
  [/^(?:arrow|chevron)-left/, '←'],
]

/** `:tada:`, by GitHub's names, which are loaded only for a page that may have one. */
export const emoji = transform(async (nodes, page) => {
  const texts = nodes.of('text').filter(({ value }) => value.includes(':') && MAY_HOLD_NAME.test(value))
  if (texts.length === 0) return
  const { nameToEmoji } = await import('gemoji')
  // GitHub makes a heading's id of the name.
  for (const heading of nodes.of('heading')) heading.data = { ...heading.data, idText: plainText(heading) }
  let hasWarned = false
  for (const node of texts) {
    node.value = node.value.replace(NAME, (written, name: string) => {
      if (Object.hasOwn(nameToEmoji, name)) return nameToEmoji[name]!
      const icon = ICON.exec(name)?.[1]
      const sign = icon === undefined ? written : SIGNS.find(([pattern]) => pattern.test(icon))?.[1]
      if (sign === undefined && !hasWarned) {
        hasWarned = true
        const fix = 'Use an emoji or the shortcode "icon".'
        page.problems.warn(
          page.originOf(node),
          `the icons of Material for MkDocs, such as "${written}", are left out`,
          fix,
        )
      }
      return sign ?? ''
    })
  }
})
