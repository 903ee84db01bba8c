import type { OptionalSyntax } from './optional-syntax.js'

/**
 * Syntax that could be ordinary text, or that contradicts CommonMark, and so is read only where an importer asks for
 * it. It is plain data, since workers render pages too.
 */
export interface MarkdownOptions extends OptionalSyntax {
  /** The rule that gives headings their ids. GitHub's ids answer too. */
  headingIds?: 'python-markdown' | 'ascii-lowercase'
}
