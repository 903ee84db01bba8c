import { type Fields, type KeyPath, own } from '../../formats/document.js'
import { escapeHtml } from '../../html/escape.js'
import type { Reference } from '../../links/dead-links.js'
import type { Resolved } from '../../links/links.js'
import { escapeMarkdown } from '../../markdown/escape.js'
import { Html, type Struct, type StructType } from '../../template/values.js'
import { checkedIcon } from '../icons.js'
import type { PageView } from '../view.js'
import { docsHrefOf } from './docs-link.js'
import { record } from './record.js'

/** A value of the front matter, and the way to it. Other tools wrote it, so it may have any shape. */
interface Found {
  value: unknown
  path: KeyPath
}

/** `hero` and `features`, in our spellings or those of other generators. */
export const HOME_FIELDS: StructType<PageView>['fields'] = {
  Hero(view) {
    const hero = pick(rootOf(view), 'hero')
    const title = textOf(pick(hero, 'title', 'name', 'text')) || textOf(hero) || view.page.title
    const text = textOf(pick(hero, 'text'))
    return record({
      Title: title,
      Text: text === title ? '' : text,
      Subtitle: subtitleOf(view) || (view.page.matter.description ?? ''),
      Image: new Html(imageHtml(view, pick(hero, 'image'))),
      Actions: actionsOf(view, pick(hero, 'actions')),
    })
  },
  Features: (view) =>
    itemsOf(pick(rootOf(view), 'features')).map((feature) => {
      const [title, linkText] = [textOf(pick(feature, 'title')) || textOf(feature), textOf(pick(feature, 'linkText'))]
      const { href } = resolve(view, 'link', pick(feature, 'link'))
      return record({
        Icon: new Html(iconHtml(view, pick(feature, 'icon'))),
        Title: title,
        Description: textOf(pick(feature, 'description', 'details')),
        URL: href,
        LinkText: href && linkText,
      })
    }),
}

export function subtitleOf(view: PageView): string {
  return textOf(pick(pick(rootOf(view), 'hero'), 'subtitle', 'tagline', 'description'))
}

/** The words of the hero and the features, for the search. */
export function homeText(view: PageView): string {
  const features = itemsOf(pick(rootOf(view), 'features'))
  const found = features.flatMap((feature) => [
    feature,
    pick(feature, 'title'),
    pick(feature, 'description', 'details'),
  ])
  return [textOf(pick(pick(rootOf(view), 'hero'), 'text')), subtitleOf(view), ...found.map(textOf)]
    .filter(Boolean)
    .join(' ')
}

/** The hero and the features, for the page's Markdown copy. */
export function homeMarkdown(view: PageView): string {
  const hero = pick(rootOf(view), 'hero')
  const list = (items: Found): string =>
    itemsOf(items)
      .map((item) => {
        const title = escapeMarkdown(textOf(pick(item, 'title', 'text')) || textOf(item))
        const { href } = resolve(view, 'link', pick(item, 'link', 'url'))
        const description = escapeMarkdown(textOf(pick(item, 'description', 'details')))
        return `- ${href ? `[${title}](${view.site.links.standalone(href)})` : title}${description && `: ${description}`}`
      })
      .join('\n')
  const words = [textOf(pick(hero, 'text')), subtitleOf(view)].filter((text) => text !== view.page.title)
  return [...words.map(escapeMarkdown), list(pick(hero, 'actions')), list(pick(rootOf(view), 'features'))]
    .filter(Boolean)
    .join('\n\n')
}

/** A home page has no sidebar, so where it names no actions it gets one that leads into the docs. */
function actionsOf(view: PageView, actions: Found): Struct<undefined>[] {
  const docs = actions.value === undefined && docsHrefOf(view.site)
  if (docs) return [record({ Title: view.site.strings.get_started, URL: docs, Primary: true })]
  return itemsOf(actions).flatMap((action, index) => {
    const title = textOf(pick(action, 'text', 'title'))
    const { href } = resolve(view, 'link', pick(action, 'link', 'url'))
    const look = textOf(pick(action, 'theme', 'variant'))
    const isPrimary = look ? look === 'brand' || look === 'primary' : index === 0
    return title && href ? record({ Title: title, URL: href, Primary: isPrimary }) : []
  })
}

function iconHtml(view: PageView, icon: Found): string {
  const written = textOf(icon).trim()
  if (written.startsWith('<svg')) return written
  if (!written || /\.(svg|png|webp|avif|jpe?g|gif)$/i.test(written)) return imageHtml(view, icon)
  return checkedIcon(written, view.page.matter.placeOf(icon.path), view.site.problems)
}

function imageHtml(view: PageView, image: Found): string {
  function tag(source: Found, className = ''): string {
    const resolved = resolve(view, 'image', source)
    const size = view.site.links.sizeOf(resolved)
    const more = (className && ` class="${className}"`) + (size ? ` width="${size.width}" height="${size.height}"` : '')
    const alt = escapeHtml(textOf(pick(image, 'alt')))
    return resolved.href && `<img src="${escapeHtml(resolved.href)}" alt="${alt}"${more}>`
  }
  const [light, dark] = [pick(image, 'light'), pick(image, 'dark')]
  if (textOf(light) && textOf(dark)) return tag(light, 'only-light') + tag(dark, 'only-dark')
  return tag(textOf(image) ? image : pick(image, 'src', 'file', 'light', 'dark'))
}

function resolve({ site, page }: PageView, kind: Reference['kind'], field: Found): Resolved {
  const written = textOf(field)
  return written ? site.links.resolve({ ...page.matter.placeOf(field.path), kind, written }, page) : { href: '' }
}

function rootOf({ page }: PageView): Found {
  return { value: page.matter.fields, path: [] }
}

/** The first of these keys that has a value. */
function pick({ value, path }: Found, ...keys: string[]): Found {
  const fields = typeof value === 'object' && value !== null ? (value as Fields) : {}
  const key = keys.find((name) => (own(fields, name) ?? '') !== '')
  return key === undefined ? { value: undefined, path } : { value: fields[key], path: [...path, key] }
}

function itemsOf({ value, path }: Found): Found[] {
  return Array.isArray(value) ? value.map((item: unknown, index) => ({ value: item, path: [...path, index] })) : []
}

function textOf({ value }: Found): string {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : ''
}
