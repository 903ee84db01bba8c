import { hasPrivateName, NEVER_PUBLISHED } from '../../files/private.js'
import { UserError } from '../../problems/problems.js'
import { fenceFor, FenceTracker, withoutCodeSpans } from '../fences.js'
import { MAX_INCLUDE_DEPTH, MAX_INCLUDES, MAX_PAGE_SIZE, tooLarge } from '../limits.js'
import { dedent, type Line } from '../lines.js'
import type { RenderState } from '../render-state.js'
import type { Dialect } from '../parser/rules.js'
import { cleanText, SourceText } from '../source.js'
import {
  type IncludeContext,
  type Directive,
  findDirectives,
  type Include,
  mayInclude,
  scissorsInclude,
  showsMarkdown,
} from './directives.js'
import { select, withoutFrontMatter } from './selection.js'

/** Between two such lines, each line names a file. */
const LIST_EDGE = /^[ \t]*-+8<-+[ \t]*$/

/** Puts the text of other files in the place of each include, before parsing, as their generators do. */
export const includes: Dialect = {
  prepare(page) {
    const { text, origin } = page.source
    const appended = page.options.markdown?.appendedFiles ?? []
    if (!mayInclude(text) && appended.length === 0) return
    const own = text.split('\n').map((text, line) => ({ text, ...origin(line) }))
    const expansion = new Expansion(page)
    const lines = expansion.expand(own, [keyOf(page.file, {})]).concat(expansion.append(appended, own.at(-1)!))
    page.source = new SourceText(lines.map(({ text }) => text).join('\n'), (index) => {
      const { file, line } = lines[index] ?? own.at(-1)!
      return { file, line }
    })
  },
}

function keyOf(path: string, { region, ranges }: Partial<Include>): string {
  return JSON.stringify([path, region, ranges])
}

class Expansion {
  readonly #files = new Map<string, Line[] | undefined>()
  #count = 0
  #size: number

  constructor(private readonly page: RenderState) {
    this.#size = page.source.text.length
  }

  /** `trail` has the includes that led to these lines. */
  expand(lines: Line[], trail: string[]): Line[] {
    const { docsFolder, markdown: syntax = {} } = this.page.options
    const shownAt = trail.length === 1 ? this.page.shownAt : undefined
    const context: IncludeContext = { file: lines[0]?.file ?? '', shownAt, docsFolder, syntax, partials: new Map() }
    context.siteFolder = this.page.options.markdown?.pathAliases?.['/']
    const fences = new FenceTracker()
    const result: Line[] = []
    let fenceStart = 0
    let inList = false
    for (const [index, line] of lines.entries()) {
      const kind = fences.read(line.text)
      context.language = fences.open && /^[\w-]*/.exec(fences.open.info)![0]
      if (kind === 'opening') fenceStart = result.length
      if (kind === 'opening' || kind === 'closing') {
        result.push(line)
        if (kind === 'closing') lengthenFence(result, fenceStart)
      } else if (LIST_EDGE.test(line.text) && (inList || opensList(lines, index, context))) {
        inList = !inList
      } else {
        const prose = kind === 'prose' ? withoutCodeSpans(line.text) : line.text
        const directives = inList ? listed(line.text, context) : findDirectives(line.text, prose, context)
        for (const piece of this.#replace(line, directives, context, trail)) result.push(piece)
      }
    }
    return result
  }

  /** The lines of files that end every page, below its line `last`. */
  append(paths: string[], last: Line): Line[] {
    return paths.flatMap((path) => [
      { ...last, text: '' },
      ...this.expand(this.#read(path, last) ?? [], [keyOf(path, {})]),
    ])
  }

  #replace(line: Line, directives: Directive[], context: IncludeContext, trail: string[]): Line[] {
    if (directives.length === 0) return [line]
    const result = [{ ...line, text: '' }]
    const indent = /^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?/.exec(line.text)![0].replace(/[^\s>]/g, ' ')
    let done = 0
    for (const { start, end, include, text } of directives) {
      const included = include && this.#include(include, line, context, trail)
      // In code, an include that failed stays in sight.
      const fallback = text ?? (context.language === undefined ? '' : line.text.slice(start, end))
      const [first = { ...line, text: included ? '' : fallback }, ...rest] = included ?? []
      const before = result.pop()!.text + line.text.slice(done, start)
      result.push({ ...(done === 0 && start <= indent.length ? first : line), text: before + first.text })
      this.#grow(indent.length * rest.length, line)
      for (const next of rest) result.push({ ...next, text: indent + next.text })
      done = end
    }
    result.at(-1)!.text += line.text.slice(done)
    return result
  }

  #include(include: Include, at: Line, context: IncludeContext, trail: string[]): Line[] | undefined {
    const place = { file: at.file, line: at.line }
    if (++this.#count > MAX_INCLUDES) {
      throw new UserError(`the page has more than ${MAX_INCLUDES} includes`, { ...place, fix: 'Split it up.' })
    }
    const path = include.paths.find((path) => this.#read(path, at))
    const whole = path === undefined ? undefined : this.#read(path, at)
    const lines = whole && select(whole, include)
    if (path === undefined || !lines) {
      if (!showsMarkdown(context.language)) this.page.problems.warn(place, ...explainMissing(include, !!whole))
      return undefined
    }
    this.#grow(
      lines.reduce((size, { text }) => size + text.length + 1, 0),
      at,
    )

    if (context.language !== undefined) return lines
    if (include.info !== undefined) {
      const fence = fenceFor(lines.map(({ text }) => text))
      return [{ ...at, text: fence + include.info.replaceAll('`', '') }, ...dedent(lines), { ...at, text: fence }]
    }
    const key = keyOf(path, include)
    if (trail.includes(key)) {
      this.page.problems.error(place, `"${path}" includes itself`, 'Remove one include of the cycle.')
      return undefined
    }
    if (trail.length > MAX_INCLUDE_DEPTH) {
      throw new UserError(`includes are nested more than ${MAX_INCLUDE_DEPTH} levels deep`, place)
    }
    return this.expand(include.ranges || include.region ? lines : withoutFrontMatter(lines), [...trail, key])
  }

  #grow(characters: number, { file, line }: Line): void {
    this.#size += characters
    if (this.#size > MAX_PAGE_SIZE) throw tooLarge({ file, line })
  }

  #read(path: string, at: Line): Line[] | undefined {
    if (this.#files.has(path) || /^\.\.(?:\/|$)|:\//.test(path)) return this.#files.get(path)
    this.page.includes.add(path)
    const text = this.page.options.readFile(path)
    if (text !== undefined && text.length > MAX_PAGE_SIZE) throw tooLarge({ file: at.file, line: at.line })
    const lines = text === undefined ? undefined : cleanText(text).replace(/\n$/, '').split('\n')
    this.#files.set(
      path,
      lines?.map((text, index) => ({ text, file: path, line: index + 1 })),
    )
    return this.#files.get(path)
  }
}

function explainMissing({ written, region, paths }: Include, exists: boolean): [message: string, fix: string] {
  if (/^https?:/.test(written)) return [`"${written}" is not included`, 'A build fetches nothing: commit the file.']
  if (paths.some(hasPrivateName)) return [`include of "${written}" names a file that is never read`, NEVER_PUBLISHED]
  if (!exists) return [`include of "${written}" has no target`, 'Name a file of the repository.']
  if (region) return [`include of "${written}" finds no region "${region}"`, 'Mark the region in that file.']
  return [`include of "${written}" finds none of its lines`, 'Check the line numbers.']
}

/** A lone edge is a line of scissors, as in a quoted email. */
function opensList(lines: Line[], index: number, { language }: IncludeContext): boolean {
  if (showsMarkdown(language)) return false
  for (let next = index + 1; next < lines.length; next++) {
    const { text } = lines[next]!
    if (LIST_EDGE.test(text)) return next > index + 1
    if (!/^\s*(?:;.*|\S+\.\w\S*)?$/.test(text.slice(0, 500).trimEnd())) return false
  }
  return false
}

function listed(line: string, context: IncludeContext): Directive[] {
  const target = line.trim()
  if (!target) return []
  const range = { start: line.indexOf(target), end: line.length }
  return [target.startsWith(';') ? { ...range, text: '' } : { ...range, include: scissorsInclude(target, context) }]
}

/** Keeps fences in included text from closing the block that ends `lines`. */
function lengthenFence(lines: Line[], start: number): void {
  const [opening, closing] = [lines[start]!, lines.at(-1)!]
  const code = lines.slice(start + 1, -1).filter(({ file }) => file !== opening.file)
  if (code.length === 0) return
  const run = /`{3,}|~{3,}/
  const fence = fenceFor(
    code.map(({ text }) => text),
    run.exec(opening.text)![0],
  )
  lines[start] = { ...opening, text: opening.text.replace(run, fence) }
  lines[lines.length - 1] = { ...closing, text: closing.text.replace(run, fence) }
}
