import { htmlTagNames } from 'html-tag-names'
import { withoutCode } from '../fences.js'

export interface TagAttribute {
  name: string
  /** As written, without its quotes. */
  value?: string
  /** What JSX has between braces. */
  expression?: string
  start: number
  end: number
}

/** A tag of HTML, JSX or Vue. */
export interface WrittenTag {
  name: string
  closing: boolean
  selfClosing: boolean
  attributes: TagAttribute[]
  start: number
  end: number
}

/** HTML gave up `listing` long ago, so `<Listing>` is a component. */
const ELEMENTS = new Set(htmlTagNames.filter((name) => name !== 'listing'))
const NAME = /<(\/?)([A-Za-z][\w-]*(?:\.[A-Z]\w*)*)/y
const ATTRIBUTE =
  /(\s+)(?:(?=\{)|([A-Za-z_:@#][\w:.@#[\]-]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\{(?!\uFDD0))|([^\s"'=<>`]+)))?)/y
const END = /\s*(\/?)>/y
const MOST_ATTRIBUTES = 200

export function isElement(name: string): boolean {
  return ELEMENTS.has(name.toLowerCase())
}

/** Reads tags from one text. Unlike CommonMark it knows attributes in braces. */
export class TagReader {
  #braces: Map<number, number> | undefined

  constructor(private readonly text: string) {}

  read(start: number): WrittenTag | undefined {
    const [opening, slash, name] = this.#match(NAME, start) ?? []
    if (!opening || !name) return undefined
    const attributes: TagAttribute[] = []
    let at = start + opening.length
    while (!slash && attributes.length < MOST_ATTRIBUTES) {
      const attribute = this.#attribute(at)
      if (!attribute) break
      attributes.push(attribute)
      at = attribute.end
    }
    const [end, selfClosing] = this.#match(END, at) ?? []
    return end
      ? { name, closing: !!slash, selfClosing: !!selfClosing, attributes, start, end: at + end.length }
      : undefined
  }

  #attribute(start: number): TagAttribute | undefined {
    const [written, , name, double, single, brace, bare] = this.#match(ATTRIBUTE, start) ?? []
    if (!written) return undefined
    const end = start + written.length
    if (name && !brace) return { name, value: double ?? single ?? bare, start, end }
    const open = brace ? end - 1 : end
    const close = (this.#braces ??= pairBraces(this.text)).get(open)
    const expression = close === undefined ? undefined : this.text.slice(open + 1, close).trim()
    if (close === undefined || !(name || expression?.startsWith('...'))) return undefined
    return { name: name ?? '', expression, start, end: close + 1 }
  }

  #match(pattern: RegExp, at: number): RegExpExecArray | null {
    pattern.lastIndex = at
    return pattern.exec(this.text)
  }
}

function pairBraces(text: string): Map<number, number> {
  const pairs = new Map<number, number>()
  const open: number[] = []
  for (const { 0: brace, index } of text.matchAll(/[{}]/g)) {
    if (brace === '{') open.push(index)
    else if (open.length > 0) pairs.set(open.pop()!, index)
  }
  return pairs
}

/** Which tags of a page, outside its code, are closed, and where. */
export class TagPairs {
  readonly #closers = new Map<number, WrittenTag>()
  readonly #closed = new Set<string>()

  constructor(text: string, reader: TagReader) {
    const open = new Map<string, number[]>()
    for (const { index } of withoutCode(text).matchAll(/(?<!\\)<\/?[A-Za-z]/g)) {
      const tag = reader.read(index)
      if (!tag || tag.selfClosing) continue
      const name = tag.name.toLowerCase()
      if (!open.has(name)) open.set(name, [])
      if (!tag.closing) open.get(name)!.push(index)
      else if (open.get(name)!.length > 0) {
        this.#closers.set(open.get(name)!.pop()!, tag)
        this.#closed.add(tag.name).add(name === tag.name || tag.name === tag.name.toUpperCase() ? name : tag.name)
      }
    }
  }

  closerOf(opening: WrittenTag): WrittenTag | undefined {
    return this.#closers.get(opening.start)
  }

  /** Whether the page closes any tag of this name. */
  closes(name: string): boolean {
    return this.#closed.has(name)
  }
}
