import { readVariable } from '../../env/readable.js'
import { checkScheme } from '../../env/scheme.js'
import { UserError } from '../../problems/problems.js'
import { MAX_PAGE_SIZE, tooLarge } from '../limits.js'
import type { RenderState } from '../render-state.js'
import type { Dialect } from '../parser/rules.js'
import type { Origin } from '../rendered.js'
import { SourceText } from '../source.js'
import type { VariableCall } from './call.js'

/** Like a word, it may touch emphasis and be part of a URL. */
const TOKEN = /\uFDD1(\d+)\uFDD2/g
export const TOKEN_START = '\uFDD1'

const CALL = /\{\{<[ \t]*env(?![\w-])([^{}<>\n]*)>\}\}/g
const ARGUMENT = /^[ \t]+name="([^"]*)"[ \t]*(?:\/[ \t]*)?$/
/** What marks slots, masks and tokens. */
const RESERVED = /[\0\uFDD0-\uFDD2]/g

/** A site's own shortcode called `env` wins, as it does over any built-in one. */
export const variableCalls: Dialect = {
  prepare(page) {
    const { source, variables } = page
    if (!source.text.includes('{{<') || page.options.shortcodes.has('env')) return
    let size = source.text.length
    const text = source.text.replace(RESERVED, '\uFFFD').replace(CALL, (written, args: string, at: number) => {
      const [name, origin] = [ARGUMENT.exec(args)?.[1], source.originAt(at)]
      if (name === undefined) {
        const fix = 'Write {{< env name="NAME" />}}, or {{</* env … */>}} to show a call.'
        page.problems.warn(origin, 'the call of the shortcode "env" stays as text', fix)
        return written.replace('{{<', '{{</*').replace('>}}', '*/>}}')
      }
      const read = (): string => String(readVariable(page.options.env ?? { values: {}, secrets: [] }, name) ?? '')
      const value = (attempt(read, origin, page) ?? '').replace(RESERVED, '\uFFFD').replace(/\r\n?/g, '\n')
      if ((size += value.length) > MAX_PAGE_SIZE) throw tooLarge(origin)
      return `${TOKEN_START}${variables.push({ ...origin, value }) - 1}\uFDD2`
    })
    page.source = new SourceText(text, source.origin)
  },
}

/** Replaces each token. `at` is its offset. */
export function fillTokens(
  text: string,
  { variables }: RenderState,
  show: (call: VariableCall, at: number) => string = ({ value }) => value,
): string {
  return text.replace(TOKEN, (token, index: string, at: number) => {
    const call = variables[Number(index)]
    return call ? show(call, at) : token
  })
}

/** Percent-encodes what would end a URL in Markdown, and no more: a value may be a full URL. */
export function asUrl(value: string): string {
  return value.replace(/[\s<>"'`()\\]/g, (unsafe) => Buffer.from(unsafe).toString('hex').replace(/../g, '%$&'))
}

/** Reports a URL whose variables would make a script of it. */
export function checkUrl(written: string, page: RenderState): void {
  let first: VariableCall | undefined
  const filled = fillTokens(written, page, (call) => {
    first ??= call
    return call.value
  })
  if (first) attempt(() => checkScheme(written, filled), first, page)
}

function attempt(work: () => string, origin: Origin, { problems }: RenderState): string | undefined {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    problems.error(origin, error.message, error.problem.fix)
    return undefined
  }
}
