import { decodeLoosely } from '../formats/url.js'
import { escapeHtml } from '../html/escape.js'
import type { Stretch } from './align.js'
import type { InlineLink } from './blocks.js'
import { FILES_BEFORE, MARK, whenMarksShow, type Insertion } from './markup.js'
import type { DiffToken } from './words.js'

// A note spells out a change that the page's text does not show.

/** The old and the new target, after each link that leads somewhere else now. */
export function linkNotes(stretches: Stretch<DiffToken>[], basePath: string): Insertion[] {
  const seen = new Set<InlineLink>()
  const unseenLinks = (tokens: DiffToken[]): InlineLink[] =>
    [...new Set(tokens.flatMap(({ link }) => link ?? []))].filter((link) => !seen.has(link) && seen.add(link))
  const text = (tokens: DiffToken[]): string => tokens.map((token) => token.text).join('')

  // Words that stayed say best which link became which, so they go first.
  return stretches
    .toSorted((a, b) => Number(b.isPair) - Number(a.isPair))
    .flatMap(({ isPair, before, after }) => {
      const [old, fresh] = [unseenLinks(before), unseenLinks(after)]
      const [oldTargets, newTargets] = [targetsOf(old), targetsOf(fresh)]
      const gone = old.filter(({ href }) => !newTargets.has(decodeLoosely(href)))
      const come = fresh.filter(({ href }) => !oldTargets.has(decodeLoosely(href)))
      // Words that became a link, or stopped being one, have one target only.
      const keepsWords = !isPair && text(before) === text(after)
      const count = (keepsWords ? Math.max : Math.min)(gone.length, come.length)
      return Array.from({ length: count }, (_, index) => ({
        at: come[index]?.end ?? after.at(-1)?.end ?? 0,
        html: linkNote(gone[index]?.href, come[index]?.href, basePath),
      }))
    })
}

function targetsOf(links: InlineLink[]): Set<string> {
  return new Set(links.map(({ href }) => decodeLoosely(href)))
}

function linkNote(before: string | undefined, after: string | undefined, basePath: string): string {
  const [old, fresh] = [before, after].map((href) => {
    const url = href?.startsWith(`${basePath}/`) ? href.slice(basePath.length) : href
    return decodeLoosely(url?.replace(`/${FILES_BEFORE}`, '/') ?? '')
  })
  return old === fresh ? note('file changed') : note('link', old, fresh)
}

/** The old and the new description, after each image that is otherwise the same. */
export function altNotes({ before, after }: Stretch<DiffToken>): Insertion[] {
  const oldAlts = new Map(before.flatMap(({ image }) => (image ? [[image.src, image.alt ?? '']] : [])))
  return after.flatMap(({ image, end }) => {
    const [old, fresh] = [image && oldAlts.get(image.src), image?.alt ?? '']
    return old === undefined || old === fresh ? [] : [{ at: end, html: note('alt text', old, fresh) }]
  })
}

function note(label: string, old = '', fresh = ''): string {
  const values = [
    old && `<del ${MARK}="deleted">${escapeHtml(old)}</del>`,
    fresh && `<ins ${MARK}="inserted">${escapeHtml(fresh)}</ins>`,
  ]
  return whenMarksShow(`<span ${MARK}="note">${`${label} ${values.filter(Boolean).join(' → ')}`.trim()}</span>`)
}
