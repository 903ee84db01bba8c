import { escapeHtml } from '../../html/escape.js'
import { MAX_FORMULA_SIZE } from '../limits.js'
import { EquationNumbers } from './equation-numbers.js'
import { replaceWithHtml, transform } from './survey.js'

const NEW_COMMAND = /\\(?:re)?newcommand\*?\s*(?:\{\s*(\\[a-zA-Z]+)\s*\}|(\\[a-zA-Z]+))/g
const DEFINITION = /\\(?:e?def|let|providecommand|DeclareMathOperator)\s*\{?\s*(\\[a-zA-Z]+)/g

/** Turns TeX into MathML. A formula that cannot be read is shown as code, with a warning. */
export const formulas = transform(async (nodes, page) => {
  const found = [...nodes.of('math'), ...nodes.of('inlineMath')]
  if (found.length === 0) return
  const { default: temml } = await import('temml')
  const macros = { '\\DeclareMathOperator': '\\def#1{\\operatorname{#2}}' }
  const equations = new EquationNumbers(page.ids)

  found.sort((a, b) => (a.position?.start.offset ?? 0) - (b.position?.start.offset ?? 0))
  const rendered = found.map((node) => {
    const isBlock = node.type === 'math'
    try {
      if (node.value.length > MAX_FORMULA_SIZE) throw new Error(`it has more than ${MAX_FORMULA_SIZE} characters`)
      const options = { displayMode: isBlock || node.display, throwOnError: true, macros }
      const mathml = temml.renderToString(withLastingMacros(equations.prepare(node.value)), options)
      return equations.number(mathml.replaceAll('\0', ''))
    } catch (error) {
      const reason = (error as Error).message.trim().split(/ at (?:position|end of input)|\n/)[0]!
      page.problems.warn(page.originOf(node), `the formula cannot be read: ${reason}`, 'Write \\$ for a dollar sign.')
      return `<code>${escapeHtml(isBlock ? node.value : `$${node.value}$`)}</code>`
    }
  })

  for (const [index, node] of found.entries()) {
    const html = equations.fill(rendered[index] ?? '', (label) => {
      const fix = 'Put its \\label in an "equation" or "align" environment, or beside a \\tag.'
      page.problems.warn(page.originOf(node), `no numbered equation of this page has the label "${label}"`, fix)
    })
    replaceWithHtml(node, node.type === 'math' ? `<div class="math-block">${html}</div>` : html)
  }
})

/** As on GitHub, a macro lasts for the page and may be defined again. Temml would forget it, or refuse. */
function withLastingMacros(tex: string): string {
  const lenient = tex.replace(NEW_COMMAND, '\\def$1$2{}\\renewcommand{$1$2}')
  const names = new Set([...lenient.matchAll(DEFINITION)].map(([, name]) => name))
  return lenient + [...names].map((name) => `\n\\global\\let${name}${name}`).join('')
}
