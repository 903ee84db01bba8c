import type { PlacedFields } from '../formats/document.js'
import type { Place } from '../problems/problem.js'

export interface PlacedLink extends Place {
  title: string
  url: string
}

/** The settings with lists of links added, whose items may each come from another file. */
export function withLinkLists(settings: PlacedFields, lists: Record<string, PlacedLink[]>): PlacedFields {
  const plain = Object.entries(lists).map(
    ([key, links]) => [key, links.map(({ title, url }) => ({ title, url }))] as const,
  )
  return {
    data: { ...settings.data, ...Object.fromEntries(plain) },
    placeOf(path) {
      const link = Object.hasOwn(lists, String(path[0])) ? lists[String(path[0])]?.[Number(path[1])] : undefined
      return link ? { file: link.file, line: link.line } : settings.placeOf(path)
    },
  }
}
