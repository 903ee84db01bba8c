import type { OptionalSyntax } from './optional-syntax.js'

/**
 * Syntax that could be ordinary text, or that contradicts CommonMark, and so is read only where an importer asks for
 * it. It is plain data, since workers render pages too.
 */
export interface MarkdownOptions extends OptionalSyntax {
  /** `[text][id]` leads to an id on any page. With `open`, an id that no page has may be another project's. */
  crossReferences?: 'closed' | 'open'
  /** The rule that gives headings their ids. GitHub's ids answer too. */
  headingIds?: 'python-markdown' | 'split-at-punctuation' | 'ascii-lowercase' | 'kramdown' | 'digit-prefixed'
  /** Files that end in `.md` are MDX too. */
  isMdx?: boolean
  /** `{{ … }}` is an expression of Vue. */
  hasVue?: boolean
  /** The names of the theme's components that pages use, such as `Card`. */
  components?: string[]
  /** The folder of the repository that a path means if it starts so, and nothing else fits: `~/`, or `/`. */
  pathAliases?: Record<string, string>
  /** kramdown's rules for HTML, tables, lists and links, and its extensions. */
  kramdown?: boolean
  /** The classes that make a block a callout, each with the word for its kind. */
  calloutClasses?: Record<string, { word: string; title?: string }>
}
