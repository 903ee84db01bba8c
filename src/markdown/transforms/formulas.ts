import { escapeHtml } from '../../html/escape.js'
import { MAX_FORMULA_SIZE } from '../limits.js'
import { replaceWithHtml, transform } from './survey.js'

/** Turns TeX into MathML. A formula that cannot be read is shown as code, with a warning. */
export const formulas = transform(async (nodes, page) => {
  const found = [...nodes.of('math'), ...nodes.of('inlineMath')]
  if (found.length === 0) return
  const { default: temml } = await import('temml')
  // What one formula defines with \gdef, the later ones may use.
  const macros = {}
  for (const node of found.sort((a, b) => (a.position?.start.offset ?? 0) - (b.position?.start.offset ?? 0))) {
    const isBlock = node.type === 'math'
    let html: string
    try {
      if (node.value.length > MAX_FORMULA_SIZE) throw new Error(`it has more than ${MAX_FORMULA_SIZE} characters`)
      const options = { displayMode: isBlock || node.display, throwOnError: true, macros }
      html = temml.renderToString(node.value, options).replaceAll('\0', '')
    } catch (error) {
      const reason = (error as Error).message.trim().split(/ at (?:position|end of input)|\n/)[0]!
      page.problems.warn(page.originOf(node), `the formula cannot be read: ${reason}`, 'Write \\$ for a dollar sign.')
      html = `<code>${escapeHtml(isBlock ? node.value : `$${node.value}$`)}</code>`
    }
    replaceWithHtml(node, isBlock ? `<div class="math-block">${html}</div>` : html)
  }
})
