import type { Origin } from '../rendered.js'

/** One `{{< env name="…" />}}`. A token stands for it while the page is parsed, so its value is never markup. */
export interface VariableCall extends Origin {
  value: string
  /** Where it turned out to stand, if not in prose, or else what the Markdown copy has in its place. */
  inCopy?: 'code' | 'inlineCode' | 'title' | { text: string }
}
