import type { MarkdownOptions } from '../../config/markdown-options.js'
import type { Dialect } from '../parser/rules.js'
import { carets, subscripts } from './carets-and-tildes.js'
import { criticMarkup } from './critic-markup.js'
import { inlineLanguages } from './inline-languages.js'
import { kramdown } from './kramdown.js'
import { progressBars } from './progress-bars.js'
import { fourColumnLists, hardBreaks, pythonParagraphs, unspacedHeadings } from './python-blocks.js'
import { pythonHtml } from './python-html.js'
import { pythonInline } from './python-inline.js'
import { repositoryLinks } from './repository-links.js'
import { smartSymbols } from './smart-symbols.js'
import { texDelimiters } from './tex-delimiters.js'

const withoutWikiLinks: Dialect = { rules: (md) => md.inline.ruler.disable('wiki_link') }

/** The dialects that a site has switched on. The others never reach the parser, and so cost nothing. */
export function optionalDialects(syntax: MarkdownOptions = {}): Dialect[] {
  return [
    syntax.pythonRules && [pythonHtml, pythonParagraphs, pythonInline],
    syntax.kramdown && [kramdown, pythonHtml, pythonInline], // the two agree on HTML and links
    syntax.fourColumnLists && fourColumnLists,
    syntax.unspacedHeadings && unspacedHeadings,
    syntax.hasNoWikiLinks && withoutWikiLinks,
    syntax.hardBreaks && hardBreaks,
    syntax.inlineHighlighting && inlineLanguages,
    syntax.carets && carets,
    syntax.subscripts && subscripts,
    syntax.criticMarkup && criticMarkup,
    syntax.progressBars && progressBars,
    syntax.texDelimiters && texDelimiters(syntax.texDelimiters),
    syntax.repositoryLinks && repositoryLinks(syntax.repositoryLinks),
    syntax.smartSymbols && smartSymbols,
  ].flatMap((dialects) => dialects || [])
}
