import type { RenderState } from '../render-state.js'
import type { UrlSlot, Part, RenderedMarkdown } from '../rendered.js'
import { asUrl, checkUrl, fillTokens } from './calls.js'

/** Fills the tokens that lie outside the tree: in slots and in messages. */
export function fillResult(result: RenderedMarkdown, page: RenderState): RenderedMarkdown {
  if (page.variables.length === 0) return result
  const [html, markdown] = [fillSlots(result.html, page), fillSlots(result.markdown, page)]
  const problems = page.problems.list().map((problem) => ({ ...problem, message: fillTokens(problem.message, page) }))
  return { ...result, html, markdown, problems, readsEnv: true }
}

function fillSlots(parts: Part[], page: RenderState): Part[] {
  const fill = (text: string): string => fillTokens(text, page)
  const fillUrl = (slot: UrlSlot): UrlSlot => {
    checkUrl(slot.written, page)
    return { ...slot, written: fillTokens(slot.written, page, ({ value }) => asUrl(value)) }
  }
  return parts.map((part): Part => {
    if (typeof part === 'string' || part.type === 'phrase' || part.type === 'reference') return part
    if (part.type === 'url') return fillUrl(part)
    if (part.type === 'size') return { ...part, image: fillUrl(part.image) }
    if (part.type === 'wiki') return { ...part, target: fill(part.target), label: fill(part.label) }
    const args = Object.fromEntries(Object.entries(part.args).map(([name, value]) => [name, fill(value)]))
    return { ...part, args, inner: fillSlots(part.inner, page) }
  })
}
