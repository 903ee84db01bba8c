import type { StateBlock, StateInline } from 'markdown-it'
import { escapeHtml } from '../../html/escape.js'
import type { RenderState } from '../render-state.js'
import { pageIn } from '../parser/rules.js'
import { applyEdits, type Edit } from '../source.js'
import { isKnownComponent } from './components.js'
import { cssOf, literalOf } from './expressions.js'
import { isElement, type TagAttribute, TagPairs, TagReader, type WrittenTag } from './tag-reader.js'

/** These mean something with no attribute and no closing tag. Any other such tag is a placeholder, like `<input>`. */
const MAY_STAND_ALONE = new Set(
  'br hr wbr p li dt dd tr td th thead tbody tfoot div span center details summary ul ol dl blockquote pre'.split(' '),
)
const VOID = new Set('area base br col embed hr img input link meta param source track wbr'.split(' '))
const JSX_NAMES = new Map(Object.entries({ className: 'class', htmlFor: 'for' }))

/** What the tags of one page are: HTML, components that we cannot run, or text such as `List<String>`. */
export class PageTags {
  readonly reader: TagReader
  #pairs: TagPairs | undefined

  constructor(readonly page: RenderState) {
    this.reader = new TagReader(page.source.text)
  }

  static in(state: StateBlock | StateInline): PageTags {
    return (state.env.tags ??= new PageTags(pageIn(state))) as PageTags
  }

  get pairs(): TagPairs {
    return (this.#pairs ??= new TagPairs(this.page.source.text, this.reader))
  }

  classify(tag: WrittenTag, pairs = this.pairs): 'html' | 'component' | 'text' {
    const { name, closing, selfClosing, attributes } = tag
    if (this.#isComponentName(name)) return selfClosing || pairs.closes(name) ? 'component' : 'text'
    const hasValues = attributes.some(({ value, expression }) => (value ?? expression) !== undefined)
    if (selfClosing || hasValues || (closing && isElement(name))) return 'html'
    const standsAlone = MAY_STAND_ALONE.has(name) || (MAY_STAND_ALONE.has(name.toLowerCase()) && /^[A-Z]{2}/.test(name))
    const isBoolean = attributes.some(({ name }) => /^(?:checked|disabled|hidden|markdown)$/.test(name))
    return (standsAlone && (attributes.length === 0 || name === 'details')) || isBoolean || pairs.closes(name)
      ? 'html'
      : 'text'
  }

  #isComponentName(name: string): boolean {
    // Vue's slots and conditions, whose content a browser would hide.
    if (name === 'template') return (this.#hasVueTemplates ??= /<template +(?:#|v-)/.test(this.page.source.text))
    if (!/^[A-Z]/.test(name)) return false
    if (!isElement(name) || isKnownComponent(name) || this.page.imports.has(name)) return true
    return this.page.isMdx(0) && name !== name.toUpperCase() && name !== 'Details'
  }

  #hasVueTemplates: boolean | undefined

  /** The tag as a browser needs it. `text` is what it was read from. */
  toHtml(tag: WrittenTag, text: string, onCode: (attribute: string) => void): string {
    const edits = tag.attributes.flatMap((attribute): Edit | Edit[] => {
      const html = this.#rewrite(attribute, text, onCode)
      return html === undefined
        ? []
        : { start: attribute.start - tag.start, end: attribute.end - tag.start, text: html }
    })
    const html = applyEdits(text.slice(tag.start, tag.end), edits)
    // A browser ignores the slash, and `<iframe />` would swallow the page.
    const isLeftOpen = tag.selfClosing && isElement(tag.name) && !VOID.has(tag.name.toLowerCase())
    return isLeftOpen ? `${html.slice(0, -2).trimEnd()}></${tag.name}>` : html
  }

  #rewrite(attribute: TagAttribute, text: string, onCode: (attribute: string) => void): string | undefined {
    const { name, expression, start, end } = attribute
    const htmlName = JSX_NAMES.get(name) ?? name
    if (name === 'markdown') return ''
    if (expression === undefined) return htmlName === name ? undefined : text.slice(start, end).replace(name, htmlName)
    const value = name === 'style' ? cssOf(expression) : literalOf(expression, this.page.imports)
    if (value === undefined) onCode(`${name}={…}`)
    return value === undefined || expression === 'false' ? '' : ` ${htmlName}="${escapeHtml(value)}"`
  }
}
