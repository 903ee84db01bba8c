import { isFields, type KeyPath, own } from '../../formats/document.js'
import type { Line } from '../../markdown/lines.js'
import type { Origin } from '../../markdown/rendered.js'

/** One file of a description. */
export interface DescriptionFile {
  file: string
  lineOf: (path: KeyPath) => number
  textOfLine: (line: number) => string
  follow: (node: DataNode) => DataNode
}

/** A value of a description that knows its file and line. One that is missing or of the wrong type reads as empty. */
export class DataNode {
  constructor(
    readonly value: unknown,
    readonly source: DescriptionFile,
    readonly parent?: DataNode,
    readonly key = '',
  ) {}

  get exists(): boolean {
    return this.value !== undefined
  }

  has(key: string): boolean {
    return isFields(this.value) && Object.hasOwn(this.value, key)
  }

  get(key: string): DataNode {
    const isParent = typeof this.value === 'object' && this.value !== null
    return new DataNode(isParent ? own(this.value as Record<string, unknown>, key) : undefined, this.source, this, key)
  }

  /** The values of a table, each with its `key`. */
  get entries(): DataNode[] {
    return isFields(this.value) ? Object.keys(this.value).map((key) => this.get(key)) : []
  }

  get items(): DataNode[] {
    return Array.isArray(this.value) ? this.value.map((_, index) => this.get(String(index))) : []
  }

  /** The node at the end of its `$ref`s, or itself. */
  get target(): DataNode {
    return this.has('$ref') ? this.source.follow(this) : this
  }

  /** A text beside a `$ref` overrides that of its target. */
  getThroughRef(key: string): DataNode {
    return (this.has(key) ? this : this.target).get(key)
  }

  get text(): string {
    const { value } = this.target
    return typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? String(value) : ''
  }

  /** Like `text`, but `1.10` is not 1.1. */
  get written(): string {
    if (typeof this.value !== 'number') return this.text
    const line = this.source.textOfLine(this.place.line)
    const [, digits] = new RegExp(`${this.key}"?: *([\\d.]+)`).exec(line) ?? []
    return digits !== undefined && Number(digits) === this.value ? digits : this.text
  }

  get place(): Origin {
    return { file: this.source.file, line: this.source.lineOf(this.#path) }
  }

  /** Its text as Markdown. Only a link can cause a warning, so only then is the line looked up. */
  get lines(): Line[] {
    if (this.target !== this && this.target.text) return this.target.lines
    const text = this.text.trimEnd()
    if (!text.trim()) return []
    const mayWarn = /\]\((?!https?:)|\]: |(?:href|src)=(?!.?https?:)/.test(text)
    const { file, line } = mayWarn ? this.place : { file: this.source.file, line: 1 }
    const isBlock = mayWarn && / \|[+-]?\d? *$/.test(this.source.textOfLine(line).slice(-20))
    const lineOf = (index: number): number => (!this.parent ? 1 + index : isBlock ? line + 1 + index : line)
    return text
      .trimStart()
      .split(/\r\n?|\n/)
      .map((one, index) => ({ text: one, file, line: lineOf(index) }))
  }

  get #path(): string[] {
    return this.parent ? [...this.parent.#path, this.key] : []
  }
}
