import type { Origin } from '../rendered.js'

/**
 * A shortcode's tag. Before parsing, each gives way to a short mask, so that its quotes, bars and brackets mean
 * nothing to Markdown. A mask that turns out to lie in code becomes its text again.
 */
export interface Mask extends Origin {
  /** `escaped` only shows a call; `unknown` and `malformed` stay as text, with a warning. */
  kind: 'opening' | 'closing' | 'single' | 'escaped' | 'unknown' | 'malformed'
  name: string
  args: Record<string, string>
  text: string
  /** Where the mask starts in the masked source. */
  offset: number
  /** The tag and its partner lie within one line of text. */
  inline?: boolean
  /** The offset of an opening's partner. */
  closedAt?: number
  /** What the Markdown copy has in its place, once it is known to be a call. */
  inCopy?: string
}
