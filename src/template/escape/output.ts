import { UserError } from '../../problems/problems.js'
import type { Action, PipelineCommand, Pipeline } from '../syntax/tree.js'
import { type Context, contextOfOutput, type State } from './context.js'
import { escapeCssString, filterCssValue } from './css.js'
import { type Escaper, printArguments } from './escaper.js'
import * as html from './html.js'
import { escapeJsRegexp, escapeJsString, escapeJsTemplate, escapeJsValue } from './js.js'
import { escapeUrlComponent, filterSrcset, filterUrl, normaliseUrl, urlqueryFunction } from './url.js'

/** An action that prints, and the escapers that its value passes through in turn. */
export interface Output extends Omit<Action, 'type'> {
  type: 'output'
  escapers: Escaper[]
}

const drop: Escaper = () => ''

const BY_STATE: Partial<Record<State, Escaper>> = {
  text: html.escapeText,
  rcdata: html.escapeRcdata,
  attributeName: html.filterAttributeName,
  srcset: filterSrcset,
  metaUrl: filterUrl,
  js: escapeJsValue,
  jsString: escapeJsString,
  jsTemplate: escapeJsTemplate,
  jsRegexp: escapeJsRegexp,
  css: filterCssValue,
  htmlComment: drop,
  jsBlockComment: drop,
  jsLineComment: drop,
  cssBlockComment: drop,
  cssLineComment: drop,
}

/** The functions that may end a pipeline in place of an automatic escaper, so that nothing is escaped twice. */
const PREDEFINED_ESCAPERS = new Map([
  ['html', { escape: html.htmlFunction, replaces: [html.escapeText, html.escapeRcdata, html.escapeQuotedValue] }],
  ['urlquery', { escape: urlqueryFunction, replaces: [normaliseUrl, escapeUrlComponent] }],
])

/** Chooses the escapers of an action, and gives the context after it. */
export function escapeAction({ pipeline, place }: Action, before: Context): [Output, Context] {
  const context = contextOfOutput(before)
  checkPredefinedEscapers(pipeline, context)
  const output: Output = { type: 'output', place, ...withPredefinedEscaper(pipeline, escapersFor(context)) }
  return [output, context.state === 'js' ? { ...context, slash: 'division' } : context]
}

function escapersFor(context: Context): Escaper[] {
  const { state, valueEnd } = context
  const inner =
    state === 'url' || state === 'cssUrl' || state === 'cssString' ? urlEscapers(context) : [BY_STATE[state]]
  const outer = valueEnd === ' ' ? html.escapeUnquotedValue : valueEnd ? html.escapeQuotedValue : undefined
  return [...inner, outer].filter((escaper) => escaper !== undefined)
}

function urlEscapers({ state, urlPart }: Context): Escaper[] {
  if (urlPart === 'unknown') {
    throw new UserError('the branches before this action end in different parts of a URL', {
      fix: 'Move the action into the branches, or the text before it out of them.',
    })
  }
  if (urlPart === 'query') return [escapeUrlComponent]
  const escape = state === 'cssString' ? escapeCssString : normaliseUrl
  return urlPart === 'start' ? [filterUrl, escape] : [escape]
}

function checkPredefinedEscapers({ commands }: Pipeline, { state, valueEnd }: Context): void {
  const early = commands.slice(0, -1).find((command) => PREDEFINED_ESCAPERS.has(functionOf(command)))
  const fix = 'Remove it: values are escaped automatically.'
  if (early) throw new UserError(`"${functionOf(early)}" can only be the last step of a pipeline`, { fix })
  if (state === 'value' && valueEnd === ' ' && functionOf(commands.at(-1)) === 'html') {
    throw new UserError('"html" is not safe in an unquoted attribute', { fix })
  }
}

function withPredefinedEscaper(pipeline: Pipeline, escapers: Escaper[]): Pick<Output, 'pipeline' | 'escapers'> {
  const last = pipeline.commands.at(-1)
  const predefined = PREDEFINED_ESCAPERS.get(functionOf(last))
  if (!last || !predefined) return { pipeline, escapers }
  const commands = pipeline.commands.slice(0, -1)
  // As in Go, `html .A .B` is read as `print .A .B | html`.
  if (commands.length === 0)
    commands.push({ ...last, head: { ...last.head, term: { type: 'function', name: 'print' } } })

  const escape: Escaper = (value, budget) => predefined.escape(printArguments([value], budget), budget)
  const replaced = escapers.map((escaper) => (predefined.replaces.includes(escaper) ? escape : escaper))
  if (replaced.includes(escape)) return { pipeline: { ...pipeline, commands }, escapers: replaced }
  if (pipeline.commands.length > 1) return { pipeline, escapers }
  return { pipeline: { ...pipeline, commands }, escapers: [escape, ...escapers] }
}

function functionOf(command: PipelineCommand | undefined): string {
  return command?.head.term.type === 'function' && command.head.fields.length === 0 ? command.head.term.name : ''
}
