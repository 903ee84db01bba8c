import { decodeHTML } from 'entities/decode'
import type { PhrasingContent, RootContent } from 'mdast'
import { kindOf, titledCallout } from '../dialects/callouts.js'
import { themeComponent } from '../dialects/theme-components.js'
import type { RenderState } from '../render-state.js'
import { type Component, element, group, type Read, words } from './component.js'
import { literalOf } from './expressions.js'
import type { WrittenTag } from './tag-reader.js'

const IMAGE_FILE = /\.(?:png|jpe?g|gif|svg|webp|avif)$/i

const callout: Component = (read, { name }) => {
  const word = read('type', 'variant') ?? (/^(?:Admonition|Aside|Callout)$/.test(name) ? 'note' : name)
  return titledCallout(word, words(read('title', 'summary')))
}

/** `items={['A', 'B']}` or `values={[{ label: 'A', value: 'a' }]}` */
function labelsOf({ attributes }: WrittenTag): string[] {
  const { name, expression = '' } = attributes.find(({ name }) => name === 'items' || name === 'values') ?? {}
  const label = name === 'items' ? /(["'])(.*?)\1/g : /\blabel["']?: *(["'])(.*?)\1/g
  return [...expression.slice(0, 5000).matchAll(label)].map((match) => match[2]!)
}

const BLOCKS: Record<string, Component> = {
  'Tabs CodeGroup': (_read, tag) => ({ type: 'tabs', labels: labelsOf(tag), children: [] }),
  'TabItem Tab Tabs.Tab CodeGroupItem': (read) => ({
    type: 'tab',
    children: [{ type: 'label', word: read('value') ?? 'Tab', children: words(read('label', 'title', 'name')) }],
  }),
  'Admonition Aside Callout Note Info Tip Important Warning Caution Danger': callout,
  Accordion: (read) => titledCallout('details', words(read('title'))),
  TOCInline: (_read, { attributes }) => {
    const skip = /^toc\.slice\((\d+)\)$/.exec(attributes.find(({ name }) => name === 'toc')?.expression ?? '')?.[1]
    return { type: 'toc', skip: Number(skip ?? 0) }
  },
  Steps: () => element('div', 'ui-steps'),
}
const INLINES: Record<string, Component> = {
  Badge: (read) => ({
    ...element('span', `badge badge-${kindOf(read('type', 'variant') ?? 'details')}`, words(read('text'))),
    isBadge: true,
  }),
  Link: (read) => ({ type: 'link', url: read('to', 'href') ?? '', children: [] }),
  'ClientOnly Fragment CardGrid CardGroup AccordionGroup FileTree template': () => group(),
}
const KNOWN = new Map(
  Object.entries({ ...BLOCKS, ...INLINES }).flatMap(([names, make]) => names.split(' ').map((name) => [name, make])),
)

export function isKnownComponent(name: string): boolean {
  return KNOWN.has(name)
}

export function isBlockComponent(name: string): boolean {
  return Object.values(BLOCKS).includes(KNOWN.get(name)!)
}

/** What stands in for a component that we do not know: the title, link or picture that its attributes name. */
function placeholderFor(read: Read, { selfClosing }: WrittenTag, asBlock: boolean): RootContent {
  // A block about a parameter or a file means nothing without its name.
  const title = read('title', 'label', 'text') ?? (asBlock && !selfClosing ? read('name', 'path') : undefined)
  const [href, image] = [read('href', 'link', 'to'), read('src', 'img')]
  const isAroundText = !asBlock && !selfClosing
  if (isAroundText && href) return { type: 'link', url: href, title, children: [] }
  const content: PhrasingContent[] = []
  if (image && IMAGE_FILE.test(image)) {
    content.push({ type: 'image', url: image, alt: read('alt') ?? '' })
  }
  const label = href ? [{ type: 'link' as const, url: href, children: words(title ?? href) }] : words(title)
  if (label.length > 0) content.push({ type: 'strong', children: label })
  const description = read('description', 'caption')
  if (description) content.push(...words(` ${description}`))
  if (isAroundText && content.length > 0) content.push(...words(' '))
  return group(asBlock && content.length > 0 ? [{ type: 'paragraph', children: content }] : content)
}

/** The node for a component's tag. */
export function componentNode(tag: WrittenTag, page: RenderState, asBlock = false): RootContent {
  const closer = `</${tag.name}>`
  page.uses.add('pairs')
  if (tag.closing) return { type: 'closer', key: closer, text: closer }
  const read: Read = (...names) =>
    names
      .map((wanted) => tag.attributes.find(({ name }) => name === wanted))
      .map((found) =>
        found?.expression ? literalOf(found.expression, page.imports) : found?.value && decodeHTML(found.value),
      )
      .find(Boolean)
  const known = (themeComponent(tag.name, page) ?? KNOWN.get(tag.name))?.(read, tag, page)
  const made = known ?? placeholderFor(read, tag, asBlock)
  const node = tag.selfClosing || 'children' in made ? made : group([made])
  if (!tag.selfClosing) node.data = { ...node.data, opens: { text: `<${tag.name}>`, closer } }
  if (!known) page.notRun.push({ node, what: `<${tag.name}>` })
  return node
}
