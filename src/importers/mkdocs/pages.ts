import type { PageEdit, PageFacts, RuleContext } from '../../config/conventions.js'
import { joinPath, parentPath, pathWithin } from '../../files/paths.js'
import type { Fields } from '../../formats/document.js'
import { blogsOf } from './blog.js'
import type { MkdocsConfig } from './config.js'
import { gitignoreTest } from '../path-patterns.js'
import { includeMarkdown } from './include-markdown.js'
import { bodyLines, matterOf, type PageInWork, textOf } from './lines.js'
import { modulePages } from './module-pages.js'
import { readPythonYaml } from './python-yaml.js'
import { listTags } from './tags.js'

const BUILT_IN_LAYOUTS = /^(?:blog|home|info|landing|minimal|overview|post|wide)$/
/** MkDocs reads fields at the top of a page without the dashes too. */
const BARE_FIELDS = /^(?=(?:title|summary|description|authors?|date|tags):)(?:[\w-]+:.*\n(?: {4}.*\n)*)+(?=\n)/i

/** Does to the pages what MkDocs and its plugins do before the Markdown is rendered. */
export async function adaptPages(facts: PageFacts[], config: MkdocsConfig, context: RuleContext): Promise<PageEdit[]> {
  const { root, docs, plugins } = config
  const isDraft = gitignoreTest(root.get('draft_docs').text)
  const inheritedIn = metaReader(config, context)
  const pages = facts.map((one): PageInWork => ({ facts: one, fields: {} }))
  for (const page of pages) {
    const { file, fields } = page.facts
    for (const [key, value] of Object.entries(inheritedIn(parentPath(file))))
      if (!(key in fields)) page.fields[key] = value
    if (isDraft(pathWithin(docs, file) ?? '')) page.fields.draft = true
    readBareFields(page)
    if (/^(index|README)$/.test(page.facts.stem) && !fields.description)
      page.fields.description ??= root.get('site_description').text
    translateFields(page, config, context)
  }

  noteTemplates(facts, context)

  const includes = plugins.get('include-markdown') ?? plugins.get('include_markdown')
  if (includes) for (const page of pages) includeMarkdown(page, includes, docs, context)
  const macros = plugins.get('macros') ?? plugins.get('markdownextradata')
  if (macros) (await import('./macros/macros.js')).expandMacros(pages, macros, config, context)
  for (const blog of blogsOf(config)) pages.push(...blog.arrange(pages, context))
  if (plugins.has('tags')) listTags(pages, plugins.get('tags')!)

  const edits = pages.map(({ facts: { file }, fields, lines, lists }) => ({
    file,
    fields: Object.keys(fields).length > 0 ? fields : undefined,
    body: lines && textOf(lines),
    origins: lines?.map(({ file, line }) => ({ file, line })),
    lists,
  }))
  return [...edits, ...modulePages(facts, config, context)]
}

/** With Material's meta plugin, a `.meta.yml` gives front matter to the pages in and below its folder. */
function metaReader({ plugins, docs }: MkdocsConfig, context: RuleContext): (folder: string) => Fields {
  const name = plugins.has('meta') && (plugins.get('meta')?.get('meta_file').text ?? '.meta.yml')
  const known = new Map<string, Fields>()
  return function inheritedIn(folder): Fields {
    if (!name) return {}
    if (!known.has(folder)) {
      const file = joinPath(folder, name)
      const own =
        context.tree.kind(file) === 'file' && context.problems.attempt(() => readPythonYaml(file, context).data)
      known.set(folder, { ...(folder === docs || folder === '' ? {} : inheritedIn(parentPath(folder))), ...own })
    }
    return known.get(folder)!
  }
}

function readBareFields(page: PageInWork): void {
  const block = page.facts.bodyLine === 1 && BARE_FIELDS.exec(page.facts.body.slice(0, 5000))?.[0]
  if (!block) return
  for (const [, key = '', value = ''] of block.matchAll(/^([\w-]+):(.*(?:\n {4}.*)*)/gm)) {
    page.fields[key.toLowerCase()] = value.trim().replace(/\s+/g, ' ')
  }
  page.lines = bodyLines(page).slice(block.split('\n').length - 1)
}

function translateFields(page: PageInWork, { docs }: MkdocsConfig, { tree }: RuleContext): void {
  const [{ fields }, matter] = [page, matterOf(page)]
  const layout = matter.get('layout').text
  // MkDocs passes over the field, which is often left from Jekyll.
  if (layout && !BUILT_IN_LAYOUTS.test(layout) && !tree.kind(joinPath(docs, `_layout.${layout}.html`)))
    fields.layout = undefined
  else if (!layout && matter.get('hide').texts.includes('toc')) fields.layout = 'wide'
  if (matter.get('search', 'exclude').flag) fields.search = false
}

/** One note for each template that pages ask for. */
function noteTemplates(pages: PageFacts[], { problems }: RuleContext): void {
  const users = new Map<string, PageFacts[]>()
  for (const page of pages) {
    const { template } = page.fields
    if (typeof template === 'string' && template !== 'main.html' && !users.get(template)?.push(page))
      users.set(template, [page])
  }
  for (const [template, [first, ...others]] of users) {
    const count = others.length > 0 ? `, here and on ${others.length} more ${others.length > 1 ? 'pages' : 'page'}` : ''
    problems.note(
      first!.placeOf(['template']),
      `the template "${template}" does not carry over${count}`,
      'Give the page a "layout".',
    )
  }
}
