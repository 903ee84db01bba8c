import type { PhrasingContent, RootContent } from 'mdast'
import { joinPath, parentPath } from '../../files/paths.js'
import { titledCallout } from './callouts.js'
import type { RenderState } from '../render-state.js'
import { type Component, element, group, words } from '../tags/component.js'
import { literalOf } from '../tags/expressions.js'
import type { WrittenTag } from '../tags/tag-reader.js'

/** Starlight's icons that we have under the same name, or after the colon. The others are brands, and decoration. */
const STARLIGHT_ICONS = new Map(
  `add-document:file-plus approve-check:check approve-check-circle:circle-check bars:menu clock close:x cloud-download
  comment:message-circle comment-alt:message-square desktop:monitor document:file-text down-arrow:arrow-down
  down-caret:chevron-down download email:mail error:circle-alert external:external-link forward-slash:slash heart
  information:info laptop left-arrow:arrow-left left-caret:chevron-left link list-format:list magnifier:search moon
  open-book:book-open padlock:lock pen pencil phone puzzle random:shuffle right-arrow:arrow-right
  right-caret:chevron-right rocket rss setting:settings star sun translate:languages up-arrow:arrow-up
  up-caret:chevron-up warning:triangle-alert`
    .split(/\s+/)
    .map((pair) => [pair.split(':')[0], pair.split(':').at(-1)]),
)

function shortcode(name: string, args: Record<string, string>, tag: WrittenTag, page: RenderState): RootContent[] {
  if (!page.options.shortcodes.has(name)) return []
  const { file, line } = page.source.origin(0)
  const call = { type: 'shortcode' as const, name, args, inner: [], file, line }
  return [{ type: 'shortcode', call, inline: tag.name !== 'DocCardList', children: [] }]
}

function icon(written: string | undefined, tag: WrittenTag, page: RenderState): RootContent[] {
  const name = STARLIGHT_ICONS.get(written)
  return name ? shortcode('icon', { name }, tag, page) : []
}

const card: Component = (read, tag, page) => {
  const [url, picture] = [read('href'), icon(read('icon'), tag, page)]
  const title = words(read('title'))
  const label: PhrasingContent[] = url ? [{ type: 'link', url, children: title }] : title
  const description = words(read('description'))
  return element('div', 'card', [
    ...(picture.length > 0 ? [{ ...element('span', 'ui-card-icon', picture), inline: true }] : []),
    { type: 'paragraph', children: label, data: { hProperties: { className: ['ui-card-title'] } } },
    ...(description.length > 0 ? [{ type: 'paragraph' as const, children: description }] : []),
  ])
}

/** The text of `code={name}`: a string, or a file that the page imports with `?raw`. */
function codeOf({ attributes }: WrittenTag, page: RenderState): string | undefined {
  const { expression, value } = attributes.find(({ name }) => name === 'code') ?? {}
  const path = /^(.*)\?raw$/.exec(page.imports.get(expression ?? '') ?? '')?.[1]
  if (path === undefined) return expression === undefined ? value : literalOf(expression)
  const alias = Object.entries(page.options.markdown?.pathAliases ?? {}).find(([prefix]) => path.startsWith(prefix))
  const file = alias ? joinPath(alias[1], path.slice(alias[0].length)) : joinPath(parentPath(page.file), path)
  if (file.startsWith('..')) return undefined
  page.includes.add(file)
  return page.options.readFile(file)
}

const STARLIGHT: Record<string, Component> = {
  Card: card,
  LinkCard: card,
  CardGrid: () => element('div', 'ui-cards'),
  Icon: (read, tag, page) => ({ ...group(icon(read('name'), tag, page)), inline: true }),
  LinkButton: (read) => ({
    type: 'link',
    url: read('href') ?? '',
    children: [],
    data: {
      hProperties: { className: (read('variant') ?? 'primary') === 'primary' ? ['button'] : ['button', 'outline'] },
    },
  }),
  Code(read, tag, page) {
    const [value, title] = [codeOf(tag, page)?.replace(/^\n|\n\s*$/g, ''), read('title')]
    if (value === undefined) return undefined
    return {
      type: 'code',
      lang: read('lang') ?? 'text',
      meta: title ? `title=${JSON.stringify(title)}` : read('meta'),
      value,
    }
  },
}

const DOCUSAURUS: Record<string, Component> = {
  DocCardList: (_read, tag, page) => group(shortcode('children', {}, tag, page)),
  Details: (read) => titledCallout('details', words(read('summary'))),
  ThemedImage(read, { attributes }, page) {
    const sources = attributes.find(({ name }) => name === 'sources')?.expression?.slice(0, 2000) ?? ''
    const images = [...sources.matchAll(/\b(light|dark): *([^,\n}]+)/g)].flatMap(
      ([, scheme, source = '']): RootContent[] => {
        const url = literalOf(source.trim(), page.imports)
        return url
          ? [{ type: 'image', url, alt: read('alt') ?? '', data: { hProperties: { className: [`only-${scheme}`] } } }]
          : []
      },
    )
    return images.length > 0 ? { ...group(images), inline: true } : undefined
  },
}

const ALL = { ...STARLIGHT, ...DOCUSAURUS }

export const STARLIGHT_COMPONENTS = Object.keys(STARLIGHT)
export const DOCUSAURUS_COMPONENTS = Object.keys(DOCUSAURUS)

/** A component of the theme that the site was written for. Its name is too common to mean the same on other sites. */
export function themeComponent(name: string, { options }: RenderState): Component | undefined {
  return options.markdown?.components?.includes(name) ? ALL[name] : undefined
}
