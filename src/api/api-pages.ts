import type { MarkdownOptions } from '../config/markdown-options.js'
import type { PageSource } from '../content/page-source.js'
import type { PageFile } from '../content/page.js'
import { findDirectives, mayHaveDirectives } from './python/directives.js'
import type { PythonContext } from './python/expand.js'
import type { PythonApi } from './python/python-api.js'

// This file is all that a site without API pages loads.

export const openApiPages: PageSource = {
  accepts: ({ type }) => type === 'openapi',
  read: async (mount, context) => (await import('./openapi/pages.js')).readOpenApi(mount, context),
}

/** The pages with the reference of each `::: package.Name` in its place, and what they document. */
export async function addPythonReference(
  pages: PageFile[],
  context: PythonContext,
): Promise<{ pages: PageFile[]; python?: PythonApi; markdown: MarkdownOptions }> {
  const { markdown } = context.config
  const found = pages
    .filter(({ body, isCommonMark }) => !isCommonMark && mayHaveDirectives(body))
    .map((page) => [page, findDirectives(page.body)] as const)
    .filter(([, directives]) => directives.length > 0)
  if (found.length === 0) return { pages, markdown }
  const { expandDirectives } = await import('./python/expand.js')
  const expanded = await expandDirectives(pages, new Map(found), context)
  return expanded ? { ...expanded, markdown: { crossReferences: 'closed', ...markdown } } : { pages, markdown }
}
