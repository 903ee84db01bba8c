import type { OptionalSyntax } from '../../config/optional-syntax.js'
import { fileName, joinPath, parentPath } from '../../files/paths.js'
import { findPythonIncludes } from './python-includes.js'
import type { Selection } from './selection.js'

/** A request for a file's text, in the spelling of any generator. */
export interface Include extends Selection {
  written: string
  /** Where the file may be, the likeliest first. */
  paths: string[]
  /** Set if the text is shown as code: the info string of its fence. */
  info?: string
}

/** A stretch of a line that an include replaces, or `text` does. */
export interface Directive {
  start: number
  end: number
  include?: Include
  text?: string
}

export interface IncludeContext {
  file: string
  /** Another path of that file. */
  shownAt?: string
  docsFolder: string
  /** Where else a path from the root may start. */
  siteFolder?: string
  syntax: OptionalSyntax
  /** The language of the fence that holds the line; `''` if it names none, undefined outside code. */
  language?: string
  /** The Markdown files that the file imported, by the name of their component. */
  partials: Map<string, string>
}

const SIGNS = ['@include', '<<< ', '{{#', '{{ #', '-8<-', '{!', '{* ']

/** Tells cheaply whether a text may hold a directive. */
export function mayInclude(text: string): boolean {
  return SIGNS.some((sign) => text.includes(sign)) || (text.includes('import ') && /\.mdx?['"]/.test(text))
}

const WITHIN_LINE =
  /<!--[ \t]*@include:([^<>]{1,500})-->|(\\?)\{\{ ?#(include|rustdoc_include|playground|title) ([^{}]{1,500})\}\}|<([A-Z]\w*)(?: [^<>]{0,500})?\/>/g
const SCISSORS = /^([ \t>]*)(;?)-+8<-+[ \t]+(["'])(.+)\3[ \t]*$/
const SNIPPET = /^([ \t>]*)<<< +([^\s<].{0,500})$/
const PARTIAL = /^import +([A-Z]\w*) +from +['"]([^'"]+\.mdx?)['"]/

/** `prose` is the line with its code spans blanked. */
export function findDirectives(line: string, prose: string, context: IncludeContext): Directive[] {
  const isCode = context.language !== undefined
  const [, component, partial] = (!isCode && PARTIAL.exec(line)) || []
  if (component && partial) context.partials.set(component, partial)

  const [, indent = '', escape, , target] = SCISSORS.exec(line) ?? []
  if (escape) return [{ start: indent.length, end: indent.length + 1, text: '' }]
  if (target) return [{ start: indent.length, end: line.length, include: scissorsInclude(target, context) }]

  const [, prefix = '', snippet] = (!isCode && SNIPPET.exec(line)) || []
  const include = snippet && snippetInclude(snippet.trim(), context)
  if (include) return [{ start: prefix.length, end: line.length, include }]

  const python = findPythonIncludes(prose, isCode, context.syntax)
  if (python.length > 0) return python.map(({ start, end, ...include }) => ({ start, end, include }))

  return [...prose.matchAll(WITHIN_LINE)].flatMap((match) => {
    const meaning = meaningOf(match, context)
    return meaning ? { start: match.index, end: match.index + match[0].length, ...meaning } : []
  })
}

function meaningOf(match: RegExpExecArray, context: IncludeContext): Pick<Directive, 'include' | 'text'> | undefined {
  const [written, inComment, escape, helper, inHelper, component = ''] = match
  const { language, partials } = context
  if (inComment) {
    const isExample = language === '' || showsMarkdown(language)
    return isExample ? undefined : { include: commentInclude(inComment.trim(), context) }
  }
  if (escape) return { text: written.slice(1) }
  if (helper === 'title') return language === undefined ? { text: '' } : undefined
  if (inHelper) return { include: helperInclude(inHelper.trim(), helper === 'playground', context) }
  const partial = language === undefined && partials.get(component)
  return partial ? { include: { written: partial, paths: pathsOf(partial, context) } } : undefined
}

/** In such a fence a directive may well be an example of itself. */
export function showsMarkdown(language: string | undefined): boolean {
  return /^(?:md|mdx|markdown|text|txt|hbs|handlebars)$/.test(language ?? '')
}

function pathsOf(path: string, { file, shownAt, docsFolder, siteFolder = '' }: IncludeContext): string[] {
  const rooted = /^(?:@site\/|@\/?|\/)(.*)/.exec(path)?.[1]
  if (rooted === undefined) return [file, shownAt ?? []].flat().map((from) => joinPath(parentPath(from), path))
  return [docsFolder, parentPath(docsFolder), siteFolder, ''].map((folder) => joinPath(folder, rooted))
}

function lineNumber(text: string | undefined): number | undefined {
  return text ? Number(text) : undefined
}

/** After `@include:`, as in `./file.md#region{3,10}`. */
function commentInclude(target: string, context: IncludeContext): Include {
  const [, written = '', region, first, last] = /^(.*?)(?:#([^\s#{}/]+))?(?:\{(\d*),(\d*)\})?$/s.exec(target)!
  const ranges: Selection['ranges'] = first === undefined ? undefined : [[lineNumber(first), lineNumber(last)]]
  return { written, paths: pathsOf(written, context), region, ranges }
}

/** After `<<<`, as in `@/file.js#region{1,3 ts:line-numbers} [title]`. */
function snippetInclude(target: string, context: IncludeContext): Include | undefined {
  const [, written = '', region, options = '', title] =
    /^(.*?)(?:#([\w.-]+))? ?(?:\{([^{}]*)\})? ?(?:\[(.*)\])?$/s.exec(target)!
  if (!/^[@./]|^\S+\.\w+$/.test(written)) return undefined
  const [, marked, rest = ''] = /^([\d,-]*) *(.*)$/s.exec(options)!
  const language = /^[a-z]/i.test(rest) ? rest : extensionOf(written) + rest
  const info = `${language} ${marked ? `{${marked}} ` : ''}[${title ?? fileName(written)}]`
  return { written, paths: pathsOf(written, context), region, info }
}

/** After `{{#include`, as in `file.rs:2:10`, `file.rs:2` or `file.rs:anchor`. */
function helperInclude(target: string, asCode: boolean, context: IncludeContext): Include {
  const [written = '', first, last = first] = (asCode ? target.split(' ')[0]! : target).split(':')
  const include = { written, paths: pathsOf(written, context), info: asCode ? extensionOf(written) : undefined }
  if (!first && !last) return include
  if (/\D/.test(first ?? '')) return { ...include, region: first }
  return { ...include, ranges: [[lineNumber(first), lineNumber(last)]] }
}

/** After `--8<--`, as in `file.md:4:6,9:12` or `file.md:section`. The site's own folders are tried first. */
export function scissorsInclude(target: string, { file, docsFolder, syntax }: IncludeContext): Include {
  const [, written = '', part] = /^(.*?)(?::([\w:,-]{1,200}))?$/s.exec(target.slice(0, 1000))!
  const folders = [...(syntax.snippetFolders ?? []), parentPath(docsFolder), '', docsFolder, parentPath(file)]
  const paths = folders.map((folder) => joinPath(folder, written))
  if (part === undefined || /[a-z_]/i.test(part)) return { written, paths, region: part }
  const ranges = part.split(',').map((range) => range.split(':'))
  return { written, paths, ranges: ranges.map(([first, last]) => [lineNumber(first), lineNumber(last)]) }
}

function extensionOf(path: string): string {
  return /[\w+-]*$/.exec(fileName(path))![0] || 'text'
}
