import { escapeHtml } from '../../html/escape.js'
import type { TokenStream } from './prism.js'
import { classOf } from './token-classes.js'
import { tokenize } from './tokenizer.js'

// On odd input, Prism's patterns take time that grows with the square of its length. Past these, code stays plain.
const MAX_BLOCK_LENGTH = 30_000
export const MAX_LINE_LENGTH = 1000
const MAX_SLOW_BLOCK_LENGTH = 10_000
const SLOW_GRAMMARS = new Set([
  'asciidoc',
  'aspnet',
  'csharp',
  'cshtml',
  'css',
  'less',
  'markdown',
  'nasm',
  'scss',
  'zig',
])

/** The HTML of each line, in the colours of a grammar. */
export function highlight(lines: string[], id: string): string[] {
  const code = lines.join('\n')
  const maxLength = SLOW_GRAMMARS.has(id) ? MAX_SLOW_BLOCK_LENGTH : MAX_BLOCK_LENGTH
  const affordable = code.length <= maxLength && lines.every((line) => line.length <= MAX_LINE_LENGTH)
  return (affordable && tryHighlight(code, id)) || lines.map(escapeHtml)
}

export function tokenHtml(name: string, text: string): string {
  return name && text ? `<span class="${name}">${escapeHtml(text)}</span>` : escapeHtml(text)
}

function tryHighlight(code: string, id: string): string[] | undefined {
  try {
    const writer = new LineWriter(code, id)
    writer.add(tokenize(code, id), '')
    return writer.finish()
  } catch (error) {
    // Some grammars recurse once for each level of nesting in the code.
    if (error instanceof RangeError) return undefined
    throw error
  }
}

/** Flattens tokens to one span for each run of a class. It takes only lengths from them, and the text from the code. */
class LineWriter {
  private readonly lines: string[] = []
  private line = ''
  private runClass = ''
  private runStart = 0
  private position = 0

  constructor(
    private readonly code: string,
    private readonly language: string,
  ) {}

  add(stream: TokenStream, name: string): void {
    if (typeof stream === 'string') {
      // Prism can end a token between the halves of an emoji.
      if (name !== this.runClass && (this.code.codePointAt(this.position - 1) ?? 0) <= 0xffff) {
        this.endRun()
        this.runClass = name
      }
      this.position += stream.length
    } else if (Array.isArray(stream)) {
      for (const part of stream) this.add(part, name)
    } else {
      this.add(stream.content, classOf(stream, name, this.language))
    }
  }

  /** Gives nothing if the tokens do not add up to the code, as when a template grammar loses a placeholder. */
  finish(): string[] | undefined {
    this.endRun()
    this.lines.push(this.line)
    return this.position === this.code.length ? this.lines : undefined
  }

  private endRun(): void {
    let text = this.code.slice(this.runStart, this.position)
    for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n')) {
      this.lines.push(this.line + tokenHtml(this.runClass, text.slice(0, end)))
      this.line = ''
      text = text.slice(end + 1)
    }
    this.line += tokenHtml(this.runClass, text)
    this.runStart = this.position
  }
}
