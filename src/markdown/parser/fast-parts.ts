import MarkdownItClass, { type Env, type MarkdownIt, type StateInline, type Token } from 'markdown-it'

/**
 * markdown-it's build sets every field of its tokens and inline states through a helper function, which took a sixth
 * of the time of rendering. These classes have the same fields and inherit the same methods.
 */
class PlainToken {
  attrs = null
  map = null
  children = null
  meta = null
  content = ''
  markup = ''
  info = ''
  hidden = false

  constructor(
    public type: string,
    public tag: string,
    public nesting: number,
    public level: number,
    public block: boolean,
  ) {}
}
Object.setPrototypeOf(PlainToken.prototype, MarkdownItClass.Token.prototype)

class InlineState {
  pos = 0
  posMax: number
  level = 0
  linkLevel = 0
  pending = ''
  pendingLevel = 0
  cache = {}
  backticks = {}
  backticksScanned = false
  skipHtmlSpecial = false
  delimiters: unknown[] = []
  tokens_meta: unknown[] = []
  Token = MarkdownItClass.Token
  readonly #outerDelimiters: unknown[][] = []

  constructor(
    public src: string,
    public md: MarkdownIt,
    public env: Env,
    public tokens: PlainToken[],
  ) {
    this.posMax = src.length
  }

  pushPending(): PlainToken {
    const token = new PlainToken('text', '', 0, this.pendingLevel, false)
    token.content = this.pending
    this.pending = ''
    this.tokens.push(token)
    return token
  }

  push(type: string, tag: string, nesting: number): PlainToken {
    if (this.pending) this.pushPending()
    const token = new PlainToken(type, tag, nesting, this.level + Math.min(nesting, 0), false)
    this.pendingLevel = this.level += nesting
    // Emphasis does not reach into or out of a link.
    if (nesting < 0) this.delimiters = this.#outerDelimiters.pop()!
    if (nesting > 0) {
      this.#outerDelimiters.push(this.delimiters)
      this.tokens_meta.push({ delimiters: (this.delimiters = []) })
    }
    this.tokens.push(token)
    return token
  }
}
Object.setPrototypeOf(InlineState.prototype, MarkdownItClass.StateInline.prototype)

const [TAB, SPACE] = [9, 32]

class BlockState extends MarkdownItClass.StateBlock {
  /** markdown-it's own finds the lines one character at a time, in a loop that V8 may deoptimise on every page. */
  constructor(src: string, md: MarkdownIt, env: Env, tokens: Token[]) {
    super('', md, env, tokens)
    this.src = src
    let line = 0
    for (let start = 0; start < src.length; line++) {
      let first = start
      let column = 0
      for (; first < src.length; first++) {
        const code = src.charCodeAt(first)
        if (code !== SPACE && code !== TAB) break
        column += code === TAB ? 4 - (column % 4) : 1
      }
      if (first === src.length) break
      const lineBreak = src.indexOf('\n', first)
      const end = lineBreak < 0 ? src.length : lineBreak
      this.markLine(line, start, end, first - start, column)
      start = end + 1
    }
    this.markLine(line, src.length, src.length, 0, 0)
    this.lineMax = line
  }

  private markLine(line: number, start: number, end: number, indent: number, column: number): void {
    this.bMarks[line] = start
    this.eMarks[line] = end
    this.tShift[line] = indent
    this.sCount[line] = column
    this.bsCount[line] = 0
  }

  override push(type: string, tag: string, nesting: number): Token {
    const token = new PlainToken(type, tag, nesting, this.level + Math.min(nesting, 0), true) as unknown as Token
    this.level += nesting
    this.tokens.push(token)
    return token
  }
}

/** Up to the next character at which some rule may start. */
const PLAIN_TEXT = /[^\n!#$%&*+\-:<=>@[\\\]^_`{}~]+/y

/** markdown-it's own rule for text calls a function for each character. */
function plainText(state: StateInline, silent: boolean): boolean {
  PLAIN_TEXT.lastIndex = state.pos
  if (!PLAIN_TEXT.test(state.src)) return false
  const end = Math.min(PLAIN_TEXT.lastIndex, state.posMax)
  if (!silent) state.pending += state.src.slice(state.pos, end)
  state.pos = end
  return true
}

export function useFastParts(md: MarkdownIt): void {
  md.inline.ruler.at('text', plainText)
  md.block.State = BlockState
  md.inline.State = InlineState as unknown as typeof MarkdownItClass.StateInline
}
