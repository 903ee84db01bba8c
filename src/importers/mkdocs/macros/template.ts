import { parse, tokenize } from '@huggingface/jinja'
import { MAX_INCLUDE_DEPTH, MAX_INCLUDES } from '../../../markdown/limits.js'
import type { Line } from '../../../markdown/lines.js'
import { SourceText } from '../../../markdown/source.js'
import { UserError } from '../../../problems/problems.js'
import { textOf } from '../lines.js'

export type Delimiters = Record<'variable' | 'block' | 'comment', [start: string, end: string]>

/** An expression of a page. */
export interface JinjaExpression {
  /** With its delimiters. */
  written: string
  at: Line
  /** It is printed, rather than tested or looped over. */
  isOutput: boolean
}

export interface TemplateHost {
  delimiters: Delimiters
  include: (path: string, at: Line) => Line[] | undefined
  /** For a tag that is not valid Jinja. It stays as text. */
  onInvalid: (written: string, at: Line) => void
}

const ORIGIN = /\uFDD4(\d+)\uFDD5/g
const LONGEST_TAG = 10_000
const INCLUDE = /^(?:include|from) +(["'])(.+?)\1/
const WITH_EXPRESSION = /^((?:el)?if\b|set +[\w., ]+=|for +[\w, ()]+? in\b)([^]+)$/
const STATEMENT = /^(?:else|endif|endfor|(?:end)?(?:set|macro|call|filter)|break|continue)\b/

/**
 * A page as a template that the library can run. Its text is kept apart and marked with its origins, and each
 * expression is wrapped in a call of `__try`, so that one which needs Python spoils only itself.
 */
export class PageTemplate {
  source = ''
  readonly texts: string[] = []
  readonly expressions: JinjaExpression[] = []
  readonly #origins: Line[] = []
  #includes = 0

  constructor(
    lines: Line[],
    private readonly host: TemplateHost,
  ) {
    this.#add(lines, 0)
  }

  /** The lines of what the template printed. */
  linesOf(output: string): Line[] {
    let origin = this.#origins[0]!
    return output.split('\n').map((marked) => {
      // A line belongs to the text that its first word follows.
      const lead = /^(?:\s|\uFDD4\d+\uFDD5)*/.exec(marked)![0]
      origin = this.#origins[Number([...lead.matchAll(ORIGIN)].at(-1)?.[1])] ?? origin
      return { ...origin, text: marked.replace(ORIGIN, '') }
    })
  }

  #add(lines: Line[], depth: number): void {
    const source = new SourceText(textOf(lines).replace(/[\uFDD4\uFDD5]/g, '\uFFFD'), (line) => lines[line]!)
    const { text } = source
    const { variable, block, comment } = this.host.delimiters
    const pairs = [variable, block, comment].sort(([a], [b]) => b.length - a.length)
    const opening = new RegExp(pairs.map(([start]) => literal(start)).join('|'), 'g')
    const rawEnd = new RegExp(`${literal(block[0])}[-+]?\\s*endraw\\s*[-+]?${literal(block[1])}|$`, 'g')
    let done = 0
    for (let match; (match = opening.exec(text));) {
      const { 0: start, index } = match
      const pair = pairs.find(([one]) => one === start)!
      const length = text.slice(index + start.length, index + LONGEST_TAG).indexOf(pair[1])
      // `{#id}` after a heading is no comment, though Jinja takes it for one.
      if (length < 0 || (pair === comment && /^[\w-]+ *\}/.test(text.slice(index + start.length, index + 200))))
        continue
      const inner = text.slice(index + start.length, index + start.length + length)
      const end = index + start.length + length + pair[1].length
      const code = inner.replace(/^[-+]|[-+]$/g, '').trim()
      const [written, at] = [text.slice(index, end), lines[source.lineAt(index)]!]
      if (pair !== comment && !isValid(code, pair === variable)) {
        this.host.onInvalid(written, at)
        continue
      }

      this.#addText(source, done, inner.startsWith('-') ? done + text.slice(done, index).trimEnd().length : index)
      done = end
      if (inner.endsWith('-')) while (/\s/.test(text[done] ?? '')) done++
      if (pair === variable) this.source += `{{ ${this.#guarded(code, { written, at, isOutput: true })} }}`
      else if (pair === block && code === 'raw') {
        rawEnd.lastIndex = done
        this.#addText(source, done, rawEnd.exec(text)!.index)
        done = rawEnd.lastIndex
      } else if (pair === block) this.#addStatement(code, { written, at, isOutput: false }, depth)
      opening.lastIndex = done
    }
    this.#addText(source, done, text.length)
  }

  #addText(source: SourceText, start: number, end: number): void {
    const first = source.lineAt(start)
    const lines = source.text.slice(start, end).split('\n')
    const marked = lines.map(
      (text, index) => `\uFDD4${this.#origins.push(source.origin(first + index) as Line) - 1}\uFDD5${text}`,
    )
    this.source += `{{ __text(${this.texts.push(marked.join('\n')) - 1}) }}`
  }

  #addStatement(code: string, tag: JinjaExpression, depth: number): void {
    const path = INCLUDE.exec(code)?.[2]
    if (path !== undefined) {
      if (depth >= MAX_INCLUDE_DEPTH || ++this.#includes > MAX_INCLUDES) {
        throw new UserError('its includes are too many, or nested too deep', tag.at)
      }
      // Of an imported file, only the definitions count.
      const [before, after] = code.startsWith('from') ? ['{% set __unused %}', '{% endset %}'] : ['', '']
      const lines = this.host.include(path, tag.at) ?? []
      this.source += before
      if (lines.length > 0)
        this.#add(lines.length > 1 && lines.at(-1)?.text === '' ? lines.slice(0, -1) : lines, depth + 1)
      this.source += after
      return
    }
    const [, head, expression = ''] = WITH_EXPRESSION.exec(code) ?? []
    if (!head) return void (this.source += `{% ${code} %}`)
    const [list = '', ...filter] = head.startsWith('for') ? expression.split(/(?= if )/) : [expression]
    this.source += `{% ${head} ${this.#guarded(list, tag)}${filter.join('')} %}`
  }

  #guarded(code: string, expression: JinjaExpression): string {
    return `__try(${this.expressions.push(expression) - 1}, (${code}))`
  }
}

function literal(text: string): string {
  return text.replace(/\W/g, '\\$&')
}

function isValid(code: string, isExpression: boolean): boolean {
  const expression = isExpression ? code : WITH_EXPRESSION.exec(code)?.[2]
  if (expression === undefined) return code === 'raw' || INCLUDE.test(code) || STATEMENT.test(code)
  try {
    return parse(tokenize(`{{ (${expression}) }}`)).body.length === 1
  } catch {
    return false
  }
}
