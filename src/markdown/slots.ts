import { isExternal } from '../formats/url.js'
import type { UrlSlot, Origin, Part } from './rendered.js'

type SlotPart = Exclude<Part, string>

/** Ends the body of the shortcode whose mark came last. */
export const END_OF_BODY = '\0\0'

/** Lets slots travel through the tree and the serialiser as text: a number between NULs, which no source holds. */
export class Slots {
  readonly #slots: SlotPart[] = []

  mark(slot: SlotPart): string {
    return `\0${this.#slots.push(slot) - 1}\0`
  }

  phrase(english: string): string {
    return this.mark({ type: 'phrase', key: english.toLowerCase(), english })
  }

  split(marked: string): Part[] {
    const root: Part[] = []
    const bodies: Part[][] = []
    marked.split('\0').forEach((piece, index) => {
      const parts = bodies.at(-1) ?? root
      if (index % 2 === 0) return piece && parts.push(piece)
      const slot = piece ? this.#slots[Number(piece)] : undefined
      if (!slot) return bodies.pop()
      if (slot.type !== 'shortcode') return parts.push(slot)
      const call = { ...slot, inner: [] }
      parts.push(call)
      return bodies.push(call.inner)
    })
    return root
  }
}

/** Whether a URL may lead into the site. One that a shortcode completes is left to its author. */
export function isLocal(written: string): boolean {
  return written !== '' && !isExternal(written.trimStart()) && !/[\0\uFDD0]/.test(written)
}

export function urlSlot(kind: UrlSlot['kind'], written: string, { file, line }: Origin): UrlSlot {
  // A bundler's name for the root of the project, and a router's for a file that it must not handle.
  return { type: 'url', kind, written: written.replace(/^(?:@site(?=\/)|pathname:\/\/)/, ''), file, line }
}
