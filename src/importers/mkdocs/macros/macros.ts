import type { RuleContext } from '../../../config/conventions.js'
import { fileName, joinPath } from '../../../files/paths.js'
import { DATA_EXTENSION, readDataFile } from '../../../formats/data-file.js'
import { type Fields, isFields } from '../../../formats/document.js'
import { merged } from '../../../formats/values.js'
import type { Line } from '../../../markdown/lines.js'
import { UserError } from '../../../problems/problems.js'
import type { Setting } from '../../setting.js'
import type { MkdocsConfig } from '../config.js'
import { bodyLines, matterOf, type PageInWork, readLines, titleOf } from '../lines.js'
import { urlOfStem } from '../urls.js'
import { BoundedInterpreter, MAX_STEPS, siteScope } from './interpreter.js'
import { type Delimiters, type JinjaExpression, PageTemplate, type TemplateHost } from './template.js'

/** The plugin fills these by running code. */
const NEEDS_PYTHON = /^(?:git|environment|navigation|files|now|macros_info|context|fix_url)$/
const FIX = 'A build runs no Python: put the value under "extra", or write the text itself.'

/** The Jinja of the macros plugin: values, conditions, loops, includes and macros that are written in Jinja. */
export function expandMacros(pages: PageInWork[], options: Setting, config: MkdocsConfig, context: RuleContext): void {
  const { problems } = context
  const host = hostOf(options, config, context)
  const scope = siteScope(valuesOf(options, config, context))
  const hasModule = hasPythonModule(options, config, context)
  const budget = { steps: 0 }

  function onFailure({ written, at, isOutput }: JinjaExpression, reason?: string): void {
    const name =
      /[a-z_]\w*/i.exec(isOutput ? written : written.replace(/^\W*(?:for .*? in|set .*?=|\w+)/, ''))?.[0] ?? ''
    // The plugin leaves an unknown name as it is, too.
    if (reason === undefined && !hasModule && !NEEDS_PYTHON.test(name) && /^\W*\w+\W*$/.test(written)) return
    problems.warnOnce(`macro ${name}`, at, `the macro ${brief(written)} has no value here`, FIX)
  }

  for (const page of pages) {
    const meta = { ...page.facts.fields, ...page.fields }
    const lines = bodyLines(page)
    const starts = Object.values(host.delimiters).map(([start]) => start)
    if (!isRendered(matterOf(page), options) || budget.steps > MAX_STEPS) continue
    if (!lines.some(({ text }) => starts.some((start) => text.includes(start)))) continue
    const url = urlOfStem(page.facts.stem, config).slice(1)
    const own = {
      title: titleOf(page),
      url,
      meta,
      file: { src_path: `${page.facts.stem}.md`, src_uri: `${page.facts.stem}.md` },
    }
    try {
      const template = new PageTemplate(lines, host)
      const output = new BoundedInterpreter(template, budget, onFailure).print(scope, { ...meta, page: own })
      page.lines = template.linesOf(output)
    } catch (error) {
      const place = error instanceof UserError && error.problem.file ? error.problem : { file: page.facts.realFile }
      const pagesMeant = budget.steps > MAX_STEPS ? 'this page and the later ones' : 'this page'
      const reason = error instanceof UserError ? error.message : 'a block is not closed, or is not valid Jinja'
      problems.warn(
        place,
        `the macros of ${pagesMeant} stay as text: ${reason}`,
        'Simplify them, or write the text itself.',
      )
    }
  }
}

function isRendered(meta: Setting, options: Setting): boolean {
  return (
    meta.get('render_macros').flag ??
    (!meta.get('ignore_macros').flag && options.get('render_by_default').flag !== false)
  )
}

function brief(written: string): string {
  return written.length > 60 ? `${written.slice(0, 50).replace(/\s+/g, ' ')}…` : written.replace(/\s+/g, ' ')
}

function hostOf(options: Setting, { home, docs }: MkdocsConfig, context: RuleContext): TemplateHost {
  const pair = (kind: keyof Delimiters, start: string, end: string): [string, string] => [
    options.get(`j2_${kind}_start_string`).text ?? start,
    options.get(`j2_${kind}_end_string`).text ?? end,
  ]
  const given = options.get('include_dir').text
  const folder = given === undefined ? docs : joinPath(home, given)
  return {
    delimiters: {
      variable: pair('variable', '{{', '}}'),
      block: pair('block', '{%', '%}'),
      comment: pair('comment', '{#', '#}'),
    },
    include(path, at): Line[] | undefined {
      const lines = readLines(joinPath(folder, path), context)
      if (!lines) context.problems.warn(at, `include of "${path}" has no target`, 'Name a file of the repository.')
      return lines
    },
    onInvalid(written, at) {
      // Our own shortcodes.
      if (/^\{\{[<%]/.test(written)) return
      context.problems.warnOnce(
        'invalid macro',
        at,
        `the tag ${brief(written)} is not understood, and stays as text`,
        'To show it, put it between raw and endraw.',
      )
    },
  }
}

function hasPythonModule(options: Setting, { home }: MkdocsConfig, { tree }: RuleContext): boolean {
  const module = joinPath(home, options.get('module_name').text ?? 'main')
  return options.get('modules').isSet || [module, `${module}.py`].some((path) => tree.kind(path))
}

/** `extra`, the data files, and `config`. */
function valuesOf(options: Setting, { root, home, docs }: MkdocsConfig, { tree, problems }: RuleContext): Fields {
  const read = (file: string): unknown =>
    tree.kind(file) === 'file' && problems.attempt(() => readDataFile(tree, file, problems).data)
  const listed = options.get('include_yaml').list.map((item) => {
    const [key, path = item] = item.entries[0] ?? []
    const data = read(joinPath(home, path.text ?? ''))
    return key === undefined ? data : { [key]: data }
  })
  // The plugin markdownextradata names each file of a folder.
  const inFolders = [joinPath(home, options.get('data').text ?? '_data'), joinPath(docs, '_data')]
    .flatMap((folder) => tree.list(folder).map(({ name }) => joinPath(folder, name)))
    .filter((file) => DATA_EXTENSION.test(file))
    .map((file) => ({ [fileName(file).replace(DATA_EXTENSION, '')]: read(file) }))
  const extra = root.get('extra').fields
  const values = [...inFolders, ...listed].filter(isFields).reduce(merged, extra)
  return { ...root.fields, config: root.fields, extra, ...values }
}
