import type { RuleContext } from '../../config/conventions.js'
import { MARKDOWN_EXTENSION } from '../../content/names.js'
import { asFlag } from '../../formats/values.js'
import { Problems } from '../../problems/problems.js'
import { LiquidEngine } from '../liquid/liquid-engine.js'
import { jekyllDialect, markdownify } from './dialect.js'
import type { JekyllFiles } from './files.js'
import type { JekyllSite } from './site.js'
import { type LoadedDocument, pageVariable, sharedVariables } from './variables.js'

type Rendered = ReturnType<LiquidEngine['render']>

/** Gives the function that runs a document's Liquid, with the site's published documents in reach. */
export function liquidFor(
  site: JekyllSite,
  files: JekyllFiles,
  documents: LoadedDocument[],
  context: RuleContext,
): (document: LoadedDocument) => Rendered {
  const { tree, problems } = context
  const engineFor = (found: Problems): LiquidEngine =>
    new LiquidEngine(jekyllDialect(site, documents, found), tree, found)
  // The faults of a text that another page quotes are reported on its own page.
  const [forPages, forQuotes] = [engineFor(problems), engineFor(new Problems())]
  let isQuoting = false

  function run(engine: LiquidEngine, document: LoadedDocument, text: string): Rendered {
    const { file, fields, bodyLine } = document
    if (asFlag(fields.render_with_liquid) === false) return undefined
    return engine.render(
      text,
      { file: tree.realPath(file), line: bodyLine },
      { ...shared, page: variables.get(document) ?? fields },
    )
  }

  /** Pages may quote each other, so a quote within a quote is not run. */
  function quote(document: LoadedDocument, text: string): string {
    if (!isQuoting) {
      isQuoting = true
      text = run(forQuotes, document, text)?.text ?? text
      isQuoting = false
    }
    return MARKDOWN_EXTENSION.test(document.file) ? markdownify(text) : text
  }

  const variables = new Map(documents.map((one) => [one, pageVariable(one, site, (text) => quote(one, text))]))
  const shared = sharedVariables(site, files, variables, context)
  return (document) => run(forPages, document, document.body)
}
