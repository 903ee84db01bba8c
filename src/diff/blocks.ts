import { Parser } from 'htmlparser2'
import { tagKey, unwrap } from './html-key.js'

/** One `<a>`. `end` is the offset after its closing tag. */
export interface InlineLink {
  href: string
  end: number
}

/** Text, or an element that can only change as a whole, such as an image. Offsets are into the HTML. */
export interface Piece {
  start: number
  end: number
  /** For an element, what stands for it once it is deleted. */
  text: string
  /** The inline elements around it that a reader notices: links, emphasis and code. */
  style: string
  /** The key of an element. */
  element?: string
  link?: InlineLink
  /** The attributes of the `<img>` that it is or holds. */
  image?: Record<string, string>
  /** The class that colours it, in a block of code. */
  colour?: string
}

/** A block element, which has children, or with no name a run of inline content, which has pieces. */
export interface Block {
  name: string
  attributes: Record<string, string>
  start: number
  contentStart: number
  end: number
  isPreformatted: boolean
  /** Equal for two blocks that a reader cannot tell apart, however their source is wrapped. */
  key: string
  children: Block[]
  pieces: Piece[]
}

/** What holds inside an open element. */
interface ElementScope {
  block: Block
  depth: number
  style: string
  link?: InlineLink
  colour?: string
  isVerbatim: boolean
  /** Its words are not compared one by one. */
  isOpaque: boolean
  onClose(): void
}

const names = (list: string): Set<string> => new Set(list.split(' '))

const BLOCKS = names(
  'address article aside blockquote caption center dd details div dl dt fieldset figcaption figure footer form h1 h2 h3 ' +
    'h4 h5 h6 header hr legend li main nav ol p pre section summary table tbody td tfoot th thead tr ul',
)
const WHOLES = names('audio canvas iframe img input math object picture select svg textarea video')
const UNSEEN = names('button colgroup noembed noframes noscript plaintext script style template title xmp')
const STYLES = names('a b code del em i ins kbd mark s strong sub sup u')
const VERBATIM = names('code kbd pre script style textarea')

/** Deeper elements are read as inline ones, which bounds every walk of the tree. */
const MAX_DEPTH = 64

/** The structure of a page's body. */
export function parseBlocks(html: string): Block {
  return new BlockReader(html).root
}

export function hasClass(attributes: Record<string, string>, name: string): boolean {
  return attributes.class?.split(/\s+/).includes(name) ?? false
}

/** A diagram is drawn from its text, which therefore cannot hold marks. */
export function isDiagram({ attributes }: Pick<Block, 'attributes'>): boolean {
  return hasClass(attributes, 'mermaid')
}

class BlockReader {
  readonly root: Block
  readonly #html: string
  readonly #outerScopes: ElementScope[] = []
  #scope: ElementScope
  /** The end of the last tag or text. */
  #position = 0
  #run: Block | undefined
  /** The parts of that run's key. */
  #keys: string[] = []
  #lastImage: Piece['image']

  constructor(html: string) {
    const root = (this.root = this.#newBlock('body', {}, 0, false))
    this.#html = html
    this.#scope = { block: root, depth: 0, style: '', isVerbatim: false, isOpaque: false, onClose() {} }
    const parser: Parser = new Parser({
      onopentag: (name, attributes, isImplied) => this.#open(name, attributes, isImplied, parser),
      onclosetag: (_, isImplied) => this.#close(isImplied, parser),
      ontext: (text) => this.#text(text, parser),
    })
    parser.end(html)
    this.#endBlock(root)
  }

  #open(name: string, attributes: Record<string, string>, isImplied: boolean, { startIndex, endIndex }: Parser): void {
    const outer = this.#scope
    const start = this.#html.indexOf('<', startIndex)
    const isWhole = WHOLES.has(name)
    const isCodeLine = outer.block.isPreformatted && (name === 'code' || hasClass(attributes, 'line'))
    const canBeBlock = !isImplied && !isWhole && !outer.isOpaque && outer.depth < MAX_DEPTH
    const isBlock = canBeBlock && (BLOCKS.has(name) || isCodeLine)
    if (isBlock) this.#endRun(outer.block)
    this.#passTag(endIndex)
    const inner = isBlock
      ? this.#openBlock(name, attributes, start)
      : this.#openInline(name, attributes, start, isWhole)
    this.#outerScopes.push(outer)
    this.#scope = { ...outer, ...inner }
  }

  #openBlock(name: string, attributes: Record<string, string>, start: number): Partial<ElementScope> {
    const { block: parent, depth } = this.#scope
    const isPreformatted = parent.isPreformatted || name === 'pre' || isDiagram({ attributes })
    const block = this.#newBlock(name, attributes, start, isPreformatted)
    parent.children.push(block)
    return { block, depth: depth + 1, onClose: () => this.#endBlock(block) }
  }

  #openInline(
    name: string,
    attributes: Record<string, string>,
    start: number,
    isWhole: boolean,
  ): Partial<ElementScope> {
    const { block, style, link, colour, isOpaque, isVerbatim } = this.#scope
    const firstKey = this.#keys.length
    const run = this.#add(tagKey(name, attributes))
    const isLineNumber = hasClass(attributes, 'ln')
    const isHidden = isOpaque || isLineNumber || UNSEEN.has(name) || attributes['aria-hidden'] === 'true'
    const isStyle = STYLES.has(name) && this.#outerScopes.length < MAX_DEPTH
    const ownLink = name === 'a' && attributes.href !== undefined ? { href: attributes.href, end: start } : undefined
    if (name === 'img') this.#lastImage = attributes
    return {
      link: ownLink ?? link,
      colour: block.isPreformatted && name === 'span' && !hasClass(attributes, 'cl') ? attributes.class : colour,
      isOpaque: isHidden || isWhole,
      isVerbatim: isVerbatim || VERBATIM.has(name),
      style: isStyle ? `${style}<${name}>` : style,
      onClose: () => {
        this.#add(`\0/${name}\0`)
        if (ownLink) ownLink.end = this.#position
        // It changes with every line that is added above.
        if (isLineNumber) this.#keys.splice(firstKey)
        if (!isWhole || isHidden) return
        const [text, element] = [placeholder(name, attributes), this.#keys.slice(firstKey).join('')]
        const image = name === 'img' || name === 'picture' ? this.#lastImage : undefined
        run.pieces.push({ start, end: this.#position, text, style, link, element, image })
      },
    }
  }

  #close(isImplied: boolean, { endIndex }: Parser): void {
    // The parser also closes a tag that the input broke off, and that it never opened.
    const outer = this.#outerScopes.pop()
    if (!outer) return
    if (!isImplied) this.#passTag(endIndex)
    this.#scope.onClose()
    this.#scope = outer
  }

  #text(text: string, { startIndex, endIndex }: Parser): void {
    const { block, style, link, colour, isVerbatim, isOpaque } = this.#scope
    const [from, end] = [Math.max(this.#position, startIndex), endIndex + 1]
    const start = this.#html[from] === '&' ? from : Math.max(from, end - text.length)
    this.#position = end
    const run = this.#add(block.isPreformatted ? text : isVerbatim ? text.replace(/[ \n]/g, '\u2423') : unwrap(text))
    if (!isOpaque) run.pieces.push({ start, end, text, style, link, colour })
  }

  /** The parser's index of a closing tag's end is that of its name's. */
  #passTag(endIndex: number): void {
    this.#position = this.#html.indexOf('>', endIndex) + 1 || this.#html.length
  }

  #add(key: string): Block {
    const { children, contentStart, isPreformatted } = this.#scope.block
    const start = children.at(-1)?.end ?? contentStart
    const run = (this.#run ??= { ...this.#newBlock('', {}, start, isPreformatted), contentStart: start })
    run.end = this.#position
    this.#keys.push(key)
    return run
  }

  #endRun(parent: Block): void {
    const run = this.#run
    if (!run) return
    const key = this.#keys.join('')
    if (!run.isPreformatted) run.key = key.replace(/ {2,}/g, ' ').replace(/^ | $/g, '')
    // Only the last line of code has no line break.
    else run.key = hasClass(parent.attributes, 'line') ? key.replace('\n', '') : key
    if (run.key) parent.children.push(run)
    this.#run = undefined
    this.#keys = []
  }

  #endBlock(block: Block): void {
    this.#endRun(block)
    block.end = this.#position
    block.key = `${tagKey(block.name, block.attributes)}${block.children.map(({ key }) => key).join('')}\0/\0`
  }

  #newBlock(name: string, attributes: Record<string, string>, start: number, isPreformatted: boolean): Block {
    const end = this.#position
    return { name, attributes, start, contentStart: end, end, isPreformatted, key: '', children: [], pieces: [] }
  }
}

function placeholder(name: string, attributes: Record<string, string>): string {
  if (attributes.type === 'checkbox') return 'checked' in attributes ? '☑' : '☐'
  if (name === 'math') return '[formula]'
  return `[${attributes.alt || (['img', 'picture', 'svg'].includes(name) ? 'image' : name)}]`
}
