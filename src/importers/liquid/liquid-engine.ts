import {
  Context,
  type Emitter,
  Liquid,
  LiquidError,
  type Template,
  type Token,
  toValueSync,
  TypeGuards,
} from 'liquidjs'
import { isPrivate } from '../../files/private.js'
import { readText } from '../../files/text.js'
import type { FileTree } from '../../files/tree.js'
import { type Fields, own } from '../../formats/document.js'
import type { Problems } from '../../problems/problems.js'
import type { LiquidDialect } from './dialect.js'
import { isForeign } from './foreign.js'
import * as limits from './limits.js'
import { MappedOutput, type SourceLine, stringify } from './mapped-output.js'
import { parseLiquid } from './parse.js'

/** These would read files by a way of their own. */
const FILE_TAGS = ['include', 'render', 'layout', 'block']
const SHOW_AS_TEXT = 'To show it as text, put it between {% raw %} and {% endraw %}.'

/** Runs Liquid on a repository's files, within limits. A faulty tag spoils only its own place. */
export class LiquidEngine {
  readonly #liquid: Liquid
  readonly #includes = new Map<string, Template[]>()
  #place: SourceLine = { file: '', line: 1 }
  #steps = 0
  #includeDepth = 0
  #hasHitLimit = false

  constructor(
    private readonly dialect: LiquidDialect,
    private readonly tree: FileTree,
    private readonly problems: Problems,
  ) {
    this.#liquid = new Liquid({
      ...dialect.options,
      timezoneOffset: 0,
      locale: 'en-US',
      templates: {}, // in place of the disk
      ownPropertyOnly: true,
      memoryLimit: limits.MAX_ALLOCATION,
      renderLimit: limits.MAX_SECONDS * 1000,
    })
    const { tags, filters } = this.#liquid
    for (const name of FILE_TAGS) delete tags[name]
    for (const name of ['push', 'unshift', 'concat']) filters[name] = limits.weighed(filters[name]!)
    Object.assign(filters, dialect.filters)
    const get = (known: typeof filters, name: string): unknown => known[name] ?? this.#unknownFilter(name)
    Object.assign(this.#liquid, { filters: new Proxy(filters, { get }) })
  }

  /** The text, and where each of its lines came from. Undefined if it has no Liquid, or cannot be run at all. */
  render(text: string, start: SourceLine, variables: Fields): { text: string; origins: SourceLine[] } | undefined {
    // A limit fails the build, so the other pages need not reach it too.
    if (this.#hasHitLimit || !/\{[{%]/.test(text)) return undefined
    this.#steps = 0
    const output = new MappedOutput(start)
    const context = new Context(variables, this.#liquid.options, { sync: true }, { liquid: this.#liquid })
    try {
      this.#run(this.#parse(text, start), context, output)
      return { text: output.buffer, origins: output.origins }
    } catch (error) {
      this.#reportFailure(error, start)
      return undefined
    }
  }

  #run(templates: Template[], context: Context, emitter?: Emitter): string {
    return toValueSync(this.#liquid.renderer.renderTemplates(templates, context, emitter)) as string
  }

  #parse(text: string, start: SourceLine): Template[] {
    return parseLiquid(this.#liquid, text, start, {
      ownTag: (token, place, readBody) => this.#ownTag(token, place, readBody),
      faulty: (token, place, error) => ({ token, render: () => this.#fault(token, place, error) }),
      wrap: (template, place) => ({
        token: template.token,
        render: (context, emitter) => this.#step(template, place, context, emitter),
      }),
    })
  }

  /** Renders one template: counts its work, notes its place, and contains its faults. */
  #step(template: Template, place: SourceLine, context: Context, emitter: Emitter): void {
    const { token } = template
    if (++this.#steps > limits.MAX_STEPS) throw limits.overLimit('step')
    this.#place = place
    const isCopied = TypeGuards.isHTMLToken(token) || (TypeGuards.isTagToken(token) && token.name === 'raw')
    if (emitter instanceof MappedOutput) emitter.moveTo(place, isCopied)
    try {
      const isOutput = TypeGuards.isOutputToken(token)
      if (isOutput && this.#includeDepth === 0 && isForeign(token, context)) emitter.write(token.getText())
      else emitter.write(toValueSync(template.render(context, isOutput ? this.#printer(token, emitter) : emitter)))
    } catch (error) {
      if (limits.isOverLimit(error)) throw error
      emitter.write(this.#fault(token, place, error))
    }
    if (emitter.buffer.length > limits.MAX_OUTPUT) throw limits.overLimit('size')
  }

  #printer(token: Token, emitter: Emitter): Emitter {
    const { print = stringify } = this.dialect
    const around = { before: lastLineOf(emitter), next: token.input.charAt(token.end) }
    return { buffer: '', write: (value) => emitter.write(print(value, around)) }
  }

  #ownTag(token: Token, place: SourceLine, readBody: () => Template[]): Template | undefined {
    const handler = TypeGuards.isTagToken(token) && own(this.dialect.tags, token.name)
    if (!handler) return undefined
    const body = this.dialect.blocks?.includes(token.name) ? readBody() : []
    const render = (context: Context, emitter: Emitter): void =>
      void handler({
        args: token.args.trim(),
        place,
        before: lastLineOf(emitter),
        evaluate: (expression) => this.#liquid.evalValueSync(expression, context) as unknown,
        interpolate: (text) => (text.includes('{{') ? this.#run(this.#parse(text, place), context) : text),
        body: () => this.#run(body, context),
        include: (file, variables) => this.#include(file, variables, context, emitter),
        write: (text) => emitter.write(text),
      })
    return { token, render }
  }

  #include(file: string, variables: Fields, context: Context, emitter: Emitter): boolean {
    const { tree, problems } = this
    if (tree.kind(file) !== 'file' || isPrivate(tree, file)) return false
    if (this.#includeDepth >= limits.MAX_INCLUDE_DEPTH) throw limits.overLimit('include depth')
    if (!this.#includes.has(file))
      this.#includes.set(file, this.#parse(readText(tree, file, problems), { file, line: 1 }))
    this.#includeDepth++
    context.push(Object.assign(Object.create(null) as Fields, variables))
    try {
      this.#run(this.#includes.get(file)!, context, emitter)
    } finally {
      context.pop()
      this.#includeDepth--
    }
    return true
  }

  #unknownFilter(name: string): (value: unknown) => unknown {
    return (value) => {
      const message = `the Liquid filter "${name}" is unknown, so its value is left as it is`
      this.problems.warnOnce(message, this.#place, message, 'A build runs no plugins.')
      return value
    }
  }

  /** Reports a token that cannot be run, and gives the text for its place. */
  #fault(token: Token, place: SourceLine, error: unknown): string {
    // Braces that hold no Liquid belong to a shortcode, or to a sample of another language.
    if (!TypeGuards.isTagToken(token) && !/^\{\{-?\s*(site|page|include)\b/.test(token.getText()))
      return token.getText()
    const [reason, name] = [reasonOf(error), TypeGuards.isTagToken(token) ? token.name : '']
    if (reason !== `tag "${name}" not found`) {
      this.problems.warn(place, `${token.getText().slice(0, 100)} is left out: ${reason}`, SHOW_AS_TEXT)
    } else if (!name.startsWith('end')) {
      const message = `the Liquid tag "${name}" is unknown, so it is left out`
      this.problems.warnOnce(message, place, message, `A build runs no plugins. ${SHOW_AS_TEXT}`)
    }
    return ''
  }

  #reportFailure(error: unknown, start: SourceLine): void {
    if (limits.isOverLimit(error)) {
      this.#hasHitLimit = true
      const fix = 'Look for a loop or an include that repeats itself, or split the page.'
      return this.problems.error(start, `the page's Liquid is too costly to run: ${reasonOf(error)}`, fix)
    }
    if (!(error instanceof LiquidError)) throw error
    const place = { file: start.file, line: start.line + (error.token.getPosition()[0] ?? 1) - 1 }
    this.problems.warn(place, `none of this page's Liquid is run: ${reasonOf(error)}`, SHOW_AS_TEXT)
  }
}

function lastLineOf(emitter: Emitter): string {
  return emitter instanceof MappedOutput ? emitter.lastLine : ''
}

/** The library's message, without the place that it adds. */
function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error)
  return message.replace(/, line:\d+, col:\d+$/, '').slice(0, 200)
}
